#pragma once

#include "runtime/object/type_constraint.h"
#include "runtime/unit/loaded_unit.h"

// Handlers keep no registers for their caller, which makes tail calls between them cheap.
// AddressSanitizer does not support that convention.
#ifdef PHORC_SANITIZE
#define PHORC_HANDLER
#else
#define PHORC_HANDLER [[clang::preserve_none]]
#endif

namespace phorc {

namespace bytecode {
class Ownership;
}
struct Frame;
struct Profile;
struct Step;

// An owned value as plain bits, which tail calls and machine code can pass on. Undefined if an exception
// is pending.
struct Returned {
  uint64_t bits = 0;
  Type type = Type::Undefined;

  static Returned of(Value value) {
    Returned returned{value.bits(), value.type()};
    value.forget();
    return returned;
  }
  Value adopt() const { return Value::from_bits(type, bits); }
};

// Runs a frame to its end from the given Step. A function's entry has the same type, and takes the Function
// in place of the step.
using Handler = Returned (*PHORC_HANDLER)(Frame*, const void*);

// A builtin's generated wrapper. Its frame holds one argument of the declared type for every parameter.
using NativeThunk = Result<Value> (*)(Frame&);

struct Parameter {
  String name;
  uint32_t flags;
  TypeConstraint type;
  const bytecode::ParameterInfo* info;
  uint32_t passing_types;  // The tags that need no further check.
  mutable Value known_default =
      Value::undefined();  // The default, once found to be the same in every request.

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
};

// Counts requests, and never reaches the greatest number.
inline constinit uint32_t declaration_epoch = 1;

// What the JIT keeps about a function.
class JitData;

// A function or method, for the life of the process. A method that is inherited stays the same Function;
// one taken from a trait, and a closure's code in each class scope, is another.
struct alignas(64) Function {
  Function(LoadedUnit& unit, bytecode::FunctionId id, Class* scope);

  Handler entry;
  Step* steps = nullptr;        // Built at the first call.
  uint32_t parameter_count;     // Without the variadic one.
  uint32_t local_count;         // With the parameters.
  uint32_t frame_size;          // In bytes.
  int32_t countdown = 0;        // Calls until the JIT is next told.
  uint32_t flags;               // bytecode::Flag
  uint32_t reference_mask = 0;  // Bit n: argument n is taken by reference. Bit 31: some later one is.
  uint32_t required_count;
  // A call is regular if its call_info is from `regular_minimum` to that plus `regular_span`.
  uint32_t regular_minimum;
  uint32_t regular_span;
  // Its name means this function while that is `declaration_epoch`. A builtin's is the greatest number.
  uint32_t declared_in = 0;
  NativeThunk native = nullptr;

  String name;
  Class* scope;
  Function* prototype = nullptr;   // The topmost method that this one overrides or implements.
  bool overrides_private = false;  // An ancestor has a private method of this name.
  LoadedUnit& unit;
  const bytecode::FunctionInfo& info;
  std::vector<Parameter> parameters;
  TypeConstraint return_type;

  const bytecode::Ownership* ownership = nullptr;  // See owned_temporaries().
  Profile* profile = nullptr;
  JitData* jit_data = nullptr;
  std::vector<Function*> rescoped;  // See in_scope().

  // Reset when the request ends.
  bool is_active = false;
  Value* statics = nullptr;

  std::span<std::byte> request_caches;  // Those of its steps' caches that hold for one request.

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
  bool is_builtin() const { return unit.is_builtin(); }
  bytecode::FunctionId id() const { return &info - unit.tables.functions.data(); }
  std::span<const bytecode::Instruction> code() const { return unit.tables[info.code]; }
  // "f" or "A::f".
  String qualified_name() const;
  const String& local_name(bytecode::Register local) const;
  // The parameter that receives an argument, or null.
  const Parameter* parameter_for(uint32_t index) const;
  const Parameter* find_parameter(StringView name) const;
  bool takes_reference(uint32_t index) const {
    return index < 31 ? reference_mask >> index & 1 : takes_late_reference(index);
  }
  bool takes_late_reference(uint32_t index) const;

  Result<Value> default_value(const Parameter& parameter);
  const bytecode::Ownership& owned_temporaries();

  // The same code with another class scope: for closures, initializers and included files.
  Function& in_scope(Class* other);
  // The static variables of this request, each undefined until first bound.
  std::span<Value> static_variables();
  // Registers the function for a reset when the request ends.
  void activate();
};

// Gives a constant expression's value, in a class scope or none.
Result<Value> evaluate(LoadedUnit& unit, const bytecode::Initializer& initializer, Class* scope);

}  // namespace phorc
