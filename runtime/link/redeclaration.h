#pragma once

#include "runtime/object/class.h"

namespace phorc {

// What PHP says, from 8.4 on, of a second class under the name that `taken` has.
String redeclaration_message(const Class& taken, StringView name);

}  // namespace phorc
