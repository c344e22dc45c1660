#pragma once

#include "runtime/object/class.h"

namespace phorc {

// What `$object->name()` calls for an object of that class, as written in `scope`. Null unless that is an
// ordinary instance method.
Function* find_instance_method(const Class& cls, StringView name, const Class* scope);

}  // namespace phorc
