#include "runtime/link/link.h"

namespace phorc::link {
namespace {

bool is_less_visible(uint32_t child, uint32_t parent) {
  return (child & kVisibilityFlags) > (parent & kVisibilityFlags);
}

[[noreturn]] void refuse_visibility(const auto& declaration, StringView member, uint32_t flags,
                                    const Class& owner) {
  refuse(declaration, "Access level to {} must be {} (as in class {}){}", member, visibility_name(flags),
         owner.display_name(), (flags & kPublic) ? "" : " or weaker");
}

void check_property(LinkedClass& cls, const Property& child, const Property& parent) {
  StringView name = child.name;
  StringView owner = parent.owner->display_name();
  if (child.has(kStatic) != parent.has(kStatic)) {
    auto kind = [](const Property& property) { return property.has(kStatic) ? "static" : "non static"; };
    refuse(cls, "Cannot redeclare {} {}::${} as {} {}::${}", kind(parent), owner, name, kind(child),
           cls.display_name(), name);
  }
  if (child.has(kReadonly) != parent.has(kReadonly)) {
    auto kind = [](const Property& property) {
      return property.has(kReadonly) ? "readonly" : "non-readonly";
    };
    refuse(cls, "Cannot redeclare {} property {}::${} as {} {}::${}", kind(parent), owner, name, kind(child),
           cls.display_name(), name);
  }
  if (is_less_visible(child.flags, parent.flags)) {
    refuse_visibility(cls, format("{}::${}", cls.display_name(), name), parent.flags, *parent.owner);
  }
  if (parent.type.is_declared()) {
    require_compatible(cls, PropertyCheck{&child, &parent});
  } else if (child.type.is_declared()) {
    refuse(cls, "Type of {}::${} must not be defined (as in class {})", cls.display_name(), name, owner);
  }
}

void check_constant(const Class& cls, const ClassConstant& child, const ClassConstant& parent) {
  StringView name = child.name;
  if (is_less_visible(child.flags, parent.flags)) {
    refuse_visibility(cls, format("{}::{}", cls.display_name(), name), parent.flags, *parent.owner);
  }
  if (parent.has(kFinal)) {
    refuse(cls, "{}::{} cannot override final constant {}::{}", cls.display_name(), name,
           parent.owner->display_name(), name);
  }
}

bool is_constructor(const Function& method) {
  return equals_ignoring_case(method.name, "__construct");
}

void check_modifiers(const Function& child, uint32_t flags, const Function& parent) {
  auto refuse_change = [&](StringView from, StringView to) {
    refuse(child, "Cannot make {} method {}::{}() {} in class {}", from, parent.scope->display_name(),
           child.name.view(), to, child.scope->display_name());
  };
  if (parent.has(kFinal)) {
    refuse(child, "Cannot override final method {}::{}()", parent.scope->display_name(), parent.name.view());
  }
  if ((flags & kStatic) && !parent.has(kStatic)) refuse_change("non static", "static");
  if (!(flags & kStatic) && parent.has(kStatic)) refuse_change("static", "non static");
  if ((flags & kAbstract) && !parent.has(kAbstract)) refuse_change("non abstract", "abstract");
}

}  // namespace

void check_parent(const Class& cls, const Class& parent) {
  auto refuse_kind = [&](StringView kind) {
    refuse(cls, "Class {} cannot extend {} {}", cls.display_name(), kind, parent.display_name());
  };
  if (parent.is_interface()) refuse_kind("interface");
  if (parent.is_trait()) refuse_kind("trait");
  if (parent.has(kFinal)) refuse_kind("final class");
  if (cls.has(kReadonly) != parent.has(kReadonly)) {
    refuse(cls, "{} class {} cannot extend {} class {}", cls.has(kReadonly) ? "Readonly" : "Non-readonly",
           cls.display_name(), parent.has(kReadonly) ? "readonly" : "non-readonly", parent.display_name());
  }
}

void inherit_members(LinkedClass& cls) {
  bool is_checked = !cls.unit->is_builtin();
  for (auto [name, inherited] : cls.parent->properties) {
    const Property* own = cls.properties.find(name);
    if (!own) cls.properties.set(name, inherited);
    if (own && is_checked && !inherited->has(kPrivate)) check_property(cls, *own, *inherited);
  }
  for (auto [name, inherited] : cls.parent->constants) {
    const ClassConstant* own = cls.constants.find(name);
    if (!own && !inherited->has(kPrivate)) cls.constants.set(name, inherited);
    if (own && is_checked) check_constant(cls, *own, *inherited);
  }
  for (auto [name, inherited] : cls.parent->methods) {
    if (Function* own = cls.methods.find(name)) {
      override_method(cls, *own, *inherited);
    } else {
      cls.methods.set(name, inherited);
    }
  }
}

Function* check_override(LinkedClass& cls, ScopedMethod child, uint32_t child_flags, ScopedMethod parent,
                         bool checks_visibility) {
  const Function& overridden = *parent.function;
  bool constructs = is_constructor(overridden);
  if (overridden.has(kPrivate) && !overridden.has(kAbstract) && !constructs) return nullptr;
  check_modifiers(*child.function, child_flags, overridden);

  auto* prototype = overridden.prototype ? overridden.prototype : const_cast<Function*>(&overridden);
  if (constructs) {
    // Only an abstract constructor binds those below it.
    if (!prototype->has(kAbstract)) return nullptr;
    if (prototype != &overridden) parent = {prototype, prototype->scope};
  }
  if (cls.unit->is_builtin()) return prototype;
  if (checks_visibility && is_less_visible(child_flags, overridden.flags)) {
    String name = format("{}::{}()", child.function->scope->display_name(), child.function->name.view());
    refuse_visibility(*child.function, name, overridden.flags, *parent.function->scope);
  }
  require_compatible(cls, MethodCheck{child, parent});
  return prototype;
}

void override_method(LinkedClass& cls, Function& child, const Function& parent) {
  Function* prototype = check_override(cls, {&child, child.scope}, child.flags, {&parent, parent.scope});
  // An inherited method is shared with the ancestor, and stays as that has it.
  if (child.scope != &cls) return;
  if (prototype) child.prototype = prototype;
  if (parent.has(kPrivate) || parent.overrides_private) child.overrides_private = true;
}

void check_abstract_methods(const Class& cls) {
  if (cls.has(kInterface | kTrait)) return;
  constexpr size_t kMaxListed = 3;
  size_t count = 0;
  StringBuilder list;
  for (auto [name, method] : cls.methods) {
    if (!method->has(kAbstract) || (cls.has(kAbstract) && !method->has(kPrivate))) continue;
    if (++count <= kMaxListed)
      list << (count > 1 ? ", " : "") << method->scope->display_name() << "::" << method->name;
  }
  if (count == 0) return;
  if (count > kMaxListed) list << ", ...";
  StringView pattern = cls.has(kAbstract | kEnum)
                           ? "{} {} must implement {} abstract private method{} ({})"
                           : "{} {} contains {} abstract method{} and must therefore be declared abstract or "
                             "implement the remaining methods ({})";
  fatal_error_at(
      kError, location_of(cls),
      format(pattern, kind_name(cls.flags), cls.display_name(), count, count > 1 ? "s" : "", list.view()));
}

}  // namespace phorc::link
