#pragma once

#include "runtime/call/call.h"
#include "runtime/value/arithmetic.h"

namespace phorc {

// A second base for the state of a builtin class whose objects do what no method of theirs declares.
class NativeOverloads {
 public:
  // One of the operands is this object. Null if the operator does not apply.
  virtual Result<Value> operate(Operator, const Value& /*left*/, const Value& /*right*/) { return Value(); }
  // `~object`, likewise.
  virtual Result<Value> complement() { return Value(); }
  // One of the values is this object, and the other is no null or bool. It may leave an exception.
  virtual std::optional<int> order(const Value& /*left*/, const Value& /*right*/) { return std::nullopt; }

  virtual std::optional<String> as_text() const { return std::nullopt; }
  // What dumps and traces add to the class's name.
  virtual String name_suffix() const { return {}; }
  virtual bool is_countable() const { return false; }
  virtual Result<Int> count() const { return 0; }
  // Whether foreach uses NativeData::iterate, although the class is not Traversable.
  virtual bool is_iterable() const { return false; }

  // What `$object(...)` calls, or null.
  virtual Function* invocation() const { return nullptr; }
  // What `$object->name(...)` calls, before any declared method; null for the usual lookup.
  virtual Result<Function*> find_method(const String& /*name*/) { return nullptr; }
  // Reads the payload of the `C:` form of serialize(), which a class has without being Serializable.
  virtual bool has_payload() const { return false; }
  virtual Status read_payload(const Object&, const String& /*payload*/) { return {}; }

 protected:
  ~NativeOverloads() = default;
};

// Null unless the object's state has that base.
NativeOverloads* overloads_of(const Object& object);
inline NativeOverloads* overloads_in(const Value& value) {
  return value.is_object() && value.as_object()->cls->native_size ? overloads_of(value.as_object()) : nullptr;
}

inline String shown_class_name(const Object& object) {
  const NativeOverloads* overloads = overloads_of(object);
  return String::concat(object->class_name(), overloads ? overloads->name_suffix() : String());
}

// Whether the conversion can raise an error, which a fast path must leave to the general one.
inline bool may_refuse_bool(const Value& value) {
  return overloads_in(value.deref()) != nullptr;
}

// Whether foreach and unpacking go through make_iterator.
inline bool has_iterator(const Value& value) {
  if (value.is_object() && value.as_object()->cls->is_traversable) return true;
  const NativeOverloads* overloads = overloads_in(value);
  return overloads && overloads->is_iterable();
}

}  // namespace phorc
