#include "parser/language_level.h"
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

// A virtual property with one hook is only read, or only written.
PropertyCheck::Kind variance_of(const LinkedProperty& property) {
  if (!property.has(kVirtual) || (property.get && property.set)) return PropertyCheck::Invariant;
  return property.get ? PropertyCheck::Covariant : PropertyCheck::Contravariant;
}

uint32_t set_visibility(const Property& property) {
  if (!property.has(kSetVisibilityFlags)) return property.flags & kVisibilityFlags;
  return property.has(kPrivateSet) ? kPrivate : kProtected;
}

void check_set_visibility(const Class& cls, const Property& child, const Property& parent) {
  if (!child.has(kSetVisibilityFlags) || variance_of(linked(parent)) == PropertyCheck::Covariant ||
      set_visibility(child) <= set_visibility(parent))
    return;
  bool is_restricted = parent.has(kSetVisibilityFlags);
  refuse(cls, "Set access level of {}::${} must be {} (as in class {}){}", cls.display_name(),
         child.name.view(), is_restricted ? "protected(set)" : "omitted", parent.owner->display_name(),
         is_restricted ? " or weaker" : "");
}

void check_constant(LinkedClass& cls, const ClassConstant& child, const ClassConstant& parent) {
  StringView name = child.name;
  if (is_less_visible(child.flags, parent.flags)) {
    refuse_visibility(cls, format("{}::{}", cls.display_name(), name), parent.flags, *parent.owner);
  }
  if (parent.has(kFinal)) {
    refuse(cls, "{}::{} cannot override final constant {}::{}", cls.display_name(), name,
           parent.owner->display_name(), name);
  }
  if (!parent.has(kPrivate)) check_constant_type(cls, child, parent);
}

bool is_constructor(const Function& method) {
  return equals_ignoring_case(method.name, "__construct");
}

bool overrides_method(const Class& cls, StringView name) {
  const Function* inherited = cls.parent ? cls.parent->methods.find(name) : nullptr;
  if (inherited && (is_constructor(*inherited) ? inherited->has(kAbstract) || inherited->prototype
                                               : !inherited->has(kPrivate)))
    return true;
  auto requires_it = [&](const Class* other) {
    const Function* method = other->methods.find(name);
    return method && method->has(kAbstract) && &method->info != &cls.methods.find(name)->info;
  };
  return std::ranges::any_of(cls.interfaces, requires_it) || std::ranges::any_of(cls.traits, requires_it);
}

Vector<const Property*> inherited_properties(const Class& cls, StringView name) {
  Vector<const Property*> found;
  auto add = [&](const Class* other) {
    const Property* property = other ? other->properties.find(name) : nullptr;
    if (property && !property->has(kPrivate)) found.push_back(property);
  };
  add(cls.parent);
  std::ranges::for_each(cls.interfaces, add);
  return found;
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

void check_property(LinkedClass& cls, const Property& child, const Property& parent) {
  StringView name = child.name;
  StringView owner = parent.owner->display_name();
  if (parent.has(kFinal)) refuse(cls, "Cannot override final property {}::${}", owner, name);
  if (child.has(kStatic) != parent.has(kStatic)) {
    auto kind = [](const Property& property) { return property.has(kStatic) ? "static" : "non static"; };
    refuse(cls, "Cannot redeclare {} {}::${} as {} {}::${}", kind(parent), owner, name, kind(child),
           cls.display_name(), name);
  }
  if (child.has(kReadonly) != parent.has(kReadonly) && !parent.has(kAbstract)) {
    auto kind = [](const Property& property) {
      return property.has(kReadonly) ? "readonly" : "non-readonly";
    };
    refuse(cls, "Cannot redeclare {} property {}::${} as {} {}::${}", kind(parent), owner, name, kind(child),
           cls.display_name(), name);
  }
  check_set_visibility(cls, child, parent);
  if (is_less_visible(child.flags, parent.flags)) {
    refuse_visibility(cls, format("{}::${}", cls.display_name(), name), parent.flags, *parent.owner);
  }
  if (parent.type.is_declared()) {
    require_compatible(cls, PropertyCheck{&child, &parent, variance_of(linked(parent))});
  } else if (child.type.is_declared()) {
    refuse(cls,
           since_85() ? "Type of {}::${} must be omitted to match the parent definition in class {}"
                      : "Type of {}::${} must not be defined (as in class {})",
           cls.display_name(), name, owner);
  }
  check_hook_overrides(cls, linked(child), linked(parent));
}

void check_constant_type(LinkedClass& cls, const ClassConstant& child, const ClassConstant& parent) {
  if (!parent.info->type.is_declared()) return;
  auto as_property = [&](const ClassConstant& constant) {
    Property& typed = cls.make<LinkedProperty>();
    static_cast<Member&>(typed) = constant;
    typed.type = TypeConstraint(*constant.unit, constant.info->type, constant.owner);
    return &typed;
  };
  require_compatible(cls, PropertyCheck{as_property(child), as_property(parent), PropertyCheck::Constant});
}

void check_parent(const Class& cls, const Class& parent) {
  auto refuse_kind = [&](StringView kind) {
    refuse(cls, "Class {} cannot extend {} {}", cls.display_name(), kind, parent.display_name());
  };
  if (parent.is_interface()) refuse_kind("interface");
  if (parent.is_trait()) refuse_kind("trait");
  if (parent.is_enum() && since_85()) refuse_kind("enum");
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
  auto add = [&](const Function* method) {
    if (!method || !method->has(kAbstract) || (cls.has(kAbstract) && !method->has(kPrivate))) return;
    if (++count <= kMaxListed)
      list << (count > 1 ? ", " : "") << method->scope->display_name() << "::" << method->name;
  };
  for (auto [name, method] : cls.methods) add(method);
  for (auto [name, property] : cls.properties) {
    add(linked(*property).get);
    add(linked(*property).set);
  }
  if (count == 0) return;
  if (count > kMaxListed) list << ", ...";
  StringView plural = count > 1 ? "s" : "";
  String demand = format(
      "contains {} abstract method{} and must therefore be declared abstract or implement the remaining "
      "method{}",
      count, plural, since_85() ? plural : "s");
  if (cls.has(kAbstract | kEnum | (since_85() ? uint32_t{kAnonymous} : 0)))
    demand = format("must implement {} abstract {}method{}", count, since_85() ? "" : "private ", plural);
  fatal_error_at(kError, location_of(cls),
                 format("{} {} {} ({})", kind_name(cls.flags), cls.display_name(), demand, list.view()));
}

void check_override_attributes(const Class& cls) {
  if (cls.is_trait() || !since_83()) return;
  for (auto [name, method] : cls.methods) {
    if (method->has(kOverride) && method->scope == &cls && !overrides_method(cls, name))
      refuse(*method, "{}() has #[\\Override] attribute, but no matching parent method exists",
             method->qualified_name());
  }
  for (auto [name, property] : cls.properties) {
    if (property->owner != &cls) continue;
    Vector<const Property*> inherited = inherited_properties(cls, name);
    if (property->has(kOverride) && inherited.empty())
      refuse(cls, "{}::${} has #[\\Override] attribute, but no matching parent property exists",
             cls.display_name(), name);
    for (auto hook : {&LinkedProperty::get, &LinkedProperty::set}) {
      const Function* own = linked(*property).*hook;
      auto provides = [&](const Property* other) { return linked(*other).*hook || !other->has(kVirtual); };
      if (own && own->has(kOverride) && own->scope == &cls && std::ranges::none_of(inherited, provides))
        refuse(*own, "{}() has #[\\Override] attribute, but no matching parent method exists",
               own->qualified_name());
    }
  }
}

}  // namespace phorc::link
