#pragma once

#include "runtime/object/class.h"

namespace phorc {

// Evaluates the values of a backed enum's cases, once a request, and refuses duplicates.
Status check_enum_cases(const Class& cls);

}  // namespace phorc
