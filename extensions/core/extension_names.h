#pragma once

#include "runtime/value/string.h"

namespace phorc {

// The name that scripts see for the extension in a folder.
StringView extension_name(StringView folder);
// Core comes first.
Vector<StringView> loaded_extensions();
// Ignores case.
bool is_extension_loaded(StringView name);

}  // namespace phorc
