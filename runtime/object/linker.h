#pragma once

#include "runtime/object/class.h"

// Turns class declarations into classes: inheritance, interfaces, traits, enums and their checks.
namespace phorc {

// Declares those of a newly included unit's classes that PHP declares before the file runs.
void hoist_classes(LoadedUnit& unit);
// Declares a class when its statement runs, unless hoist_classes did. May autoload.
Status declare_class(LoadedUnit& unit, bytecode::ClassId id);
// Declares an anonymous class, once a request.
Result<Class*> declare_anonymous_class(LoadedUnit& unit, bytecode::ClassId id);
// Whether a declaration of that name is loading the classes that it needs.
bool is_being_declared(StringView name);
// Links a class of a stub, without checks.
Class* link_builtin_class(LoadedUnit& unit, bytecode::ClassId id);

// The object of an enum case. constant_value() keeps it.
Result<Value> make_enum_case(ClassConstant& constant);

}  // namespace phorc
