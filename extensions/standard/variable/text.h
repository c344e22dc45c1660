#pragma once

#include "runtime/value/value.h"

namespace phorc {

// As print_r() and var_export() show a value. Both can run PHP code.
String readable_text(const Value& value);
String exported_text(const Value& value);

}  // namespace phorc
