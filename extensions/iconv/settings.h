#pragma once

#include "extensions/standard/string/default_encoding.h"
#include "runtime/value/value.h"

namespace phorc::charsets {

String configured_name(EncodingUse use);
// A name, or null for the internal encoding. Nothing, after a warning, if it is too long.
std::optional<String> name_argument(const Value& name);

}  // namespace phorc::charsets
