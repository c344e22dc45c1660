#pragma once

#include "runtime/object/function.h"

// The tables that the stub generator writes, and the lookups over them. A builtin becomes a Function, Class
// or Constant when it is first asked for.
namespace phorc {

class Module;
struct Constant;
struct NativeType;

struct StubUnit {
  const char* extension;
  bytecode::Unit tables;
  const NativeThunk* thunks;              // By FunctionId.
  const NativeType* const* native_types;  // By ClassId.
  Value (*const* constants)();            // For each global constant declared UNKNOWN.
  // If the C++ side lies in a module, the three above are null, and its `void binder(StubUnit&)` sets them.
  Module* module = nullptr;
  const char* binder = nullptr;
};

struct BuiltinId {
  uint16_t unit;
  uint16_t index;  // A FunctionId, a ClassId, or a position among the unit's constants.
};

// `ids` is in order of declaration. `slots` is an open-addressed table by hash_name, of an index into `ids`
// plus one.
struct BuiltinTable {
  std::span<const BuiltinId> ids;
  std::span<const uint16_t> slots;
};

struct BuiltinIndex {
  std::span<const StubUnit* const> units;
  BuiltinTable functions;
  BuiltinTable classes;
  BuiltinTable constants;
};

// A program calls this first, with the generated kBuiltins.
void install_builtins(const BuiltinIndex& index);
const BuiltinIndex& builtins();

// False for a stub whose module is missing. Whatever lists builtins or extensions leaves those out.
bool is_available(const StubUnit& stub);
bool is_available(BuiltinId id);

Function* find_builtin_function(StringView name);
Class* find_builtin_class(StringView name);
const Constant* find_builtin_constant(StringView name);

Function& builtin_function(BuiltinId id);
Class& builtin_class(BuiltinId id);
const Constant& builtin_constant(BuiltinId id);
StringView builtin_function_name(BuiltinId id);
StringView builtin_class_name(BuiltinId id);

}  // namespace phorc
