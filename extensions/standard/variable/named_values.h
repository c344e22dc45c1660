#pragma once

#include "runtime/object/object.h"

namespace phorc::ext {

// Removes a name and its punctuation from the start of `rest`. Nothing if there is none.
using NameReader = std::optional<StringView> (*)(StringView& rest);

// Reads names, each followed by a serialized value that may refer to earlier ones, into the array that
// `variables` holds. False if the data is malformed or an exception is pending.
bool unserialize_named_values(const String& data, NameReader read_name, Reference& variables);

}  // namespace phorc::ext
