#include "compiler/analysis/arithmetic.h"

#include <cmath>
#include <optional>

#include "compiler/analysis/literals.h"

namespace phorc::compiler {
namespace {

using ast::BinaryOp;

// Ints up to this size are exact as floats.
constexpr int64_t kExactLimit = int64_t{1} << 53;

bool is_number(Context& context, Node* node) {
  literal_kind(context, node);
  return node->is(Kind::Int) || node->is(Kind::Float);
}

double as_float(const Node* node) {
  return node->is(Kind::Int) ? static_cast<double>(node->integer) : node->number;
}

bool become_int(Node* node, int64_t value) {
  *node = {.kind = Kind::Int, .line = node->line, .end_line = node->end_line, .integer = value};
  return true;
}

bool become_float(Node* node, double value) {
  if (!std::isfinite(value)) return false;
  *node = {.kind = Kind::Float, .line = node->line, .end_line = node->end_line, .number = value};
  return true;
}

bool become_bool(Context& context, Node* node, bool value) {
  Node* name = context.arena.make(Kind::Name, node->line);
  name->text = value ? "true" : "false";
  *node = *context.arena.make(Kind::Constant, node->line, {name});
  return true;
}

std::optional<int64_t> power(int64_t base, int64_t exponent) {
  if (exponent < 0 || exponent > 63) return std::nullopt;
  int64_t result = 1;
  while (exponent-- > 0) {
    if (__builtin_mul_overflow(result, base, &result)) return std::nullopt;
  }
  return result;
}

std::optional<int64_t> apply_to_ints(BinaryOp op, int64_t left, int64_t right) {
  int64_t result = 0;
  auto unless = [&](bool overflowed) { return overflowed ? std::nullopt : std::optional(result); };
  bool is_shift_count = right >= 0 && right < 64;
  switch (op) {
    case BinaryOp::Add: return unless(__builtin_add_overflow(left, right, &result));
    case BinaryOp::Subtract: return unless(__builtin_sub_overflow(left, right, &result));
    case BinaryOp::Multiply: return unless(__builtin_mul_overflow(left, right, &result));
    case BinaryOp::Divide: return right > 0 && left % right == 0 ? std::optional(left / right) : std::nullopt;
    case BinaryOp::Modulo: return right > 0 ? std::optional(left % right) : std::nullopt;
    case BinaryOp::Power: return power(left, right);
    case BinaryOp::ShiftLeft: return is_shift_count ? std::optional(left << right) : std::nullopt;
    case BinaryOp::ShiftRight: return is_shift_count ? std::optional(left >> right) : std::nullopt;
    case BinaryOp::BitwiseAnd: return left & right;
    case BinaryOp::BitwiseOr: return left | right;
    case BinaryOp::BitwiseXor: return left ^ right;
    default: return std::nullopt;
  }
}

std::optional<double> apply_to_floats(BinaryOp op, double left, double right) {
  switch (op) {
    case BinaryOp::Add: return left + right;
    case BinaryOp::Subtract: return left - right;
    case BinaryOp::Multiply: return left * right;
    case BinaryOp::Divide: return right != 0 ? std::optional(left / right) : std::nullopt;
    default: return std::nullopt;
  }
}

std::optional<bool> relate(BinaryOp op, double left, double right) {
  switch (op) {
    case BinaryOp::Equal: return left == right;
    case BinaryOp::NotEqual: return left != right;
    case BinaryOp::Less: return left < right;
    case BinaryOp::LessOrEqual: return left <= right;
    case BinaryOp::Greater: return left > right;
    case BinaryOp::GreaterOrEqual: return left >= right;
    default: return std::nullopt;
  }
}

bool is_exact_float(const Node* node) {
  return node->is(Kind::Float) || (node->integer >= -kExactLimit && node->integer <= kExactLimit);
}

bool fold_binary(Context& context, Node* node) {
  auto op = node->as<BinaryOp>();
  Node* left = node->child(0);
  Node* right = node->child(1);
  if (!is_number(context, right) || !is_number(context, left)) return false;
  bool has_ints = left->is(Kind::Int) && right->is(Kind::Int);
  if (auto exact = has_ints ? apply_to_ints(op, left->integer, right->integer) : std::nullopt)
    return become_int(node, *exact);
  if (!is_exact_float(left) || !is_exact_float(right)) return false;
  if (auto outcome = relate(op, as_float(left), as_float(right))) return become_bool(context, node, *outcome);
  if (has_ints && (op != BinaryOp::Divide || right->integer <= 0)) return false;
  std::optional<double> result = apply_to_floats(op, as_float(left), as_float(right));
  return result && become_float(node, *result);
}

bool fold_unary(Context& context, Node* node) {
  Node* operand = node->child(0);
  auto op = node->as<ast::UnaryOp>();
  if (op == ast::UnaryOp::Not) {
    LiteralId value = fold(context, operand);
    return value != kNone && become_bool(context, node, !context.unit.is_true(value));
  }
  if (!is_number(context, operand)) return false;
  if (op == ast::UnaryOp::BitwiseNot) return operand->is(Kind::Int) && become_int(node, ~operand->integer);
  int sign = op == ast::UnaryOp::Minus ? -1 : 1;
  if (operand->is(Kind::Float)) return become_float(node, sign * operand->number);
  return operand->integer != INT64_MIN && become_int(node, sign * operand->integer);
}

}  // namespace

bool fold_arithmetic(Context& context, Node* node) {
  return node->is(Kind::Unary) ? fold_unary(context, node) : fold_binary(context, node);
}

}  // namespace phorc::compiler
