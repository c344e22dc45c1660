#pragma once

#include "runtime/value/string.h"

// The builtins that disable_functions and disable_classes remove, or that this kind of server lacks.
namespace phorc {

bool is_function_disabled(StringView name);
bool is_class_disabled(StringView name);

}  // namespace phorc
