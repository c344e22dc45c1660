#include "runtime/link/link.h"
#include "runtime/request/symbols.h"

namespace phorc::link {
namespace {

bool contains(std::span<Class* const> classes, const Class* cls) {
  return std::ranges::find(classes, cls) != classes.end();
}

void add_once(Class& cls, Class* interface) {
  if (!contains(cls.interfaces, interface)) cls.interfaces.push_back(interface);
}

// PHP lists inherited interfaces backwards.
void add_interfaces_of(Class& cls, const Class& source) {
  for (size_t i = source.interfaces.size(); i-- > 0;) add_once(cls, source.interfaces[i]);
}

bool implements_builtin(const Class& cls, StringView name) {
  return std::ranges::any_of(cls.interfaces, [&](const Class* interface) { return interface->name == name; });
}

void inherit_constants(LinkedClass& cls, const Class& interface) {
  for (auto [name, constant] : interface.constants) {
    const ClassConstant* present = cls.constants.find(name);
    if (!present) cls.constants.set(name, constant);
    if (!present || present->owner == constant->owner) continue;
    StringView holder = present->owner->display_name();
    if (constant->has(kFinal)) {
      refuse(cls, "{}::{} cannot override final constant {}::{}", holder, name,
             constant->owner->display_name(), name);
    }
    if (present->owner != &cls) {
      refuse(cls, "{} {} inherits both {}::{} and {}::{}, which is ambiguous", kind_name(cls.flags),
             cls.display_name(), holder, name, constant->owner->display_name(), name);
    }
    check_constant_type(cls, *present, *constant);
  }
}

void inherit_methods(LinkedClass& cls, const Class& interface) {
  for (auto [name, method] : interface.methods) {
    Function* present = cls.methods.find(name);
    if (!present) cls.methods.set(name, method);
    if (present && present != method) override_method(cls, *present, *method);
  }
}

void find_interface_methods(Class& cls, StringView interface) {
  MagicMethods& magic = cls.magic;
  if (interface == "ArrayAccess") {
    magic.offset_exists = cls.methods.find("offsetExists");
    magic.offset_get = cls.methods.find("offsetGet");
    magic.offset_set = cls.methods.find("offsetSet");
    magic.offset_unset = cls.methods.find("offsetUnset");
  } else if (interface == "Countable") {
    magic.count = cls.methods.find("count");
  } else if (interface == "IteratorAggregate") {
    magic.get_iterator = cls.methods.find("getIterator");
  } else if (interface == "Iterator") {
    magic.rewind = cls.methods.find("rewind");
    magic.valid = cls.methods.find("valid");
    magic.current = cls.methods.find("current");
    magic.key = cls.methods.find("key");
    magic.next = cls.methods.find("next");
  } else if (interface == "Traversable") {
    cls.is_traversable = true;
  } else if (interface == "Throwable") {
    cls.is_throwable = true;
  }
}

[[noreturn]] void refuse_interface(const Class& cls, StringView pattern, StringView interface) {
  fatal_error_at(kError, location_of(cls), format(pattern, cls.display_name(), interface));
}

// Some builtin interfaces restrict who implements them.
void check_special_interface(LinkedClass& cls, StringView name) {
  bool has_builtin_root = cls.ancestors.front()->unit->is_builtin();
  if (name == "Throwable") {
    if (has_builtin_root && cls.ancestors.front()->is_throwable) return;
    if (cls.is_enum()) refuse_interface(cls, "Enum {} cannot implement interface {}", name);
    refuse_interface(cls, "Class {} cannot implement interface {}, extend Exception or Error instead", name);
  } else if (name == "Traversable") {
    if (cls.has(kAbstract) || implements_builtin(cls, "Iterator") ||
        implements_builtin(cls, "IteratorAggregate"))
      return;
    String message =
        format("{} {} must implement interface Traversable as part of either Iterator or IteratorAggregate",
               kind_name(cls.flags), cls.display_name());
    fatal_error_at(kCoreError, {"Unknown", 0}, message);
  } else if (name == "Iterator" && implements_builtin(cls, "IteratorAggregate")) {
    refuse_interface(cls, "Class {} cannot implement both {} and IteratorAggregate at the same time", name);
  } else if (name == "Serializable") {
    cls.has_deprecated_serializable =
        !cls.has(kAbstract) && !(cls.methods.find("__serialize") && cls.methods.find("__unserialize"));
  } else if (name == "UnitEnum" || name == "BackedEnum") {
    if (!cls.is_enum()) refuse_interface(cls, "Non-enum class {} cannot implement interface {}", name);
    if (name == "BackedEnum" && !cls.info->backing_type) {
      refuse_interface(cls, "Non-backed enum {} cannot implement interface {}", name);
    }
  } else if (name == "DateTimeInterface") {
    if (has_builtin_root && implements_builtin(*cls.ancestors.front(), name)) return;
    refuse_interface(cls, "{1} can't be implemented by user classes", name);
  }
}

}  // namespace

void list_interfaces(LinkedClass& cls) {
  const std::vector<Class*>& declared = cls.dependencies.interfaces;
  if (cls.unit->is_builtin() || declared.empty()) {
    if (cls.parent) add_interfaces_of(cls, *cls.parent);
    for (Class* interface : declared) {
      add_once(cls, interface);
      add_interfaces_of(cls, *interface);
    }
  } else {
    if (cls.parent) cls.interfaces = cls.parent->interfaces;
    size_t inherited_count = cls.interfaces.size();
    for (Class* interface : declared) {
      if (!interface->is_interface()) {
        refuse(cls, "{} cannot implement {} - it is not an interface", cls.display_name(),
               interface->display_name());
      }
      if (contains(std::span(cls.interfaces).subspan(inherited_count), interface)) {
        refuse(cls, "{} {} cannot implement previously implemented interface {}", kind_name(cls.flags),
               cls.display_name(), interface->display_name());
      }
      add_once(cls, interface);
    }
    for (Class* interface : declared) add_interfaces_of(cls, *interface);
  }
  static constinit BuiltinClass stringable{"Stringable"};
  if (cls.magic.to_string && !cls.traits.empty() && !cls.is_trait()) add_once(cls, &*stringable);
}

void implement_interfaces(LinkedClass& cls) {
  for (const Class* interface : cls.dependencies.interfaces) {
    inherit_constants(cls, *interface);
    for (auto [name, property] : interface->properties)
      implement_property(cls, static_cast<LinkedProperty&>(*property));
    if (!cls.parent || !contains(cls.parent->interfaces, interface)) inherit_methods(cls, *interface);
  }
  for (const Class* interface : cls.interfaces) {
    if (!interface->unit->is_builtin()) continue;
    find_interface_methods(cls, interface->name);
    if (!cls.is_interface() && !cls.unit->is_builtin()) check_special_interface(cls, interface->name);
  }
}

}  // namespace phorc::link
