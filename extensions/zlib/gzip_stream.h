#pragma once

#include "runtime/value/value.h"

namespace phorc::zlib {

// A Stream of a gzip file's contents, or null. The file may belong to any wrapper, and `flags` are those of
// open_stream(). As for zlib's gzopen(), the mode may give a level and a strategy.
Value open_gzip_stream(StringView path, StringView mode, int flags, const Value& context = {});

}  // namespace phorc::zlib
