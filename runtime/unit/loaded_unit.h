#pragma once

#include "compiler/unit.h"
#include "runtime/value/value.h"

namespace phorc {

struct StubUnit;

// A unit with what the process has built from it so far. It lives as long as the process.
class LoadedUnit {
 public:
  LoadedUnit(const bytecode::Unit& tables, StringView file, const StubUnit* stub = nullptr);

  // Permanent values.
  const Value& literal(bytecode::LiteralId id);
  const String& string(bytecode::LiteralId id) { return literal(id).as_string(); }
  // The function as compiled, without a class scope.
  Function& function(bytecode::FunctionId id);

  bool is_builtin() const { return stub != nullptr; }

  const bytecode::Unit& tables;
  const String file;
  const StubUnit* const stub;
  // By ClassId: the classes linked from each declaration, which later requests may use again.
  std::vector<std::vector<Class*>> linked_classes;

 private:
  Value materialize(const bytecode::Literal& literal);

  Value* literals_;
  std::vector<Function*> functions_;
};

}  // namespace phorc
