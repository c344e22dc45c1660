#pragma once

#include "runtime/value/value.h"

// The warnings of PHP 8.5 for floats that another type cannot hold.
namespace phorc {

void warn_if_nan(const Value& value, StringView type);
// As `(int)`.
Int cast_to_int(double number);

}  // namespace phorc
