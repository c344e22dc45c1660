#pragma once

#include "parser/options.h"
#include "runtime/value/string.h"

namespace phorc {

// Set by mbstring: gives the text to compile for a source while zend.multibyte is on.
inline constinit String (*transcode_source)(StringView source, StringView file_name,
                                            const parser::Options& options) = nullptr;

}  // namespace phorc
