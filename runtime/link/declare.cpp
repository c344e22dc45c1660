#include "parser/language_level.h"
#include "runtime/builtin/disabled.h"
#include "runtime/builtin/registry.h"
#include "runtime/link/link.h"
#include "runtime/link/redeclaration.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace link {
namespace {

RequestLocal<Vector<Pending>> pending;

class PendingScope {
 public:
  PendingScope(LoadedUnit& unit, const ClassInfo& info) : index_(pending->size()) {
    pending->push_back({&unit, &info});
  }
  PendingScope(const PendingScope&) = delete;
  // Fibers may finish their declarations in any order.
  ~PendingScope() {
    (*pending)[index_].info = nullptr;
    while (!pending->empty() && !pending->back().info) pending->pop_back();
  }

  void set_built(LinkedClass* cls) const { (*pending)[index_].built = cls; }
  bool is_relied_on() const { return (*pending)[index_].is_relied_on; }

 private:
  size_t index_;
};

bool declares_to_string(const Unit& tables, const ClassInfo& info) {
  if (info.flags & kTrait) return false;
  return std::ranges::any_of(tables[info.methods], [&](FunctionId id) {
    StringView name = tables.string(tables.functions[id].name);
    return name.size() == 10 && equals_ignoring_case(name, "__toString");
  });
}

void add_implied_interfaces(const Unit& tables, const ClassInfo& info, std::vector<Class*>& interfaces) {
  static constinit BuiltinClass stringable{"Stringable"};
  static constinit BuiltinClass unit_enum{"UnitEnum"};
  static constinit BuiltinClass backed_enum{"BackedEnum"};
  if (info.flags & kEnum) interfaces.push_back(&*unit_enum);
  if (info.backing_type) interfaces.push_back(&*backed_enum);
  if (!declares_to_string(tables, info) || tables.string(info.name) == "Stringable") return;
  if (std::ranges::find(interfaces, &*stringable) == interfaces.end()) interfaces.push_back(&*stringable);
}

// A class whose own checks are loading this one can already be extended.
Result<Class*> load_ancestor(StringView name, StringView kind) {
  if (Class* known = find_class(name)) return known;
  const Pending* unfinished = find_pending(name);
  Class* found = unfinished ? unfinished->built : TRY(load_class(name));
  if (!found) return throw_error("{} \"{}\" not found", kind, name);
  return found;
}

Result<Class*> load_trait(LoadedUnit& unit, const ClassInfo& user, StringView name) {
  Class* trait = find_pending(name) ? nullptr : TRY(load_class(name));
  if (trait && trait->is_trait()) return trait;
  String message = trait ? format("{} cannot use {} - it is not a trait", unit.string(user.name).c_str(),
                                  trait->display_name())
                         : format("Trait \"{}\" not found", name);
  if (since_85()) return throw_error("{}", message);
  fatal_error_at(kError, {unit.file, user.line}, message);
}

Result<Dependencies> load_dependencies(LoadedUnit& unit, const ClassInfo& info) {
  const Unit& tables = unit.tables;
  Dependencies dependencies;
  for (LiteralId name : tables[info.traits]) {
    Class* trait = TRY(load_trait(unit, info, tables.string(name)));
    if (std::ranges::count(dependencies.traits, trait) == 0) dependencies.traits.push_back(trait);
  }
  if (info.parent != kNone) dependencies.parent = TRY(load_ancestor(tables.string(info.parent), "Class"));
  for (LiteralId name : tables[info.interfaces]) {
    dependencies.interfaces.push_back(TRY(load_ancestor(tables.string(name), "Interface")));
  }
  add_implied_interfaces(tables, info, dependencies.interfaces);
  return dependencies;
}

LinkedClass* find_or_build(LoadedUnit& unit, ClassId id, Dependencies dependencies) {
  if (unit.linked_classes.size() <= id) unit.linked_classes.resize(unit.tables.classes.size());
  for (Class* earlier : unit.linked_classes[id]) {
    auto* cls = static_cast<LinkedClass*>(earlier);
    if (cls->dependencies == dependencies) return cls;
  }
  LinkedClass* cls = build_class(unit, id, std::move(dependencies));
  unit.linked_classes[id].push_back(cls);
  return cls;
}

[[noreturn]] void refuse_name(LoadedUnit& unit, const ClassInfo& info) {
  StringView name = unit.tables.string(info.name);
  String message = format("Cannot declare {} {}, because the name is already in use",
                          to_lower(kind_name(info.flags)).view(), name);
  if (const Class* taken = since_84() ? find_class(name) : nullptr)
    message = redeclaration_message(*taken, taken->name);
  fatal_error_at(kCompileError, {unit.file, info.line}, message);
}

void publish(LinkedClass& cls, bool is_hoisted) {
  settle(cls);
  cls.was_hoisted = is_hoisted;
  if (!add_class(cls.name, cls)) refuse_name(*cls.unit, *cls.info);
}

Result<Class*> link_and_publish(LoadedUnit& unit, ClassId id) {
  const ClassInfo& info = unit.tables.classes[id];
  PendingScope scope(unit, info);
  Result<Dependencies> dependencies = load_dependencies(unit, info);
  if (dependencies.failed()) {
    if (!scope.is_relied_on()) return Failure{};
    refuse_exception({unit.file, info.line},
                     format("{} with variance dependencies", unit.string(info.name).c_str()));
  }
  LinkedClass* cls = find_or_build(unit, id, dependencies.take());
  scope.set_built(cls);
  publish(*cls, false);
  return cls;
}

void hoist(LoadedUnit& unit, ClassId id) {
  const Unit& tables = unit.tables;
  const ClassInfo& info = tables.classes[id];
  if (!(info.flags & kHoisted) || (info.flags & (kEnum | kAnonymous))) return;
  if (info.interfaces.count || info.traits.count || declares_to_string(tables, info)) return;
  if (Class* taken = find_class(tables.string(info.name))) {
    // The file is included again, so its statement must fail.
    if (taken->info == &info) static_cast<LinkedClass*>(taken)->was_hoisted = false;
    return;
  }
  if (find_pending(tables.string(info.name))) return;
  Class* parent = info.parent == kNone ? nullptr : find_class(tables.string(info.parent));
  if (info.parent != kNone && !parent) return;

  PendingScope scope(unit, info);
  LinkedClass* cls = find_or_build(unit, id, {.parent = parent});
  scope.set_built(cls);
  if (can_settle_without_loading(*cls)) publish(*cls, true);
}

}  // namespace

Pending* find_pending(StringView name) {
  for (Pending& entry : *pending) {
    if (entry.info && equals_ignoring_case(entry.unit->tables.string(entry.info->name), name)) return &entry;
  }
  return nullptr;
}

}  // namespace link

using namespace link;

void hoist_classes(LoadedUnit& unit) {
  for (ClassId id = 0; id < unit.tables.classes.size(); ++id) hoist(unit, id);
}

String redeclaration_message(const Class& taken, StringView name) {
  String place = taken.is_builtin()
                     ? String()
                     : format(" (previously declared in {}:{})", taken.unit->file, taken.info->line);
  return format("Cannot redeclare {} {}{}", to_lower(kind_name(taken.flags)), name, place);
}

bool is_being_declared(StringView name) {
  return find_pending(name) != nullptr;
}

Status declare_class(LoadedUnit& unit, ClassId id) {
  const ClassInfo& info = unit.tables.classes[id];
  StringView name = unit.tables.string(info.name);
  Class* taken = find_class(name);
  if (taken && taken->info == &info && static_cast<LinkedClass*>(taken)->was_hoisted) return {};
  if (taken || find_pending(name)) refuse_name(unit, info);
  TRY(link_and_publish(unit, id));
  return {};
}

Result<Class*> declare_anonymous_class(LoadedUnit& unit, ClassId id) {
  if (Class* known = find_class(unit.tables.string(unit.tables.classes[id].name))) return known;
  return link_and_publish(unit, id);
}

Class* link_builtin_class(LoadedUnit& unit, ClassId id) {
  const Unit& tables = unit.tables;
  const ClassInfo& info = tables.classes[id];
  Dependencies dependencies;
  if (info.parent != kNone) dependencies.parent = find_builtin_class(tables.string(info.parent));
  add_implied_interfaces(tables, info, dependencies.interfaces);
  for (LiteralId name : tables[info.interfaces]) {
    dependencies.interfaces.push_back(find_builtin_class(tables.string(name)));
  }
  Class* cls = build_class(unit, id, std::move(dependencies));
  if (is_class_disabled(cls->name)) {
    cls->methods = {};
    cls->magic.construct = nullptr;
  }
  return cls;
}

}  // namespace phorc
