// Links property hooks, and checks the properties that have or inherit them.
#include "runtime/link/link.h"

namespace phorc::link {
namespace {

constexpr Function* LinkedProperty::* kHooks[] = {&LinkedProperty::get, &LinkedProperty::set};

// Whether the property serves for an abstract hook.
bool provides(const LinkedProperty& property, Function* LinkedProperty::* hook) {
  return property.*hook ||
         (!property.has(kVirtual) && (hook == &LinkedProperty::get || !property.has(kReadonly)));
}

void take_missing_hooks(LinkedProperty& child, const LinkedProperty& parent) {
  for (auto hook : kHooks) {
    if (child.*hook || !(parent.*hook) || ((parent.*hook)->has(kAbstract) && provides(child, hook))) continue;
    child.*hook = parent.*hook;
    child.flags |= kHooked;
  }
}

void check_own(LinkedClass& cls, const LinkedProperty& property) {
  StringView name = property.name;
  if (property.has(kVirtual) && property.info->value.is_present())
    refuse(cls, "Cannot specify default value for virtual hooked property {}::${}", cls.display_name(), name);
  if (!property.has(kVirtual) && property.get && property.get->has(kByReference) && property.set) {
    refuse(cls, "Get hook of backed property {}::{} with set hook may not return by reference",
           cls.display_name(), name);
  }
  auto is_abstract = [](const Function* hook) { return hook && hook->has(kAbstract); };
  if (property.has(kAbstract) && !is_abstract(property.get) && !is_abstract(property.set))
    refuse(cls, "Abstract property {}::${} must specify at least one abstract hook", cls.display_name(),
           name);
  if (property.has(kVirtual) && property.has(kSetVisibilityFlags) && (!property.get || !property.set)) {
    refuse(cls, "{}-only virtual property {}::${} must not specify asymmetric visibility",
           property.get ? "Read" : "Write", cls.display_name(), name);
  }
  if (!property.set || property.set->scope != &cls || !property.type.is_declared()) return;
  const Parameter& parameter = property.set->parameters[0];
  Property& taken = cls.make<LinkedProperty>();
  taken.name = parameter.name;
  taken.type = parameter.type;
  require_compatible(cls, PropertyCheck{&property, &taken, PropertyCheck::SetParameter});
}

}  // namespace

void find_hooks(Class& cls, LinkedProperty& property, const ClassInfo& declaration) {
  LoadedUnit& unit = *property.unit;
  for (FunctionId id : unit.tables[declaration.methods]) {
    if (!(unit.tables.functions[id].flags & kHook) || !is_hook_of(unit.function(id), property.name)) continue;
    Function& hook = unit.function(id).in_scope(&cls);
    (hook.name.view().ends_with("get") ? property.get : property.set) = &hook;
  }
}

void inherit_hooks(LinkedProperty& child, const LinkedProperty& parent) {
  if (!parent.has(kVirtual)) child.flags &= ~kVirtual;
  take_missing_hooks(child, parent);
}

void check_hook_overrides(LinkedClass& cls, const LinkedProperty& child, const LinkedProperty& parent) {
  for (auto hook : kHooks) {
    const Function* own = child.*hook;
    const Function* inherited = parent.*hook;
    if (!own || !inherited || own == inherited) continue;
    if (inherited->has(kFinal))
      refuse(cls, "Cannot override final property hook {}()", inherited->qualified_name());
    require_compatible(cls, MethodCheck{{own, own->scope}, {inherited, inherited->scope}});
  }
}

void implement_property(LinkedClass& cls, LinkedProperty& required) {
  const Property* present = cls.properties.find(required.name);
  if (!present) return cls.properties.set(required.name, &required);
  if (present == &required) return;
  check_property(cls, *present, required);
  if (std::ranges::all_of(kHooks,
                          [&](auto hook) { return !(required.*hook) || provides(linked(*present), hook); }))
    return;
  // It may be an ancestor's.
  auto& copy = cls.make<LinkedProperty>(linked(*present));
  take_missing_hooks(copy, required);
  cls.properties.set(copy.name, &copy);
  if (copy.slot < cls.slots.size() && cls.slots[copy.slot] == present) cls.slots[copy.slot] = &copy;
}

void check_hooks(LinkedClass& cls) {
  for (auto [name, property] : cls.properties) {
    if (!property->has(kHooked)) continue;
    cls.flags |= kHasHooks;
    if (property->owner == &cls) check_own(cls, linked(*property));
  }
}

}  // namespace phorc::link
