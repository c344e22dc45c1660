#include "orc/emit/emitter.h"
#include "orc/emit/support.h"

namespace phorc::orc {

using namespace bytecode;

// The object in an operand, which is of the one class that the site has seen.
Ref Emitter::checked_object(int operand, OnFailure on_failure) {
  Ref object = expect(input(operand), kObjectTag, on_failure).payload;
  Ref cls = a_.load(Width::Pointer, object, PHORC_OFFSET(ObjectData, cls));
  a_.require(a_.compare(Condition::Equal, cls, a_.address(node_->property.cls)), failure(on_failure));
  return object;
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
    Datum result = op.home != 0 ? expect_result(input(kD), OnFailure::Fallback) : Datum{kNullTag};
    // Only __set makes a slot that was unset differ from any other.
    Datum old = replace_at(slot, kValueTags | (op.property.cls->magic.set ? 0 : kUndefinedTag));
    complete(result, &old);
  }
}

void Emitter::emit_open_method(const Node& op) {
  Ref object = checked_object(kC, OnFailure::Exit);
  Datum receiver{kObjectTag, object};
  if (op.step->kind(kC) != OperandKind::Temp) retain(receiver);
  consume_temporaries();
  define(*op.outputs[0], receiver);
}

void Emitter::emit_copy(const Node& op) {
  int operand = op.sends_value ? kC : op.inputs[kD] ? kD : kB;
  Datum value = expect_result(input(operand), OnFailure::Exit);
  is_moved_[operand] = op.step->kind(operand) == OperandKind::Temp;
  if (!is_moved_[operand]) retain(value);
  complete(value);
}

// Exits if the callee takes this Send's argument by reference.
void Emitter::check_by_value(const Node& op) {
  Ref mask = a_.load(Width::Half, home(op.operand_register(kB) + kCalleeRegister), Value::kExtraOffset);
  Ref taken = a_.compute(Arithmetic::And, mask, int64_t{1} << op.step->operands[kD]);
  a_.require(a_.compare(Condition::Equal, taken, int64_t{0}), make_exit(Exit::Before, ExitReason::Check));
}

void Emitter::emit_call(const Node& op) {
  Entry& entry = *op.callee;
  Register window = op.operand_register(kB);
  auto count = uint32_t(op.step->operands[kC]);
  publish_frame();
  a_.store(step(), frame_, PHORC_OFFSET(Frame, step));
  a_.store(a_.integer(int64_t{count} << 32 | op.step->operands[kB]), home(window),
           PHORC_OFFSET(Frame, caller_distance));
  for (Register index = kFirstLocal; index < kFirstLocal + entry.function.parameter_count; ++index) {
    if (entry.convention.passes(index) || tags_at_entry(entry.function, entry.signature, index) <= kNullTag)
      continue;
    index - kFirstLocal < count ? spill(window + index) : store({kUndefinedTag}, home(window + index));
  }
  std::vector<Ref> arguments{home(window), a_.address(&entry)};
  for (Register index : entry.convention.words) {
    arguments.push_back(index != 0 ? bits_of(use(registers_.values[window + index]))
                                   : a_.undefined(Width::Word));
  }
  for (Register index : entry.convention.floats) {
    arguments.push_back(index != 0 ? use(registers_.values[window + index]).payload
                                   : a_.undefined(Width::Real));
  }
  Ref code = a_.load(Width::Pointer, a_.address(&entry), PHORC_OFFSET(Entry, code));
  Datum returned = from_pair(a_.call(Width::Pair, code, arguments), kVariableTags);
  consume_temporaries();

  // One test covers a failed call and a result of another type.
  Datum result = expect(returned, op.result.tags,
                        [&] { return make_exit(Exit::Delivering, ExitReason::ResultType, &returned); });
  if (Ref untouched = is_undisturbed(false))
    a_.require(untouched, make_exit(Exit::Delivering, ExitReason::Touched, &returned));
  complete(result);
}

void Emitter::emit_return(const Node& op) {
  // A variable's own reference goes with its value.
  bool is_variable = op.step->kind(kB) == OperandKind::Local && op.inputs[kB]->kind != NodeKind::Deref;
  if (op.step->kind(kB) == OperandKind::Local)
    expect(input(kB), kValueTags, [&] { return make_exit(Exit::Before, ExitReason::Handover); });
  Datum result = is_variable ? input(kB) : own(kB);
  Register moved = is_variable ? op.operand_register(kB) : 0;
  bool is_disturbed = false;
  for (Register index = kFirstLocal; index < kFirstLocal + graph_.function.local_count; ++index) {
    if (index != moved) is_disturbed |= release(use(registers_.values[index]), true);
  }
  if (moved != kReceiverRegister) is_disturbed |= release(use(registers_.values[kReceiverRegister]), true);
  if (Datum callee = use(registers_.values[kCalleeRegister]); callee.may_be_counted()) {
    spill(kCalleeRegister);
    a_.call(Width::Void, support::release_closure, {frame_});
    is_disturbed = true;
  }
  if (is_disturbed) {
    Label thrown = a_.make_label();
    a_.require(is_undisturbed(true), thrown);
    Label resume = a_.here();
    a_.place(thrown);
    a_.return_value(a_.call(Width::Pair, support::abandon,
                            {bits_of(result), a_.reinterpret(tag_of(result), Width::Word)}));
    a_.place(resume);
  }
  a_.return_value(a_.pair(bits_of(result), tag_of(result)));
}

}  // namespace phorc::orc
