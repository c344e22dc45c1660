#pragma once

#include "runtime/value/result.h"

namespace phorc {

// The constant "NAME" or "Class::NAME", from the running code's scope. Null if there is none and
// `quiet` is set.
Result<const Value*> look_up_constant(StringView name, bool quiet);

}  // namespace phorc
