#pragma once

#include "runtime/object/class.h"

namespace phorc {

// What `$object->name()` calls for an object of that class, as written in `scope`. Null unless that is an
// ordinary instance method.
Function* find_instance_method(const Class& cls, StringView name, const Class* scope);

// Whether the OpenNew at this step only has to allocate an object of the class, once that is prepared.
struct Step;
bool is_plainly_constructed(const Class& cls, const Step& step, const Class* scope);

}  // namespace phorc
