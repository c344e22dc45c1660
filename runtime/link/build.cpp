#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/builtin/versions.h"
#include "runtime/link/link.h"
#include "runtime/request/request_local.h"

namespace phorc::link {
namespace {

uint32_t with_visibility(uint32_t flags) {
  return (flags & kVisibilityFlags) ? flags : flags | kPublic;
}

// A class that a fatal error leaves half built is freed with its request.
constinit RequestLocal<std::vector<std::unique_ptr<LinkedClass>>> unfinished;

template <typename T>
T& make_member(Class& cls, const MemberInfo& info) {
  T& member = static_cast<LinkedClass&>(cls).make<T>();
  member.name = cls.unit->string(info.name);
  member.flags = with_visibility(info.flags);
  if (cls.is_builtin()) member.flags = flags_at_level(cls.unit->tables, info.doc_comment, member.flags);
  member.owner = &cls;
  member.unit = cls.unit;
  member.info = &info;
  return member;
}

String mangle(const Property& property) {
  if (property.has(kPublic)) return property.name;
  StringBuilder out;
  out << '\0' << (property.has(kPrivate) ? property.owner->name.view() : "*") << '\0' << property.name;
  return String::intern(out.view());
}

void add_own_members(Class& cls) {
  LoadedUnit& unit = *cls.unit;
  auto is_absent = [&](LiteralId doc) { return unit.is_builtin() && !exists_at_level(unit.tables, doc); };
  for (const MemberInfo& info : unit.tables[cls.info->constants]) {
    if (is_absent(info.doc_comment)) continue;
    auto& constant = make_member<ClassConstant>(cls, info);
    cls.constants.set(constant.name, &constant);
  }
  for (const MemberInfo& info : unit.tables[cls.info->properties]) {
    if (is_absent(info.doc_comment)) continue;
    auto& property = make_member<LinkedProperty>(cls, info);
    if (cls.has(kReadonly)) property.flags |= kReadonly;
    property.type = TypeConstraint(unit, info.type, &cls);
    if (property.has(kHooked)) find_hooks(cls, property, *cls.info);
    if (unit.is_builtin() && since_84() && property.has(kReadonly) && property.has(kPublic))
      property.flags |= kProtectedSet;
    add_property(cls, property);
  }
  for (FunctionId id : unit.tables[cls.info->methods]) {
    if (is_absent(unit.tables.functions[id].doc_comment) || unit.tables.functions[id].flags & kHook) continue;
    auto* method = &static_cast<LinkedClass&>(cls).make<Function>(unit, id, &cls);
    method->flags = with_visibility(method->flags) | (cls.is_interface() ? kAbstract : 0);
    cls.methods.set(method->name, method);
  }
}

bool has_attribute(const Class& cls, StringView name) {
  const Unit& tables = cls.unit->tables;
  return std::ranges::any_of(tables[cls.info->attributes], [&](const AttributeInfo& attribute) {
    return equals_ignoring_case(tables.string(attribute.name), name);
  });
}

void take_parent(Class& cls, Class& parent) {
  check_parent(cls, parent);
  cls.parent = &parent;
  cls.ancestors = parent.ancestors;
  cls.slots = parent.slots;
  cls.flags |= parent.flags & (kNotSerializable | kHasHooks);
  cls.native_type = parent.native_type;
  cls.allows_dynamic_properties = parent.allows_dynamic_properties;
  // A builtin class lists what it inherits first.
  if (!cls.unit->is_builtin()) return;
  for (auto [name, property] : parent.properties) cls.properties.set(name, property);
  for (auto [name, constant] : parent.constants) cls.constants.set(name, constant);
}

void find_underscore_methods(Class& cls) {
  struct Name {
    StringView text;
    Function* MagicMethods::* field;
  };
  static constexpr Name kNames[] = {
      {"__construct", &MagicMethods::construct},
      {"__destruct", &MagicMethods::destruct},
      {"__clone", &MagicMethods::clone},
      {"__get", &MagicMethods::get},
      {"__set", &MagicMethods::set},
      {"__isset", &MagicMethods::isset},
      {"__unset", &MagicMethods::unset},
      {"__call", &MagicMethods::call},
      {"__callStatic", &MagicMethods::call_static},
      {"__invoke", &MagicMethods::invoke},
      {"__toString", &MagicMethods::to_string},
      {"__debugInfo", &MagicMethods::debug_info},
  };
  for (auto [name, method] : cls.methods) {
    if (!name.starts_with("__")) continue;
    for (auto [text, field] : kNames) {
      if (equals_ignoring_case(name, text)) cls.magic.*field = method;
    }
  }
}

}  // namespace

StringView kind_name(uint32_t flags) {
  if (flags & kInterface) return "Interface";
  if (flags & kTrait) return "Trait";
  return (flags & kEnum) ? "Enum" : "Class";
}

void add_property(Class& cls, LinkedProperty& property) {
  property.mangled_name = mangle(property);
  cls.properties.set(property.name, &property);
  const Property* inherited = cls.parent ? cls.parent->properties.find(property.name) : nullptr;
  property.overrides_private = inherited && (inherited->has(kPrivate) || inherited->overrides_private);
  bool redeclares = inherited && !inherited->has(kPrivate);
  property.first_owner = redeclares ? linked(*inherited).first_owner : &cls;
  if (property.has(kStatic)) return;
  if (redeclares) inherit_hooks(property, linked(*inherited));
  bool has_slot = redeclares && !inherited->has(kStatic) && !inherited->owner->is_interface();
  if (has_slot && (!property.has(kHooked) || inherited->has(kHooked))) {
    property.slot = inherited->slot;
    property.has_moved = linked(*inherited).has_moved;
    cls.slots[property.slot] = &property;
    return;
  }
  property.slot = cls.slots.size();
  cls.slots.push_back(&property);
  if (!has_slot) return;
  auto& left = static_cast<LinkedClass&>(cls).make<LinkedProperty>(linked(*inherited));
  left.flags |= kVirtual;
  left.moved_to = property.slot;
  cls.slots[left.slot] = &left;
  property.has_moved = true;
}

LinkedClass* build_class(LoadedUnit& unit, ClassId id, Dependencies dependencies) {
  LinkedClass& cls = *unfinished->emplace_back(std::make_unique<LinkedClass>());
  cls.unit = &unit;
  cls.info = &unit.tables.classes[id];
  cls.name = unit.string(cls.info->name);
  cls.flags = cls.info->flags;
  cls.dependencies = std::move(dependencies);
  cls.traits = cls.dependencies.traits;
  if (cls.is_enum()) cls.flags |= kFinal | kStrictProperties | kNotSerializable;
  if (cls.has(kReadonly)) cls.flags |= kStrictProperties;
  if (cls.has(kAnonymous)) cls.flags |= kNotSerializable;

  if (cls.dependencies.parent) take_parent(cls, *cls.dependencies.parent);
  cls.ancestors.push_back(&cls);
  if (unit.stub && unit.stub->native_types && unit.stub->native_types[id]) {
    cls.native_type = unit.stub->native_types[id];
  }
  cls.native_size = cls.native_type ? cls.native_type->size : 0;
  cls.is_closure = unit.is_builtin() && cls.name == "Closure";
  if (has_attribute(cls, "AllowDynamicProperties")) cls.allows_dynamic_properties = true;

  if (cls.is_enum()) add_enum_properties(cls);
  add_own_members(cls);
  if (!unit.is_builtin()) check_abstract_methods(cls);
  if (cls.is_enum()) add_enum_methods(cls);
  // From 8.5 on, what a trait brings replaces what is inherited.
  if (!cls.traits.empty() && since_85()) use_trait_data(cls);
  if (cls.parent) inherit_members(cls);
  if (!cls.traits.empty()) use_trait_methods(cls);
  if (!cls.traits.empty() && !since_85()) use_trait_data(cls);
  find_underscore_methods(cls);
  list_interfaces(cls);
  implement_interfaces(cls);
  if (!unit.is_builtin()) {
    check_hooks(cls);
    check_abstract_methods(cls);
    check_override_attributes(cls);
  }
  cls.slot_count = cls.slots.size();
  cls.object_size = cls.native_size + sizeof(ObjectData) + cls.slot_count * sizeof(Value);
  cls.ends_plainly = cls.native_size == 0 && !cls.magic.destruct;
  LinkedClass* finished = unfinished->back().release();
  unfinished->pop_back();
  return finished;
}

}  // namespace phorc::link
