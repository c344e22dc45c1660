#pragma once

#include "compiler/instruction.h"
#include "runtime/value/value.h"

// The operators on ints and floats, free of any other state, so that the interpreter's fast paths and the
// constant folder share them. Each gives undefined where PHP throws or converts.
namespace phorc {

using bytecode::Operator;

Value int_power(Int base, Int exponent);
double float_power(double base, double exponent);

[[gnu::always_inline]] inline Value apply_to_floats(Operator op, double left, double right) {
  switch (op) {
    case Operator::Add: return left + right;
    case Operator::Subtract: return left - right;
    case Operator::Multiply: return left * right;
    case Operator::Divide: return right == 0 ? Value::undefined() : Value(left / right);
    case Operator::Power: return float_power(left, right);
    default: return Value::undefined();
  }
}

[[gnu::always_inline]] inline Value apply_to_ints(Operator op, Int left, Int right) {
  Int result = 0;
  switch (op) {
    case Operator::Add:
      if (__builtin_add_overflow(left, right, &result)) [[unlikely]]
        break;
      return result;
    case Operator::Subtract:
      if (__builtin_sub_overflow(left, right, &result)) [[unlikely]]
        break;
      return result;
    case Operator::Multiply:
      if (__builtin_mul_overflow(left, right, &result)) [[unlikely]]
        break;
      return result;
    case Operator::Divide:
      if (right == 0 || (right == -1 && left == INT64_MIN) || left % right != 0) break;
      return left / right;
    case Operator::Modulo: return right == 0 ? Value::undefined() : Value(right == -1 ? 0 : left % right);
    case Operator::Power: return int_power(left, right);
    case Operator::ShiftLeft:
      return right < 0 ? Value::undefined() : Value(right > 63 ? 0 : Int(uint64_t(left) << right));
    case Operator::ShiftRight:
      return right < 0 ? Value::undefined() : Value(left >> (right > 63 ? 63 : right));
    case Operator::BitAnd: return left & right;
    case Operator::BitOr: return left | right;
    case Operator::BitXor: return left ^ right;
    default: return Value::undefined();
  }
  return apply_to_floats(op, double(left), double(right));
}

[[gnu::always_inline]] inline Value apply_to_numbers(Operator op, const Value& left, const Value& right) {
  if (left.is_int()) {
    if (right.is_int()) [[likely]]
      return apply_to_ints(op, left.as_int(), right.as_int());
    if (right.is_float()) return apply_to_floats(op, double(left.as_int()), right.as_float());
  } else if (left.is_float()) {
    if (right.is_float()) [[likely]]
      return apply_to_floats(op, left.as_float(), right.as_float());
    if (right.is_int()) return apply_to_floats(op, left.as_float(), double(right.as_int()));
  }
  return Value::undefined();
}

constexpr bool is_step(Operator op) {
  return op >= Operator::PreIncrement;
}
constexpr bool is_postfix(Operator op) {
  return op >= Operator::PostIncrement;
}
constexpr bool is_increment(Operator op) {
  return op == Operator::PreIncrement || op == Operator::PostIncrement;
}

}  // namespace phorc
