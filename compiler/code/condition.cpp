// Expressions that choose between operands, and isset.

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

const char* ambiguous_nesting(const Node* node) {
  const Node* inner = node->child(0);
  if (!inner->is(Kind::Conditional) || inner->has(ast::flag::kParenthesized)) return nullptr;
  bool is_short = node->child(1) == nullptr;
  if (inner->child(1) == nullptr) {
    if (is_short) return nullptr;
    return "`a ?: b ? c : d` is not supported. Use either `(a ?: b) ? c : d` or `a ?: (b ? c : d)`";
  }
  if (is_short)
    return "`a ? b : c ?: d` is not supported. Use either `(a ? b : c) ?: d` or `a ? b : (c ?: d)`";
  return "`a ? b : c ? d : e` is not supported. Use either `(a ? b : c) ? d : e` or `a ? b : (c ? d : e)`";
}

}  // namespace

void Generator::branch(Node* condition, bool when, Label target) {
  expression(condition, Destination::branch(when, target));
}

// A destination that each of several paths can deliver to.
Destination Generator::shared_destination(Destination destination) {
  return destination.is_anywhere() ? Destination::into(out_.reserve()) : destination;
}

Operand Generator::logical(Node* node, Destination destination) {
  bool deciding = node->is(Kind::Or);
  // PHP reports no errors in an operand that is never evaluated.
  if (skipped_operand(context_, node) != nullptr) return out_.deliver(destination, boolean(deciding));
  if (destination.is_branch() && destination.branches_when() == deciding) {
    expression(node->child(0), destination);
    return expression(node->child(1), destination);
  }
  Label decided = out_.new_label();
  if (destination.is_branch() || destination.is_nowhere()) {
    branch(node->child(0), deciding, decided);
    expression(node->child(1), destination);
    out_.bind(decided);
    return {};
  }
  destination = shared_destination(destination);
  Label end = out_.new_label();
  branch(node, deciding, decided);
  out_.deliver(destination, boolean(!deciding));
  out_.jump(end);
  out_.bind(decided);
  out_.deliver(destination, boolean(deciding));
  out_.bind(end);
  return destination.operand;
}

Operand Generator::conditional(Node* node, Destination destination) {
  if (const char* message = ambiguous_nesting(node)) error("Unparenthesized {}", message);
  if (node->child(1) == nullptr) return first_usable(node, Opcode::IsTrue, destination);
  destination = shared_destination(destination);
  Label otherwise = out_.new_label();
  Label end = out_.new_label();
  branch(node->child(0), false, otherwise);
  expression(node->child(1), destination);
  out_.jump(end);
  out_.bind(otherwise);
  Operand result = expression(node->child(2), destination);
  out_.bind(end);
  return result;
}

// `a ?? b` and `a ?: b`.
Operand Generator::first_usable(Node* node, Opcode test, Destination destination) {
  Node* first = node->child(0);
  Node* second = node->children.back();
  Label end = out_.new_label();
  if (is_local(first)) {
    destination = shared_destination(destination);
    Operand variable = expression(first);
    Label otherwise = out_.new_label();
    out_.emit(Destination::branch(false, otherwise), {test, variable});
    out_.deliver(destination, variable);
    out_.jump(end);
    out_.bind(otherwise);
    Operand result = expression(second, destination);
    out_.bind(end);
    return result;
  }
  Operand result = out_.temporary_for(destination);
  if (test == Opcode::IsSet && is_variable(first)) {
    chain(first, Use::Quiet, Destination::into(result));
  } else {
    expression_into(first, result);
  }
  out_.emit(Destination::branch(true, end), {test, result.kept()});
  out_.free_here(result);
  expression_into(second, result);
  out_.bind(end);
  return out_.deliver(destination, result);
}

Operand Generator::isset(Node* node, Destination destination) {
  Node* subject = node->child(0);
  bool is_empty = node->is(Kind::Empty);
  if (!is_variable(subject)) {
    if (!is_empty) {
      error(
          "Cannot use isset() on the result of an expression (you can use \"null !== expression\" instead)");
    }
    return out_.emit(destination, {.opcode = Opcode::IsTrue, .b = expression(subject), .mode = kNegate});
  }
  if (is_globals(subject)) return out_.deliver(destination, boolean(!is_empty));
  if (subject->is(Kind::Dim) && subject->child(1) == nullptr) error("Cannot use [] for reading");
  uint8_t mode = is_empty ? kNegate | kNotEmpty : 0;
  if (!is_short_circuited(subject)) return test_variable(subject, mode, destination);
  Operand result = out_.temporary_for(destination);
  Label outer = std::exchange(chain_end_, out_.new_label());
  test_variable(subject, mode, Destination::into(result));
  end_chain(outer, result, boolean(is_empty));
  return out_.deliver(destination, result);
}

Operand Generator::test_variable(Node* variable, uint8_t mode, Destination destination) {
  if (is_this(variable)) return out_.emit(destination, {Opcode::IsSet, this_operand(1), {}, {}, mode});
  Path path(steps_);
  prepare(variable, Use::Quiet, path);
  if (path.empty() || path.last().kind == Step::Kind::Variable) {
    Operand value = path.empty() ? path.base : read(path, Use::Quiet, Destination::anywhere());
    return out_.emit(destination, {Opcode::IsSet, value, {}, {}, mode});
  }
  Operand container = read_steps(path, path.size() - 1, Use::Quiet, Destination::anywhere());
  out_.line = path.last().line;
  return out_.emit(destination, {opcodes_for(path.last()).is_set, container, path.last().key, {}, mode});
}

}  // namespace phorc::compiler
