#pragma once

#include "compiler/member_flags.h"
#include "runtime/object/function.h"
#include "runtime/object/object.h"

// Property hooks and asymmetric visibility.
//
// Fast paths know a property by its slot, in subclasses too. So where a subclass adds hooks to a plain
// property, the value moves to a new slot. The old one stays unset for good, which no fast path accepts.
namespace phorc {

// Every Property is one of these.
struct LinkedProperty : Property {
  // With the inherited ones.
  Function* get = nullptr;
  Function* set = nullptr;
  const Class* first_owner = nullptr;  // The topmost class that declares it.
  bool has_moved = false;
  uint32_t moved_to = 0;  // If it only stands in an old slot: the new one, which is never the first.
};

inline const LinkedProperty& linked(const Property& property) {
  return static_cast<const LinkedProperty&>(property);
}

// The properties that have slots, virtual ones included, in the order of dumps and loops.
Vector<const Property*> listed_properties(const Class& cls);

// Whether code in `scope` may change a property that it can see.
bool may_set(const Property& property, const Class* scope);
Failure refuse_setting(const Property& property, const Class* scope, StringView action);

// Whether the function is a hook of the property with this name, and so reaches its backing value.
inline bool is_hook_of(const Function& function, StringView name) {
  return function.has(bytecode::kHook) && bytecode::hooked_name(function.name) == name;
}

// A property as lists show it: through its get hook if it has one. Undefined if it has no value, or if an
// exception is pending.
Value listed_value(const Object& object, const Property& property);

}  // namespace phorc
