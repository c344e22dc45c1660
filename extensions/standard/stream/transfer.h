#pragma once

#include "runtime/stream/stream.h"

namespace phorc::ext {

// These give the number of bytes moved. Copying gives nothing if reading or writing fails, and echoing -1
// if nothing can be read.
std::optional<size_t> copy_stream(Stream& from, Stream& to, size_t limit = Stream::kUnlimited);
Int echo_stream(Stream& from);

}  // namespace phorc::ext
