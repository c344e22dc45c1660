// Loops have their test at the bottom, so that an iteration takes one jump.

#include "compiler/code/generator.h"

namespace phorc::compiler {

void Generator::loop(Node* node, std::span<Node* const> conditions, std::span<Node* const> steps,
                     Node* body) {
  Label head = out_.new_label();
  Label test = out_.new_label();
  if (!node->is(Kind::DoWhile) && !conditions.empty()) out_.jump(test);
  enter_region(Region::Kind::Loop, node);
  out_.bind_loop(head);
  statement(body);
  Region region = leave_region();
  out_.bind(region.on_continue);
  for (Node* step : steps) discard(step);
  out_.bind(test);
  if (conditions.empty()) {
    out_.jump(head);
  } else {
    for (Node* condition : conditions.first(conditions.size() - 1)) discard(condition);
    branch(conditions.back(), true, head);
  }
  out_.bind(region.on_break);
}

Operand Generator::foreach_subject(Node* subject, bool by_reference) {
  if (!by_reference) return expression(subject);
  // An undefined variable warns.
  if (is_local(subject)) discard(subject);
  if (is_variable(subject) && is_writable(subject)) return reference(subject);
  if (!is_call(subject)) return out_.to_temporary(expression(subject));
  return out_.to_temporary(chain(subject, Use::Read, Destination::anywhere(), Result::MaybeReference));
}

void Generator::foreach_assign(Node* target, Opcode opcode, Register iterator, bool by_reference) {
  Operation fetch{opcode, Operand::number(iterator)};
  fetch.mode = by_reference || (target->is(Kind::Array) && binds_reference(target));
  if (is_local(target) && !by_reference) {
    out_.emit(Destination::into(local(variable_name(target))), fetch);
    return;
  }
  Operand value = out_.emit(Destination::anywhere(), fetch);
  if (target->is(Kind::Array)) {
    destructure(target, value.kept(), target->as<ast::ArraySyntax>());
    out_.free(value);
  } else if (by_reference) {
    bind(target, value);
  } else {
    assign(target, value);
  }
}

void Generator::foreach_statement(Node* node) {
  Node* value = node->child(1);
  Node* key = node->child(2);
  if (key != nullptr && key->is(Kind::Reference)) return error("Key element cannot be a reference");
  if (key != nullptr && key->is(Kind::Array)) return error("Cannot use list as key element");
  bool by_reference = value->is(Kind::Reference) || (value->is(Kind::Array) && binds_reference(value));
  if (value->is(Kind::Reference)) value = value->child(0);

  Operand subject = foreach_subject(node->child(0), by_reference);
  out_.release(subject);
  Register iterator = out_.reserve(2);
  Operand state = Operand::number(iterator);
  out_.append({}, {Opcode::IteratorStart, state, subject, {}, static_cast<uint8_t>(by_reference)});
  enter_region(Region::Kind::Foreach, node, state);
  Label head = out_.new_label();
  out_.jump(regions_.back().on_continue);
  out_.bind_loop(head);
  foreach_assign(value, Opcode::IteratorValue, iterator, by_reference);
  if (key != nullptr) foreach_assign(key, Opcode::IteratorKey, iterator, false);
  statement(node->child(3));

  Region region = leave_region();
  out_.line = node->line;
  out_.bind(region.on_continue);
  out_.emit(Destination::branch(true, head), {Opcode::IteratorNext, state});
  out_.bind(region.on_break);
  out_.emit({Opcode::IteratorEnd, state});
  out_.release(iterator, 2);
}

}  // namespace phorc::compiler
