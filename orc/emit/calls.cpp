#include "orc/emit/emitter.h"
#include "orc/emit/support.h"
#include "runtime/call/closure.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

// From a closure's object to its payload.
constexpr int64_t kClosurePayload = -int64_t(native_type_of<Closure>().size);

}  // namespace

void Emitter::emit_open_method(const Node& op) {
  Datum receiver{kObjectTag, checked_object(kC, OnFailure::Exit)};
  if (op.step->kind(kC) != OperandKind::Temp) retain(receiver);
  consume_temporaries();
  define(*op.outputs[0], receiver);
}

void Emitter::emit_open_closure(const Node& op) {
  Datum closure = expect(input(kC), kObjectTag, OnFailure::Exit);
  Ref is_closure =
      a_.load(Width::Byte, a_.load(Width::Pointer, closure.payload, PHORC_OFFSET(ObjectData, cls)),
              PHORC_OFFSET(Class, is_closure));
  a_.require(a_.compare(Condition::NotEqual, is_closure, int64_t{0}), failure(OnFailure::Exit));
  Ref function = a_.load(Width::Pointer, closure.payload, kClosurePayload + PHORC_OFFSET(Closure, function));
  a_.require(a_.compare(Condition::Equal, function, a_.address(op.target)), failure(OnFailure::Exit));
  Datum receiver = load(a_.offset(closure.payload, kClosurePayload + PHORC_OFFSET(Closure, receiver)),
                        op.outputs[1]->type.tags);
  retain(receiver);
  if (op.step->kind(kC) != OperandKind::Temp) retain(closure);
  consume_temporaries();
  define(*op.outputs[0], closure);
  define(*op.outputs[1], receiver);
}

void Emitter::emit_load_capture(const Node& op) {
  // A vector starts with the pointer to its elements.
  Ref variables =
      a_.load(Width::Pointer, input(kC).payload, kClosurePayload + PHORC_OFFSET(Closure, variables));
  Datum value = load(a_.offset(variables, op.step->operands[kC] * int64_t{sizeof(Value)}), kVariableTags);
  value = expect(value, op.outputs[0]->type.tags, OnFailure::Fallback);
  retain(value);
  define(*op.outputs[0], value);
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
  publish_frame();
  link_call(op.position);
  if (entry.function.has(kClosure)) spill(window + kCalleeRegister);
  for (Register index = kReceiverRegister; index < kFirstLocal + entry.function.parameter_count; ++index) {
    if (entry.convention.passes(index) || tags_at_entry(entry.function, entry.signature, index) <= kNullTag)
      continue;
    index < kFirstLocal + op.step->operands[kC] ? spill(window + index)
                                                : store({kUndefinedTag}, home(window + index));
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

// Releases all that the frame holds, but for one register. True if a destructor may have run.
bool Emitter::release_frame(Register kept) {
  bool is_disturbed = false;
  auto release_register = [&](Register index) {
    if (index != kept) is_disturbed |= release(use(registers_.values[index]), true);
  };
  for (Register index = activation_->base + kFirstLocal; index < activation_->first_temporary(); ++index)
    release_register(index);
  release_register(activation_->base + kReceiverRegister);
  release_register(activation_->base + kCalleeRegister);
  return is_disturbed;
}

void Emitter::emit_return(const Node& op) {
  bool is_variable = op.step->kind(kB) == OperandKind::Local;
  Datum result = input(kB);
  if (is_variable)
    result = expect(result, kValueTags, [&] { return make_exit(Exit::Before, ExitReason::Handover); });
  bool constructs = op.inputs[kC] != nullptr;
  if (constructs && result.may_be_counted())
    a_.require(a_.integer(0, Width::Bit), make_exit(Exit::Before, ExitReason::Handover));
  // A variable's own reference goes with its value, and a constructor's receiver becomes the result.
  Register kept = constructs ? activation_->base + kReceiverRegister : 0;
  if (constructs) {
    result = input(kC);
  } else if (is_variable && op.inputs[kB]->kind != NodeKind::Deref) {
    kept = op.operand_register(kB);
  } else if (is_variable) {
    retain(result);
  }
  bool is_disturbed = release_frame(kept);
  if (activation_->caller) return return_to_caller(op, result, is_disturbed);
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

void Emitter::return_to_caller(const Node& op, Datum result, bool is_disturbed) {
  for (auto* list : {&registers_.values, &registers_.stored})
    std::fill(list->begin() + activation_->base, list->end(), nullptr);
  position_ = activation_->call_position;
  activation_ = activation_->caller;
  auto exit_if_not = [&](Ref bit, ExitReason reason) {
    a_.require(bit, make_exit(Exit::Delivering, reason, &result));
  };
  if (op.inputs[kC]) {
    // A constructor that has failed leaves its object without a destructor.
    Ref flags = a_.load(Width::Half, result.payload, PHORC_OFFSET(ObjectData, flags));
    Ref completed = a_.compute(Arithmetic::And, flags, ~int64_t{ObjectData::kSkipsDestructor});
    a_.store(is_disturbed ? a_.select(has_no_exception(), completed, flags) : completed, result.payload,
             PHORC_OFFSET(ObjectData, flags));
  }
  if (is_disturbed) exit_if_not(is_undisturbed(true), ExitReason::Exception);
  if (op.inputs[kA] && op.inputs[kA]->type.may_be(kReferenceTag))
    exit_if_not(a_.invert(has_tag(input(kA), kReferenceTag)), ExitReason::Check);
  deliver(limit(result, op.result.tags), op.home != 0);
}

}  // namespace phorc::orc
