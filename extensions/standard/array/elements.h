#pragma once

#include "runtime/error/exception.h"
#include "runtime/value/conversions.h"
#include "runtime/value/list.h"

// Helpers that the array functions share.
namespace phorc {

// Keeps a string key, and gives an int key the next number.
inline void add_renumbered(Array& target, ArrayKey key, Value value) {
  if (key.is_string()) {
    target.set(key, std::move(value));
  } else {
    target.append(std::move(value));
  }
}

// With room for `capacity` elements that have the kind of keys that `model` has.
inline Array empty_like(const Array& model, size_t capacity) {
  return may_have_string_keys(model) ? Array::map(capacity) : Array::list(capacity);
}

inline Status append_checked(Array& target, Value value) {
  if (target.append(std::move(value))) return {};
  return throw_error("Cannot add element to the array as the next element is already occupied");
}

// An offset and a length as array_slice() and substr() read them, brought within a size.
struct Window {
  size_t start;
  size_t length;

  static Window within(size_t size, Int offset, std::optional<Int> length) {
    Int total = Int(size);
    Int start = offset < 0 ? std::max<Int>(total + offset, 0) : std::min(offset, total);
    Int rest = total - start;
    Int wanted = length.value_or(rest);
    return {size_t(start), size_t(wanted < 0 ? std::max<Int>(rest + wanted, 0) : std::min(wanted, rest))};
  }
};

// The int or string that a value stands for as an array key.
inline Result<Value> to_key_value(const Value& value) {
  if (value.is_int() || value.is_string()) return value;
  if (value.is_null()) return String();
  if (value.is_float()) return float_to_int_checked(value.as_float());
  if (value.is_array() || value.is_object()) return type_error("Illegal offset type");
  Int index = to_int(value);
  if (value.is_resource()) warning("Resource ID#{} used as offset, casting to integer ({})", index, index);
  return index;
}

// For an int or a string.
inline ArrayKey as_key(const Value& value) {
  return value.is_int() ? ArrayKey(value.as_int()) : ArrayKey(value.as_string());
}

// A variadic argument that the engine has not checked. `number` counts from 1.
inline Status require_array(const Value& argument, uint32_t number) {
  if (argument.is_array()) return {};
  return argument_type_error(number, "must be of type array, {} given", type_name(argument));
}

}  // namespace phorc
