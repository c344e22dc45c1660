#include "orc/emit/emitter.h"

namespace phorc::orc {

using namespace bytecode;

// The object in an operand, which is of the class that the Op expects, if it expects one.
Ref Emitter::checked_object(int operand, OnFailure on_failure) {
  Ref object = expect(input(operand), kObjectTag, on_failure).payload;
  if (const Class* expected = node_->property.cls) {
    Ref cls = a_.load(Width::Pointer, object, PHORC_OFFSET(ObjectData, cls));
    a_.require(a_.compare(Condition::Equal, cls, a_.address(expected)), failure(on_failure));
  }
  return object;
}

// Falls back unless the value passes by its tag, or is of the last class that passed.
void Emitter::require_type(const Datum& value, const TypeConstraint& type) {
  Tags passing = type.is_declared() ? type.bits & kMixedBits : kValueTags;
  if (value.is(passing)) return;
  Label passed = a_.make_label();
  Label other = a_.make_label();
  a_.branch(has_tag(value, passing), passed, other);
  a_.place(other);
  Ref object = expect(limit(value, ~passing), kObjectTag, OnFailure::Fallback).payload;
  Ref accepted = a_.load(Width::Pointer, a_.address(&type), PHORC_OFFSET(TypeConstraint, accepted_class));
  Ref is_accepted =
      a_.compare(Condition::Equal, a_.load(Width::Pointer, object, PHORC_OFFSET(ObjectData, cls)), accepted);
  a_.branch(is_accepted, passed, failure(OnFailure::Fallback), Odds::Likely);
  a_.place(passed);
}

void Emitter::emit_property(const Node& op) {
  bool reads = op.is_op(Opcode::ReadProperty);
  Ref slot = a_.offset(checked_object(kB, reads ? OnFailure::Exit : OnFailure::Fallback), op.property.offset);
  if (reads) {
    Datum value = expect_loaded(load(slot, kVariableTags), op.result.tags);
    if (!op.is_borrowed) retain(value);
    complete(value);
  } else if (op.is_op(Opcode::FetchProperty)) {
    expect(load(slot, kVariableTags), kArrayTag | kObjectTag, OnFailure::Fallback);
    complete(expect_result({kIndirectTag, slot}, OnFailure::Fallback));
  } else if (op.is_op(Opcode::ModifyProperty)) {
    complete(modify_at(slot, op.property.writable_types));
  } else {
    emit_assign_property(op, slot);
  }
}

void Emitter::emit_assign_property(const Node& op, Ref slot) {
  const Property& property = *op.property.property;
  require_type(input(kD), property.type);
  Datum result = op.home != 0 ? expect_result(input(kD), OnFailure::Fallback) : Datum{kNullTag};
  // A slot that was unset may call for __set, unlike one that was never initialized.
  if (property.type.is_declared()) {
    Datum held = load(slot, kVariableTags);
    Ref was_unset = a_.compare(Condition::Equal, held.payload, ObjectData::kUnsetSlot);
    a_.require(a_.invert(a_.compute(Arithmetic::And, has_tag(held, kUndefinedTag), was_unset)),
               failure(OnFailure::Fallback));
  }
  Datum old = replace_at(
      slot, (property.has(kReadonly) ? 0 : kValueTags) | (property.type.is_declared() ? kUndefinedTag : 0));
  complete(result, &old);
}

// A Receive or a CheckReturn of a class type.
void Emitter::emit_type_check(const Node& op) {
  const Function& function = activation_->function;
  Datum value = input(kB);
  if (op.is_op(Opcode::Receive)) {
    require_type(value, function.parameters[op.step->operands[kC]].type);
    return define(*op.outputs[0], value, is_stored(op.outputs[0]->home));
  }
  require_type(value, function.return_type);
  value = expect_result(value, OnFailure::Fallback);
  own(kB);
  complete(value);
}

void Emitter::emit_copy(const Node& op) {
  int operand = op.sends_value ? kC : op.inputs[kD] ? kD : kB;
  Datum value = expect_result(input(operand), OnFailure::Exit);
  is_moved_[operand] = op.step->kind(operand) == OperandKind::Temp;
  if (!is_moved_[operand]) retain(value);
  complete(value);
}

}  // namespace phorc::orc
