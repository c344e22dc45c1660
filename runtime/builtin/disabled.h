#pragma once

#include "runtime/value/string.h"

// The settings disable_functions and disable_classes.
namespace phorc {

bool is_function_disabled(StringView name);
bool is_class_disabled(StringView name);

}  // namespace phorc
