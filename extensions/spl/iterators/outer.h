#pragma once

#include "runtime/builtin/builtin.h"
#include "runtime/object/delegate.h"
#include "runtime/object/reserved_handle.h"

namespace phorc::spl {

// The state of IteratorIterator and its subclasses: an inner iterator, and a copy of its current element.
class Outer : public NativeDelegate {
 public:
  Outer() = default;
  Outer(const Outer&) = delete;

  // For constructors, which run once.
  Status begin(StringView class_name);
  Status wrap(const Object& traversable);
  void unwrap_inner();

  Status rewind_inner();
  Result<bool> inner_valid();
  Result<Value> inner_current();
  Result<Value> inner_key();
  // Moves the inner iterator alone.
  Status step_inner();

  // Copies the inner element. fetch_if_valid() gives false at the end.
  Status fetch();
  Result<bool> fetch_if_valid();
  // Forgets the element and moves on.
  Status advance();
  virtual void forget();

  Object delegate() const override { return inner; }
  void visit(Visitor& visitor) const override;

  Object inner;
  Value current = Value::undefined();
  Value key = Value::undefined();
  Int position = 0;
  bool is_constructed = false;

 protected:
  Value cell_;                            // An ObjectIterator, or null to call the inner object's methods.
  std::optional<ReservedHandle> handle_;  // In place of a cell's.
};

// Throws if the constructor has not run.
template <std::derived_from<Outer> T = Outer>
Result<T*> outer_of(const Object& self) {
  T& outer = self.native<T>();
  if (outer.is_constructed) [[likely]]
    return &outer;
  return throw_error("The object is in an invalid state as the parent constructor was not called");
}

// What an IteratorAggregate gives.
Result<Object> aggregated_iterator(const Object& aggregate);

inline Value or_null(const Value& value) {
  return value.is_undefined() ? kNull : value;
}

}  // namespace phorc::spl
