// The functions that answer a question about an array.
#include "extensions/standard/array/queries.stub.h"

#include "extensions/random/generators.h"
#include "extensions/random/selection.h"
#include "extensions/standard/array/elements.h"
#include "parser/language_level.h"
#include "runtime/call/repeated_call.h"
#include "runtime/object/native_properties.h"
#include "runtime/object/overloads.h"
#include "runtime/value/compare.h"
#include "runtime/value/operators.h"

namespace phorc::ext {
namespace {

using Position = Array::Position;

Int count_recursively(Array array) {
  check_native_stack();
  RecursionGuard guard(array.data());
  if (guard.is_recursive()) {
    builtin_warning("Recursion detected");
    return 0;
  }
  Int total = Int(array.size());
  for (auto [key, value] : array) total += value.is_array() ? count_recursively(value.as_array()) : 0;
  return total;
}

Position find_where(const Array& array, auto matches) {
  for (Position position = 0; position < array.end_position(); ++position) {
    Borrowed element = array.value_at(position);
    if (element && matches(element->deref())) return position;
  }
  return array.end_position();
}

Position find_value(const Array& array, const Value& needle, bool strict) {
  if (needle.is_int()) {
    if (std::span<const Int> numbers = ints_of(array); !numbers.empty()) {
      return std::find(numbers.begin(), numbers.end(), needle.as_int()) - numbers.begin();
    }
    return find_where(array, [&](const Value& value) {
      return value.is_int() ? value.as_int() == needle.as_int() : !strict && loosely_equal(needle, value);
    });
  }
  if (needle.is_string() && (strict || !parse_numeric(needle.as_string()).is_numeric())) {
    const StringData* text = needle.as_string().get();
    return find_where(array, [&](const Value& value) {
      return value.is_string() ? same_bytes(text, value.as_string().get())
                               : !strict && loosely_equal(needle, value);
    });
  }
  return find_where(array,
                    [&](const Value& value) { return (strict ? identical : loosely_equal)(needle, value); });
}

int compare_quickly(const Value& left, const Value& right) {
  return left.is_int() && right.is_int() ? three_way(left.as_int(), right.as_int()) : compare(left, right);
}

// The first of the least values if `kSign` is -1, of the greatest if it is 1.
template <int kSign>
Result<Value> extreme(const Value& first, Arguments rest) {
  if (!rest.empty()) {
    const Value* best = &first;
    for (const Value& value : rest) {
      if (compare_quickly(value, *best) == kSign) best = &value;
    }
    return *best;
  }
  TRY(require_array(first, 1));
  const Array& array = first.as_array();
  if (array.empty()) return argument_error(1, "must contain at least one element");
  if (std::span<const Int> numbers = ints_of(array); !numbers.empty()) {
    Int best = numbers[0];
    for (Int number : numbers) best = kSign < 0 ? std::min(best, number) : std::max(best, number);
    return best;
  }
  Value best = Value::undefined();
  for (auto [key, value] : array) {
    if (best.is_undefined() || compare_quickly(best, value) == -kSign) best = value;
  }
  return best;
}

// What an element that is no number adds to a sum or a product. Undefined if it is left out.
Value number_to_fold(const Value& value, StringView operation) {
  Value number = Value::undefined();
  bool is_supported = !value.is_array() && !value.is_resource();
  if (value.is_string()) {
    Numeric parsed = parse_numeric(value.as_string());
    is_supported = !parsed.number.is_undefined();
    number = is_supported ? parsed.number : Value(0);
    if (is_supported && parsed.has_trailing_data && since_83()) warning("A non-numeric value encountered");
  } else if (value.is_object()) {
    if (NativeData* native = since_83() ? value.as_object()->native() : nullptr) {
      NativeProperties* properties = native_properties_of(value.as_object());
      number = properties ? properties->as_number() : native->cast(Type::Int);
    }
    is_supported = number.is_number();
  } else if (!value.is_array()) {
    number = to_int(value);
  }
  if (!is_supported && since_83())
    builtin_warning("{} is not supported on type {}", operation, type_name(value));
  return number;
}

// The key and the value of the first element for which the callback answers `wanted`. Nulls if there is none.
Result<std::pair<Value, Value>> find_by_callback(const Array& array, const Callable& callback, bool wanted) {
  RepeatedCall test(callback);
  for (auto [key, value] : array) {
    if (to_bool(TRY(test(value, key.to_value()))) == wanted) return std::pair(key.to_value(), Value(value));
  }
  return std::pair<Value, Value>();
}

template <Operator kOperator>
Value fold_numbers(const Array& array, Value total) {
  for (auto [key, value] : array) {
    if (value.is_number()) [[likely]] {
      total.initialize(apply_to_numbers(kOperator, total, value));
    } else if (Value number =
                   number_to_fold(Value(value), kOperator == Operator::Add ? "Addition" : "Multiplication");
               number.is_number()) {
      total = apply_to_numbers(kOperator, total, number);
    }
  }
  return total;
}

}  // namespace

Result<Int> count(const Value& value, Int mode) {
  if (mode != 0 && mode != 1) return argument_error(2, "must be either COUNT_NORMAL or COUNT_RECURSIVE");
  if (value.is_array()) return mode == 0 ? Int(value.as_array().size()) : count_recursively(value.as_array());
  if (Function* method = value.is_object() ? value.as_object()->cls->magic.count : nullptr)
    return to_int(TRY(call_method(value.as_object(), *method)));
  if (const NativeOverloads* overloads = overloads_in(value); overloads && overloads->is_countable())
    return overloads->count();
  return argument_type_error(1, "must be of type Countable|array, {} given", type_name(value));
}

Result<bool> in_array(const Value& needle, const Array& haystack, bool strict) {
  return find_value(haystack, needle, strict) != haystack.end_position();
}

Result<Value> array_search(const Value& needle, const Array& haystack, bool strict) {
  Position position = find_value(haystack, needle, strict);
  return position == haystack.end_position() ? Value(false) : haystack.key_at(position).to_value();
}

Result<bool> array_key_exists(const Value& key, const Array& array) {
  if (key.is_int() || key.is_string()) return array.contains(as_key(key));
  if (key.is_null() && since_85()) {
    deprecated(
        "Using null as the key parameter for array_key_exists() is deprecated, use an empty string instead");
    return array.contains("");
  }
  return array.contains(as_key(TRY(to_key_value(key))));
}

Result<Value> array_key_first(const Array& array) {
  return array.empty() ? Value() : array.key_at(array.seek(0)).to_value();
}

Result<Value> array_key_last(const Array& array) {
  return array.empty() ? Value() : array.key_at(array.seek_back(array.end_position())).to_value();
}

Result<Value> array_first(const Array& array) {
  return array.empty() ? Value() : Value(array.value_at(array.seek(0))->deref());
}

Result<Value> array_last(const Array& array) {
  return array.empty() ? Value() : Value(array.value_at(array.seek_back(array.end_position()))->deref());
}

Result<Value> array_find(const Array& array, const Callable& callback) {
  return TRY(find_by_callback(array, callback, true)).second;
}

Result<Value> array_find_key(const Array& array, const Callable& callback) {
  return TRY(find_by_callback(array, callback, true)).first;
}

Result<bool> array_any(const Array& array, const Callable& callback) {
  return !TRY(find_by_callback(array, callback, true)).first.is_null();
}

Result<bool> array_all(const Array& array, const Callable& callback) {
  return TRY(find_by_callback(array, callback, false)).first.is_null();
}

Result<bool> array_is_list(const Array& array) {
  return array.is_list();
}

Result<Value> min(const Value& value, Arguments values) {
  return extreme<-1>(value, values);
}
Result<Value> max(const Value& value, Arguments values) {
  return extreme<1>(value, values);
}

Result<Value> array_sum(const Array& array) {
  if (std::span<const double> numbers = floats_of(array); !numbers.empty()) {
    double total = 0;
    for (double number : numbers) total += number;
    return total;
  }
  Int total = 0;
  bool overflows = false;
  for (Int number : ints_of(array)) overflows |= __builtin_add_overflow(total, number, &total);
  return overflows || ints_of(array).empty() ? fold_numbers<Operator::Add>(array, 0) : Value(total);
}

Result<Value> array_product(const Array& array) {
  return fold_numbers<Operator::Multiply>(array, 1);
}

Result<Value> array_rand(const Array& array, Int num) {
  MersenneTwister& generator = default_generator();
  return pick_keys(array, num,
                   [&](uint64_t limit) -> Result<uint64_t> { return generator.between(0, Int(limit)); });
}

}  // namespace phorc::ext
