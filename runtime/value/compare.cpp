#include "runtime/value/compare.h"

#include <cmath>

#include "parser/language_level.h"
#include "runtime/error/diagnostics.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/vm.h"
#include "runtime/object/lazy.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

constexpr int kUnordered = 1;

// If so, an exception is pending.
bool is_endless(const RecursionGuard& guard) {
  constexpr StringView kMessage = "Nesting level too deep - recursive dependency?";
  if (guard.is_recursive() && !since_84()) fatal_error(kMessage);
  if (guard.is_recursive() && !has_exception()) ignore(throw_error(kMessage));
  check_native_stack();
  return guard.is_recursive();
}

int compare_numbers(const Value& left, const Value& right) {
  if (left.is_int() && right.is_int()) return three_way(left.as_int(), right.as_int());
  return three_way(left.as_number(), right.as_number());
}

bool is_nan(const Value& value) {
  return value.is_float() && std::isnan(value.as_float());
}

int compare_number_with_string(const Value& number, StringView text) {
  Numeric parsed = parse_numeric(text);
  return parsed.is_numeric()
             ? compare_numbers(number, parsed.number)
             : compare_bytes(number.is_float() ? float_to_string(number.as_float()) : *to_string(number),
                             text);
}

int compare_slots(const Object& left, const Object& right) {
  for (size_t i = 0; i < left->cls->slots.size(); ++i) {
    const Value& a = left->slots()[i];
    const Value& b = right->slots()[i];
    if (a.is_undefined() != b.is_undefined()) return kUnordered;
    if (int order = a.is_undefined() ? 0 : compare(a, b)) return order;
  }
  return 0;
}

int compare_objects(const Object& left, const Object& right) {
  if (left == right) return 0;
  if (NativeData* native = left->native()) {
    if (std::optional<int> order = native->compare(left, right)) return *order;
  }
  if (left->cls != right->cls || left->cls->is_enum()) return kUnordered;
  RecursionGuard guard(left.get());
  if (is_endless(guard)) return kUnordered;
  if (lazy::is_lazy(left) || lazy::is_lazy(right)) {
    if (lazy::initialize(left).failed() || lazy::initialize(right).failed()) return kUnordered;
    return compare_arrays(stored_properties(left), stored_properties(right));
  }
  if (left->dynamic.empty() && right->dynamic.empty()) return compare_slots(left, right);
  return compare_arrays(stored_properties(left), stored_properties(right));
}

// An object converted for comparison with a value of another type; undefined if it cannot be.
Value cast_for_comparison(const Object& object, const Value& other) {
  if (other.is_number()) {
    if (NativeData* native = object->native()) {
      if (Value number = native->cast(other.type()); !number.is_undefined()) return number;
    }
    notice("Object of class {} could not be converted to {}", object->class_name(), basic_type_name(other));
    return 1;
  }
  if (other.is_string() && object->cls->magic.to_string) return Result<Value>(to_string(object)).take();
  return Value::undefined();
}

std::optional<int> compare_by_overload(const Value& left, const Value& right) {
  if (left.type() <= Type::Bool || right.type() <= Type::Bool) return std::nullopt;
  if (left.type() == right.type() && left.bits() == right.bits()) return 0;
  NativeOverloads* overloads = overloads_in(left);
  if (!overloads) overloads = overloads_in(right);
  return overloads ? overloads->order(Value(left), Value(right)) : std::nullopt;
}

int compare_with_object(const Value& left, const Value& right) {
  if (std::optional<int> order = compare_by_overload(left, right)) return *order;
  if (left.is_object() && right.is_object()) return compare_objects(left.as_object(), right.as_object());
  Object object = left.is_object() ? left.as_object() : right.as_object();
  Value other = left.is_object() ? right : left;
  bool object_is_left = left.is_object();
  if (object->cls->is_enum() && !other.is_nullish() && !(other.is_bool() && since_85())) return kUnordered;
  Value cast = other.is_bool() ? Value(to_bool(object)) : cast_for_comparison(object, other);
  if (cast.is_undefined()) return object_is_left ? 1 : -1;
  return object_is_left ? compare(cast, other) : compare(other, cast);
}

Value as_comparable_number(const Value& value) {
  if (value.is_number()) return value;
  if (!value.is_string()) return to_int(value);
  Value number = parse_numeric(value.as_string()).number;
  return number.is_undefined() ? Value(0) : number;
}

bool arrays_identical(const Array& left, const Array& right) {
  if (left.data() == right.data()) return true;
  if (left.size() != right.size()) return false;
  RecursionGuard guard(left.data());
  if (is_endless(guard)) return false;
  Array::Position position = right.seek(0);
  for (auto [key, value] : left) {
    if (key != right.key_at(position) || !identical(value, *right.value_at(position))) return false;
    position = right.seek(position + 1);
  }
  return true;
}

}  // namespace

int compare_strings(StringView left, StringView right) {
  // A number ends in a digit, a point or white space.
  if (left.empty() || right.empty() || left.back() > '9' || right.back() > '9')
    return compare_bytes(left, right);
  Numeric a = parse_numeric(left);
  if (!a.is_numeric()) return compare_bytes(left, right);
  Numeric b = parse_numeric(right);
  if (!b.is_numeric()) return compare_bytes(left, right);
  if (a.number.is_int() && b.overflow) return -b.overflow;
  if (b.number.is_int() && a.overflow) return a.overflow;
  int order = compare_numbers(a.number, b.number);
  // Numbers too large to tell apart are compared by their digits.
  bool inexact = (a.overflow && b.overflow) || std::isinf(a.number.as_number());
  return order == 0 && inexact ? compare_bytes(left, right) : order;
}

int compare_arrays(const Array& left, const Array& right) {
  if (left.data() == right.data()) return 0;
  if (left.size() != right.size()) return three_way(left.size(), right.size());
  // Copies, since comparing objects can run code that changes the variables.
  const Array held[] = {left, right};
  RecursionGuard guard(held[0].data());
  if (is_endless(guard)) return kUnordered;
  for (auto [key, value] : held[0]) {
    Borrowed other = held[1].find(key);
    if (!other) return kUnordered;
    if (int order = compare(value, *other)) return order;
  }
  return 0;
}

int compare(const Value& wrapped_left, const Value& wrapped_right) {
  const Value& left = wrapped_left.deref();
  const Value& right = wrapped_right.deref();
  if (left.is_number() && right.is_number()) return compare_numbers(left, right);
  if (left.is_string()) {
    if (right.is_string()) return compare_strings(left.as_string(), right.as_string());
    if (right.is_number())
      return is_nan(right) ? kUnordered : -compare_number_with_string(right, left.as_string());
    if (right.is_nullish()) return left.as_string().empty() ? 0 : 1;
  } else if (right.is_string()) {
    if (left.is_number())
      return is_nan(left) ? kUnordered : compare_number_with_string(left, right.as_string());
    if (left.is_nullish()) return right.as_string().empty() ? 0 : -1;
  }
  if (left.is_array() && right.is_array()) return compare_arrays(left.as_array(), right.as_array());
  if (left.is_object() || right.is_object()) return compare_with_object(left, right);
  if (left.type() <= Type::Bool || right.type() <= Type::Bool)
    return three_way(to_bool(left), to_bool(right));
  if (left.is_array()) return 1;
  if (right.is_array()) return -1;
  return compare_numbers(as_comparable_number(left), as_comparable_number(right));
}

bool loosely_equal(const Value& left, const Value& right) {
  if (left.is_string() && right.is_string()) {
    return strings_loosely_equal(left.as_string().get(), right.as_string().get());
  }
  return compare(left, right) == 0;
}

bool identical(const Value& wrapped_left, const Value& wrapped_right) {
  const Value& left = wrapped_left.deref();
  const Value& right = wrapped_right.deref();
  if (left.type() != right.type()) return false;
  switch (left.type()) {
    case Type::Undefined:
    case Type::Null: return true;
    case Type::Float: return left.as_float() == right.as_float();
    case Type::String: return same_bytes(left.as_string().get(), right.as_string().get());
    case Type::Array: return arrays_identical(left.as_array(), right.as_array());
    default: return left.bits() == right.bits();
  }
}

}  // namespace phorc
