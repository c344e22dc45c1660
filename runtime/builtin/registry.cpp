#include "runtime/builtin/registry.h"

#include "runtime/builtin/disabled.h"
#include "runtime/builtin/module.h"
#include "runtime/builtin/versions.h"
#include "runtime/error/diagnostics.h"
#include "runtime/object/linker.h"
#include "runtime/request/constant_origin.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

// What has been built from one stub so far.
struct LoadedStub {
  StubUnit stub;  // A copy, for its module to complete.
  LoadedUnit unit;
  std::vector<Class*> classes;
  std::vector<Constant*> constants;

  explicit LoadedStub(const StubUnit& declared)
      : stub(declared),
        unit(stub.tables, "", &stub),
        classes(stub.tables.classes.size()),
        constants(stub.tables.constants.count) {}
};

const BuiltinIndex* installed = nullptr;
LoadedStub** loaded_stubs = nullptr;

LoadedStub& load(BuiltinId id) {
  LoadedStub*& stub = loaded_stubs[id.unit];
  if (!stub) stub = new LoadedStub(*installed->units[id.unit]);
  return *stub;
}

// With its C++ side, or null if that is in a module that does not load.
LoadedStub* try_to_bind(BuiltinId id) {
  LoadedStub& loaded = load(id);
  StubUnit& stub = loaded.stub;
  if (stub.thunks) return &loaded;
  auto* binder = reinterpret_cast<void (*)(StubUnit&)>(stub.module->find_symbol(stub.binder));
  if (!binder) return nullptr;
  binder(stub);
  return &loaded;
}

LoadedStub& bind(BuiltinId id) {
  LoadedStub* stub = try_to_bind(id);
  if (!stub) fatal_error("The {} extension cannot be loaded", installed->units[id.unit]->extension);
  return *stub;
}

const bytecode::Unit& tables(BuiltinId id) {
  return installed->units[id.unit]->tables;
}

const bytecode::MemberInfo& constant_info(BuiltinId id) {
  return tables(id)[tables(id).constants][id.index];
}

const BuiltinId* find(const BuiltinTable& table, StringView name, auto matches) {
  for (size_t i = hash_name(name);; ++i) {
    uint16_t slot = table.slots[i & (table.slots.size() - 1)];
    if (slot == 0) return nullptr;
    if (matches(table.ids[slot - 1])) return &table.ids[slot - 1];
  }
}

bool function_exists_at_level(BuiltinId id) {
  return exists_at_level(tables(id), tables(id).functions[id.index].doc_comment);
}

bool class_exists_at_level(BuiltinId id) {
  return exists_at_level(tables(id), tables(id).classes[id.index].doc_comment);
}

bool constant_exists_at_level(BuiltinId id) {
  return exists_at_level(tables(id), constant_info(id).doc_comment);
}

const BuiltinId* find_constant_id(StringView name) {
  return find(installed->constants, name, [&](BuiltinId id) {
    return tables(id).string(constant_info(id).name) == name && constant_exists_at_level(id);
  });
}

BuiltinTable list_of(const BuiltinTable& table, bool (*exists)(BuiltinId)) {
  auto* ids = new std::vector<BuiltinId>;
  std::ranges::copy_if(table.ids, std::back_inserter(*ids), exists);
  return {*ids, {}};
}

}  // namespace

void install_builtins(const BuiltinIndex& index) {
  installed = &index;
  loaded_stubs = new LoadedStub*[index.units.size()]();
}

const BuiltinIndex& builtins() {
  static const BuiltinIndex at_level{installed->units,
                                     list_of(installed->functions, function_exists_at_level),
                                     list_of(installed->classes, class_exists_at_level),
                                     list_of(installed->constants, constant_exists_at_level)};
  return at_level;
}

bool is_available(const StubUnit& stub) {
  return !stub.module || stub.module->is_available();
}

bool is_available(BuiltinId id) {
  return is_available(*installed->units[id.unit]);
}

StringView builtin_function_name(BuiltinId id) {
  return tables(id).string(tables(id).functions[id.index].name);
}

StringView builtin_class_name(BuiltinId id) {
  return tables(id).string(tables(id).classes[id.index].name);
}

Function& builtin_function(BuiltinId id) {
  return bind(id).unit.function(id.index);
}

Class& builtin_class(BuiltinId id) {
  LoadedStub& stub = bind(id);
  if (!stub.classes[id.index]) stub.classes[id.index] = link_builtin_class(stub.unit, id.index);
  return *stub.classes[id.index];
}

const Constant& builtin_constant(BuiltinId id) {
  LoadedStub& stub = load(id);
  if (!stub.constants[id.index]) {
    const bytecode::MemberInfo& info = constant_info(id);
    Value value = info.value.is_present() ? evaluate(stub.unit, info.value, nullptr).take()
                                          : bind(id).stub.constants[id.index]();
    if (value.is_string()) value = String::intern(value.as_string());
    uint32_t flags = flags_at_level(tables(id), info.doc_comment, info.flags);
    stub.constants[id.index] =
        new Constant{stub.unit.string(info.name), std::move(value), (flags & bytecode::kDeprecated) != 0};
  }
  return *stub.constants[id.index];
}

Function* find_builtin_function(StringView name) {
  auto matches = [&](BuiltinId id) {
    return equals_ignoring_case(builtin_function_name(id), name) && function_exists_at_level(id);
  };
  const BuiltinId* id = find(installed->functions, name, matches);
  return id && !is_function_disabled(name) && try_to_bind(*id) ? &builtin_function(*id) : nullptr;
}

Class* find_builtin_class(StringView name) {
  auto matches = [&](BuiltinId id) {
    return equals_ignoring_case(builtin_class_name(id), name) && class_exists_at_level(id);
  };
  const BuiltinId* id = find(installed->classes, name, matches);
  return id && try_to_bind(*id) ? &builtin_class(*id) : nullptr;
}

ConstantOrigin builtin_origin_of(StringView name) {
  const BuiltinId* id = find_constant_id(name);
  return id ? ConstantOrigin{&load(*id).unit, &constant_info(*id)} : ConstantOrigin();
}

const Constant* find_builtin_constant(StringView name) {
  const BuiltinId* id = find_constant_id(name);
  if (!id || !is_available(*id)) return nullptr;
  return constant_info(*id).value.is_present() || try_to_bind(*id) ? &builtin_constant(*id) : nullptr;
}

}  // namespace phorc
