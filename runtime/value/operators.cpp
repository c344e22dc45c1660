#include "runtime/value/operators.h"

#include <algorithm>
#include <cmath>

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/object/native_properties.h"
#include "runtime/object/overloads.h"
#include "runtime/value/conversions.h"
#include "runtime/value/type_names.h"

namespace phorc {
namespace {

constexpr const char* kSymbols[] = {"+", "-", "*", "/", "%", "**", "<<", ">>", "&", "|", "^"};

bool takes_ints(Operator op) {
  return op == Operator::Modulo || op >= Operator::ShiftLeft;
}

void warn_if_power_of_zero(Operator op, const Value& base, const Value& exponent) {
  if (op == Operator::Power && base.as_number() == 0 && exponent.as_number() < 0 && since_84())
    deprecated("Power of base 0 and negative exponent is deprecated");
}

Value string_operand(const String& text, bool wants_int) {
  Numeric parsed = parse_numeric(text);
  if (parsed.number.is_undefined()) return Value::undefined();
  if (parsed.has_trailing_data) warning("A non-numeric value encountered");
  if (!wants_int || parsed.number.is_int()) return parsed.number;
  Int result = to_int(text);
  if (double(result) != parsed.number.as_float()) {
    deprecated("Implicit conversion from float-string \"{}\" to int loses precision", text);
  }
  return result;
}

// Undefined if the operator does not take this value.
Value number_operand(const Value& value, bool wants_int) {
  switch (value.type()) {
    case Type::Undefined:
    case Type::Null: return 0;
    case Type::Bool:
    case Type::Int: return Int(value.bits());
    case Type::Float: return wants_int ? Value(float_to_int_checked(value.as_float())) : value;
    case Type::String: return string_operand(String(value.as_string()), wants_int);
    case Type::Object: {
      NativeProperties* native = native_properties_of(value.as_object());
      Value number = native ? native->as_number() : Value::undefined();
      return wants_int && number.is_float() ? Value(float_to_int(number.as_float())) : number;
    }
    default: return Value::undefined();
  }
}

// Null unless one of the operands has the operator.
Result<Value> apply_overload(Operator op, const Value& left, const Value& right) {
  for (const Value* operand : {&left, &right}) {
    NativeOverloads* overloads = overloads_in(*operand);
    if (!overloads) continue;
    if (Value result = TRY(overloads->operate(op, Value(left), Value(right))); !result.is_null())
      return result;
  }
  return Value();
}

Result<Value> arithmetic(Operator op, const Value& left, const Value& right) {
  if (Value result = TRY(apply_overload(op, left, right)); !result.is_null()) return result;
  Value a = number_operand(left, takes_ints(op));
  TRY(check_exception());
  Value b = a.is_undefined() ? a : number_operand(right, takes_ints(op));
  TRY(check_exception());
  if (b.is_undefined()) {
    return type_error("Unsupported operand types: {} {} {}", class_or_type_name(left), kSymbols[int(op)],
                      class_or_type_name(right));
  }
  warn_if_power_of_zero(op, a, b);
  Value result = apply_to_numbers(op, a, b);
  if (!result.is_undefined()) return result;
  if (op == Operator::Divide) return throw_exception("DivisionByZeroError", "Division by zero");
  if (op == Operator::Modulo) return throw_exception("DivisionByZeroError", "Modulo by zero");
  return throw_exception("ArithmeticError", "Bit shift by negative number");
}

String bitwise_strings(Operator op, StringView left, StringView right) {
  if (left.size() < right.size()) std::swap(left, right);
  String result(op == Operator::BitOr ? left : left.substr(0, right.size()));
  char* bytes = result.mutable_data();
  for (size_t i = 0; i < right.size(); ++i) bytes[i] = char(apply_to_ints(op, left[i], right[i]).as_int());
  return result;
}

void add_missing_elements(Array& target, const Array& source) {
  if (target.data() == source.data()) return;
  for (auto [key, value] : source.stored()) {
    if (!target.contains(key)) target.set(key, value.copy_as_element());
  }
}

Result<Value> concatenate(const Value& left, const Value& right) {
  String a = TRY(to_string(left));
  String b = TRY(to_string(right));
  return a.empty() ? b : b.empty() ? a : String::concat(a, b);
}

// "Az" becomes "Ba", and "zz" becomes "aaa".
String increment_text(String text) {
  char* bytes = text.mutable_data();
  for (size_t i = text.size(); i-- > 0;) {
    char& c = bytes[i];
    if (c != 'z' && c != 'Z' && c != '9') {
      if (is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) < 'z')) ++c;
      return text;
    }
    c = c == '9' ? '0' : char(c - 25);
  }
  return String::concat(bytes[0] == '0' ? "1" : text.view().substr(0, 1), text);
}

void deprecate_text_step(StringView text, bool up) {
  auto is_alphanumeric = [](char c) { return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z'); };
  if (!up) {
    deprecated(text.empty() ? "Decrement on empty string is deprecated as non-numeric"
                            : "Decrement on non-numeric string has no effect and is deprecated");
  } else if (since_85()) {
    deprecated("Increment on non-numeric string is deprecated, use str_increment() instead");
  } else if (text.empty() || !std::ranges::all_of(text, is_alphanumeric)) {
    deprecated("Increment on non-alphanumeric string is deprecated");
  }
}

Value step_without_effect(Value value, bool up) {
  if (since_83()) {
    warning("{} on type {} has no effect, this will change in the next major version of PHP",
            up ? "Increment" : "Decrement", basic_type_name(value));
  }
  return value;
}

Result<Value> step(const Value& value, bool up) {
  switch (value.type()) {
    case Type::Int:
    case Type::Float: return apply_to_numbers(Operator::Add, value, up ? 1 : -1);
    case Type::Undefined:
    case Type::Null: return up ? Value(1) : step_without_effect(Value(), up);
    case Type::Bool: return step_without_effect(value, up);
    case Type::String: {
      String text = value.as_string();
      Numeric parsed = parse_numeric(text);
      if (parsed.is_numeric()) return step(parsed.number, up);
      if (since_83()) deprecate_text_step(text, up);
      TRY(check_exception());
      if (text.empty()) return up ? Value("1") : Value(-1);
      return up ? increment_text(std::move(text)) : text;
    }
    default:
      if (Value result = TRY(apply_overload(up ? Operator::Add : Operator::Subtract, value, 1));
          !result.is_null())
        return result;
      return type_error("Cannot {} {}", up ? "increment" : "decrement", type_name(value));
  }
}

}  // namespace

double float_power(double base, double exponent) {
  return std::pow(base, exponent);
}

Value int_power(Int base, Int exponent) {
  if (exponent < 0) return float_power(double(base), double(exponent));
  // Squares and multiplies; from the first overflow on, the rest is done in floats.
  Int result = 1;
  while (exponent > 0) {
    Int product = 0;
    if (exponent % 2 != 0) {
      --exponent;
      if (__builtin_mul_overflow(result, base, &product)) {
        return double(result) * double(base) * float_power(double(base), double(exponent));
      }
      result = product;
    } else {
      exponent /= 2;
      if (__builtin_mul_overflow(base, base, &product)) {
        return double(result) * float_power(double(base) * double(base), double(exponent));
      }
      base = product;
    }
  }
  return result;
}

Result<Value> apply(Operator op, const Value& left, const Value& right) {
  if (is_step(op)) return step(left, is_increment(op));
  if (op == Operator::Concat) return concatenate(left, right);
  if (op == Operator::Power && left.is_number() && right.is_number()) return arithmetic(op, left, right);
  if (Value result = apply_to_numbers(op, left, right); !result.is_undefined()) return result;
  if (op == Operator::Add && left.is_array() && right.is_array()) {
    Array sum = left.as_array();
    add_missing_elements(sum, right.as_array());
    return sum;
  }
  if (op >= Operator::BitAnd && left.is_string() && right.is_string()) {
    return bitwise_strings(op, left.as_string(), right.as_string());
  }
  return arithmetic(op, left, right);
}

bool apply_in_place(Operator op, Value& target, const Value& right) {
  if (op == Operator::Concat && target.is_string()) {
    if (right.is_string()) {
      target.as_string().append(right.as_string());
    } else if (right.is_int()) {
      target.as_string().append(IntText(right.as_int()).view());
    }
    return right.is_string() || right.is_int();
  }
  if (op == Operator::Add && target.is_array() && right.is_array()) {
    add_missing_elements(target.as_array(), right.as_array());
    return true;
  }
  return false;
}

Result<Value> bit_not(const Value& value) {
  if (value.is_number()) return ~number_operand(value, true).as_int();
  if (NativeOverloads* overloads = overloads_in(value)) {
    if (Value result = TRY(overloads->complement()); !result.is_null()) return result;
  }
  if (!value.is_string()) return type_error("Cannot perform bitwise not on {}", type_name(value));
  String result = value.as_string();
  std::transform(value.as_string().begin(), value.as_string().end(), result.mutable_data(),
                 [](char c) { return char(~c); });
  return result;
}

String join(Arguments parts) {
  size_t length = 0;
  for (const Value& part : parts) length += part.is_string() ? part.as_string().size() : 20;
  String result = String::uninitialized(length);
  char* cursor = result.get()->bytes();
  auto put = [&](StringView text) {
    short_bytes::copy(std::exchange(cursor, cursor + text.size()), text.data(), text.size());
  };
  for (const Value& part : parts)
    part.is_string() ? put(part.as_string()) : put(IntText(part.as_int()).view());
  if (cursor != result.end()) result.resize(cursor - result.data());
  return result;
}

}  // namespace phorc
