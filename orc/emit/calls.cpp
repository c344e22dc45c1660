#include "orc/emit/emitter.h"
#include "orc/host/support.h"
#include "runtime/call/closure.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

// From a closure's object to its payload.
constexpr int64_t kClosurePayload = -int64_t(native_type_of<Closure>().size);

}  // namespace

// Stores the callee of a call whose Sends may have to look at its reference mask.
void Emitter::define_callee(const Node& output, const Datum& callee, Ref function) {
  store(callee, home(output.home));
  a_.store(a_.load(Width::Half, function, PHORC_OFFSET(Function, reference_mask)), home(output.home),
           Value::kExtraOffset);
  define(output, callee, true);
}

void Emitter::emit_open_method(const Node& op) {
  Datum receiver = checked_object(kC, op.target ? OnFailure::Exit : OnFailure::Fallback);
  Ref method = nullptr;
  if (!op.target) {
    method = a_.call(Width::Pointer, support::find_method, {step(), class_of(receiver.payload)});
    a_.require(a_.compare(Condition::NotEqual, method, int64_t{0}), failure(OnFailure::Fallback));
  }
  if (op.step->kind(kC) != OperandKind::Temp && !op.outputs.back()->is_borrowed) retain(receiver);
  consume_temporaries();
  if (method) define_callee(*op.outputs[0], {bit(Type::Function), method}, method);
  define(*op.outputs.back(), receiver);
}

void Emitter::emit_open_closure(const Node& op) {
  OnFailure on_failure = op.target ? OnFailure::Exit : OnFailure::Fallback;
  Datum closure = expect(input(kC), kObjectTag, on_failure);
  if (closure.allocation) {
    Datum receiver = limit(fields_[closure.allocation].back(), op.outputs[1]->type.tags);
    retain(receiver);
    consume_temporaries();
    define(*op.outputs[0], closure);
    return define(*op.outputs[1], receiver);
  }
  if (const Class* known = op.inputs[kC]->type.exact_class(); !known || !known->is_closure) {
    Ref is_closure = a_.load(Width::Byte, class_of(closure.payload), PHORC_OFFSET(Class, is_closure));
    a_.require(a_.compare(Condition::NotEqual, is_closure, int64_t{0}), failure(on_failure));
  }
  Ref function = function_of_closure(closure.payload);
  if (op.target) {
    a_.require(a_.compare(Condition::Equal, function, a_.address(op.target)), failure(on_failure));
  } else {
    expect(load(a_.offset(closure.payload, kClosurePayload + PHORC_OFFSET(Closure, magic_name)), kValueTags),
           kNullTag, on_failure);
  }
  Datum receiver = load(a_.offset(closure.payload, kClosurePayload + PHORC_OFFSET(Closure, receiver)),
                        op.outputs[1]->type.tags);
  retain(receiver);
  if (op.step->kind(kC) != OperandKind::Temp && !op.outputs[0]->is_borrowed) retain(closure);
  consume_temporaries();
  define_callee(*op.outputs[0], closure, function);
  define(*op.outputs[1], receiver);
}

Ref Emitter::function_of_closure(Ref closure) {
  return a_.load(Width::Pointer, closure, kClosurePayload + PHORC_OFFSET(Closure, function));
}

void Emitter::emit_load_capture(const Node& op) {
  Datum closure = input(kC);
  Datum value;
  if (closure.allocation) {
    value = fields_[closure.allocation][op.step->operands[kC]];
  } else {
    // A vector starts with the pointer to its elements.
    Ref variables =
        a_.load(Width::Pointer, closure.payload, kClosurePayload + PHORC_OFFSET(Closure, variables));
    value = load(a_.offset(variables, op.step->operands[kC] * int64_t{sizeof(Value)}), kVariableTags);
  }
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

// The callee's Entry for the Call's shape. If it has none yet, this call is made the interpreter's way.
Ref Emitter::find_entry(const Node& op) {
  Ref function = op.shape->is_closure ? function_of_closure(input(kB).payload) : input(kB).payload;
  Label missing = a_.make_label();
  auto load_present = [&](Ref from, int64_t offset) {
    Ref pointer = a_.load(Width::Pointer, from, offset);
    a_.require(a_.compare(Condition::NotEqual, pointer, int64_t{0}), missing);
    return pointer;
  };
  Ref data = load_present(function, PHORC_OFFSET(Function, jit_data));
  Ref entry = load_present(data, PHORC_OFFSET(JitData, table) + int64_t(op.shape->index * sizeof(void*)));
  a_.require(a_.compare(Condition::Equal, a_.load(Width::Pointer, entry, PHORC_OFFSET(Entry, shape)),
                        a_.address(op.shape)),
             missing);
  Label found = a_.here();
  a_.place(missing);
  a_.call(Width::Void, learn_shape, {function, step(), a_.address(op.shape)});
  a_.jump(failure(OnFailure::Fallback));
  a_.place(found);
  return entry;
}

// The wrapper finds every argument in its frame, and leaves them there.
void Emitter::emit_builtin_call(const Node& op) {
  const Function& callee = *op.target;
  Register window = op.operand_register(kB);
  Register end = window + kFirstLocal + op.step->operands[kC];
  publish_frame();
  link_call(op.position);
  a_.store(a_.integer(0), home(window), PHORC_OFFSET(Frame, step));
  std::vector<Datum> passed;
  for (Register index = window + kCalleeRegister; index < end; ++index) spill(index);
  for (Register index = end; index < window + kFirstLocal + callee.parameter_count; ++index) {
    store(constant(Inferred::of(callee.parameters[index - window - kFirstLocal].known_default)), home(index));
  }
  a_.store(home(window), a_.address(&vm), PHORC_OFFSET(Vm, frame));
  Datum returned = call_wrapper(op);
  // A destructor's frame will take the window's place, so all of it is read first.
  for (Register index = window + kFirstLocal; index < end; ++index)
    passed.push_back(use(registers_.values[index]));
  passed.push_back(use(registers_.values[window + kReceiverRegister]));
  consume_temporaries();
  for (const Datum& value : passed) release(value);
  a_.require(has_no_exception(), make_exit(Exit::Delivering, ExitReason::Exception, &returned));
  finish_call(op, returned);
}

void Emitter::emit_call(const Node& op) {
  if (op.intrinsic) return emit_intrinsic(op);
  if (is_bare_construction(op)) return complete(input(kC));
  if (!op.shape && !op.callee) return emit_builtin_call(op);
  Ref entry = op.shape ? find_entry(op) : a_.address(op.callee);
  const Convention& convention = op.shape ? op.shape->convention : op.callee->convention;
  TagList signature = op.shape ? op.shape->arguments : op.callee->signature.arguments;
  Datum constructed = op.step->mode & kConstruct ? input(kC) : Datum{kNullTag};
  retain(constructed);
  Register window = op.operand_register(kB);
  auto count = uint32_t(op.step->operands[kC]);
  publish_frame();
  link_call(op.position);
  if (op.shape ? op.shape->is_closure : op.target->has(kClosure)) {
    spill(window + kCalleeRegister);
    spill(window + kReceiverRegister);
  }
  for (uint32_t i = 0; i < (op.shape ? count : op.target->parameter_count); ++i) {
    if (convention.passes(kFirstLocal + i) || signature.at(i).value_or(Type::Cell) <= Type::Null) continue;
    i < count ? spill(window + kFirstLocal + i) : store({kUndefinedTag}, home(window + kFirstLocal + i));
  }
  std::vector<Ref> arguments{home(window), entry};
  for (Register index : convention.words) {
    arguments.push_back(index != 0 ? bits_of(use(registers_.values[window + index]))
                                   : a_.undefined(Width::Word));
  }
  for (Register index : convention.floats) {
    arguments.push_back(index != 0 ? use(registers_.values[window + index]).payload
                                   : a_.undefined(Width::Real));
  }
  Ref code = op.callee && op.callee == graph_.entry
                 ? a_.self()
                 : a_.load(Width::Pointer, entry, PHORC_OFFSET(Entry, code));
  if (code == a_.self()) arguments[1] = a_.undefined(Width::Pointer);
  Datum returned = from_pair(a_.call(Width::Pair, code, arguments), kVariableTags);
  consume_temporaries();
  finish_call(op, op.step->mode & kConstruct ? finish_construction(constructed, returned) : returned);
}

Datum Emitter::finish_construction(const Datum& object, const Datum& returned) {
  when(a_.invert(has_tag(returned, kNullTag)), Odds::Unlikely, [&] {
    call_at_site(Width::Void, support::discard,
                 {returned.payload, a_.reinterpret(returned.tag, Width::Word)});
    a_.require(has_no_exception(), make_exit(Exit::Delivering, ExitReason::Exception, &object));
  });
  mark_constructed(*node_->inputs[kC], object, false);
  return object;
}

// A constructor that has failed leaves its object without a destructor.
void Emitter::mark_constructed(const Node& object, const Datum& value, bool may_have_failed) {
  const Class* cls = object.type.exact_class();
  if (value.allocation || (cls && cls->ends_plainly)) return;
  Ref flags = a_.load(Width::Half, value.payload, PHORC_OFFSET(ObjectData, flags));
  Ref completed = a_.compute(Arithmetic::And, flags, ~int64_t{ObjectData::kSkipsDestructor});
  a_.store(may_have_failed ? a_.select(has_no_exception(), completed, flags) : completed, value.payload,
           PHORC_OFFSET(ObjectData, flags));
}

void Emitter::finish_call(const Node& op, const Datum& returned) {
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
    const Node* held = registers_.values[index];
    if (index == kept || (held && held->is_borrowed)) return;
    Datum value = use(held);
    if (value.allocation) {
      if (index == activation_->base + kCalleeRegister) spill(index);
      registers_.values[index] = nullptr;
    }
    is_disturbed |= release(value, true);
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
  if (constructs && (result.may_be_counted() || result.allocation))
    a_.require(a_.integer(0, Width::Bit), make_exit(Exit::Before, ExitReason::Handover));
  // A variable's own reference goes with its value, and a constructor's receiver becomes the result.
  Register kept = constructs ? activation_->base + kReceiverRegister : 0;
  if (constructs) {
    result = input(kC);
  } else if (is_variable && op.inputs[kB]->kind != NodeKind::Deref && !op.inputs[kB]->is_borrowed) {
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
  if (op.inputs[kC]) mark_constructed(*op.inputs[kC], result, is_disturbed);
  if (is_disturbed) exit_if_not(is_undisturbed(true), ExitReason::Exception);
  if (op.inputs[kA] && op.inputs[kA]->type.may_be(kReferenceTag))
    exit_if_not(a_.invert(has_tag(input(kA), kReferenceTag)), ExitReason::Check);
  deliver(limit(result, op.result.tags), op.home != 0);
}

}  // namespace phorc::orc
