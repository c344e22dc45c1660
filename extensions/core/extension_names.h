#pragma once

#include "runtime/value/string.h"

namespace phorc {

inline constexpr StringView kPhpVersion = "8.2.37";

// The name that scripts see for the extension in a folder.
StringView extension_name(StringView folder);
// Core comes first.
Vector<StringView> loaded_extensions();
// Ignores case.
bool is_extension_loaded(StringView name);

}  // namespace phorc
