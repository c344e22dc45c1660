#include "orc/emit/emitter.h"

namespace phorc::orc {

using namespace bytecode;

// The object in an operand, which is of the class that the Op expects.
Datum Emitter::checked_object(int operand, OnFailure on_failure) {
  Datum object = expect(input(operand), kObjectTag, on_failure);
  require_details(object, node_->inputs[operand]->type, node_->object, [&] { return failure(on_failure); });
  return object;
}

Datum Emitter::read_slot(const Datum& object) {
  if (object.allocation) return fields_[object.allocation][node_->property.property->slot];
  return load(a_.offset(object.payload, node_->property.offset), kVariableTags);
}

void Emitter::write_slot(const Datum& object, const Datum& value, bool keeps_tag) {
  if (object.allocation) {
    fields_[object.allocation][node_->property.property->slot] = value;
  } else if (keeps_tag) {
    a_.store(value.payload, object.payload, node_->property.offset);
  } else {
    store(value, a_.offset(object.payload, node_->property.offset));
  }
}

void Emitter::emit_property(const Node& op) {
  bool reads = op.is_op(Opcode::ReadProperty);
  Datum object = checked_object(kB, reads ? OnFailure::Exit : OnFailure::Fallback);
  if (reads) {
    Datum value = expect_loaded(read_slot(object), op.result.tags);
    if (!op.is_borrowed) retain(value);
    complete(value);
  } else if (op.is_op(Opcode::FetchProperty)) {
    expect(read_slot(object), kArrayTag | kObjectTag, OnFailure::Fallback);
    complete(
        expect_result({kIndirectTag, a_.offset(object.payload, op.property.offset)}, OnFailure::Fallback));
  } else if (op.is_op(Opcode::ModifyProperty)) {
    complete(modify(read_slot(object), op.property.writable_types,
                    [&](const Datum& value) { write_slot(object, value, true); }));
  } else {
    emit_assign_property(op, object);
  }
}

void Emitter::emit_assign_property(const Node& op, const Datum& object) {
  const TypeConstraint& type = op.property.property->type;
  require_type(kD, type);
  Datum result = op.home != 0 ? expect_result(input(kD), OnFailure::Fallback) : Datum{kNullTag};
  Datum held = read_slot(object);
  Datum old = expect(held, op.replaced, OnFailure::Fallback);
  // A slot that was unset may call for __set, unlike one that was never initialized.
  if (op.replaced & kUndefinedTag && !object.allocation) {
    Ref was_unset = a_.compare(Condition::Equal, held.payload, ObjectData::kUnsetSlot);
    a_.require(a_.invert(a_.compute(Arithmetic::And, has_tag(old, kUndefinedTag), was_unset)),
               failure(OnFailure::Fallback));
  }
  Datum value = op.gives_away ? input(kD) : own(kD);
  write_slot(object, value, (value.tags == kIntTag || value.tags == kFloatTag) && old.tags == value.tags);
  complete(result, &old);
}

void Emitter::emit_copy(const Node& op) {
  int operand = op.sends_value ? kC : op.inputs[kD] ? kD : kB;
  Datum value = op.equivalent ? use(op.equivalent) : expect_result(input(operand), OnFailure::Exit);
  is_moved_[operand] = !op.equivalent && op.step->kind(operand) == OperandKind::Temp;
  if (!is_moved_[operand] && !op.is_borrowed) retain(value);
  complete(value);
}

}  // namespace phorc::orc
