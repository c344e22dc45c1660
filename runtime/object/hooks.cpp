#include "runtime/object/hooks.h"

#include "runtime/call/call.h"
#include "runtime/error/exception.h"

namespace phorc {

using namespace bytecode;

Vector<const Property*> listed_properties(const Class& cls) {
  Vector<const Property*> listed;
  listed.reserve(cls.slots.size());
  for (const Property* property : cls.slots) {
    if (linked(*property).has_moved) continue;
    while (linked(*property).moved_to != 0) property = cls.slots[linked(*property).moved_to];
    listed.push_back(property);
  }
  return listed;
}

bool may_set(const Property& property, const Class* scope) {
  if (!property.has(kSetVisibilityFlags) || property.owner == scope) return true;
  return property.has(kProtectedSet) && is_visible(kProtected, linked(property).first_owner, scope);
}

Failure refuse_setting(const Property& property, const Class* scope, StringView action) {
  StringView kind = property.has(kPrivateSet) ? "private(set)"
                    : property.has(kReadonly) ? "protected(set) readonly"
                                              : "protected(set)";
  return throw_error("Cannot {} {} property {}::${} from {}{}", action, kind, property.owner->display_name(),
                     property.name, scope ? "scope " : "global scope", scope ? scope->display_name() : "");
}

Value listed_value(const Object& object, const Property& property) {
  if (Function* get = linked(property).get) return call_method(object, *get).take();
  return object->slots()[property.slot].copy_as_element();
}

}  // namespace phorc
