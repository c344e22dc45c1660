#pragma once

#include "runtime/call/call.h"

namespace phorc {

// The payload of a Closure object.
class Closure final : public NativeData {
 public:
  Function* function = nullptr;
  Value receiver;           // $this, the called Class, or null.
  Value magic_name;         // See Callable.
  bool is_wrapper = false;  // Made from a named function or method, whose static variables it shares.
  // The captured variables, then the static ones.
  Vector<Value> variables;

  Closure() = default;
  Closure(const Closure& other);

  static Closure& of(const ObjectData& object) {
    return *reinterpret_cast<Closure*>(reinterpret_cast<uintptr_t>(&object) -
                                       (sizeof(Closure) + 15) / 16 * 16);
  }
  static Closure& of(const Object& object) { return of(*object.get()); }

  std::span<Value> static_variables();

  void visit(Visitor& visitor) const override;
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;
  std::optional<int> compare(const Object& left, const Object& right) override;
};

// A closure with room for its variables, all undefined.
Object make_closure(Function& function, Value receiver);
// As `f(...)` and Closure::fromCallable.
Object make_closure(const Callable& callable);
Callable callable_of(const Object& closure);
// A copy with another $this (or null) and scope. Warns and gives null where PHP refuses.
Object bind_closure(const Object& closure, const Value& new_this, Class* scope);

// The captured and static variables of a function or closure by name, as Reflection shows them.
Result<Array> describe_static_variables(Function& function, Closure* closure);

}  // namespace phorc
