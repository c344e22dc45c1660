#include "compiler/data_flow.h"
#include "compiler/nested_write.h"
#include "orc/emit/emitter.h"
#include "orc/host/support.h"
#include "specializer/ir/inlined_call.h"

namespace phorc::orc {

using namespace bytecode;

bool Emitter::is_stored(Register index) const {
  const Node* value = registers_.values[index];
  return !value || registers_.stored[index] == value || value->is_boxed();
}

void Emitter::spill(Register index) {
  if (is_stored(index)) return;
  const Node* value = registers_.values[index];
  if (const Node* made = value->allocation) {
    // Nothing reads it, but for the function of a closure that is being called.
    bool is_closure = made->is_op(Opcode::MakeClosure);
    store(constant(Inferred::of(is_closure ? Value(Type::Function, made->target) : Value())), home(index));
    if (is_closure)
      a_.store(a_.integer(made->target->reference_mask, Width::Half), home(index), Value::kExtraOffset);
    return;
  }
  registers_.stored[index] = value;
  store(use(value), home(index));

  // An open call's callee carries its reference mask.
  if (value->target && value->kind == NodeKind::Constant && index != kCalleeRegister) {
    a_.store(a_.integer(value->target->reference_mask, Width::Half), home(index), Value::kExtraOffset);
  }
}

// Stores what other code can see of this frame: its header, its parameters for traces, and any variable that
// has a name.
void Emitter::publish_frame() {
  const Function& function = activation_->function;
  bool shows_locals = !activation_->caller && graph_.is_exposed();
  Register end = graph_.options.has_fibers ? graph_.register_count
                 : shows_locals            ? activation_->first_temporary()
                                           : activation_->base + kFirstLocal + function.parameters.size();
  for (Register index = activation_->base + kCalleeRegister; index < end; ++index) {
    if (index != activation_->base + kReceiverRegister || function.scope || graph_.options.has_fibers)
      spill(index);
  }
  if (activation_->caller) publish_call(*activation_);
}

// Calls a helper that takes the frame and the step first, on a path that may not be taken.
Ref Emitter::call_at_site(Width width, const void* helper, std::vector<Ref> arguments) {
  std::vector<const Node*> stored = registers_.stored;
  publish_frame();
  registers_.stored = stored;
  arguments.insert(arguments.begin(), {frame(), step()});
  return a_.call_helper(width, helper, arguments);
}

// Makes the frames around an inlined call look as if they had made it.
void Emitter::publish_call(const Activation& inlined) {
  const Activation* current = std::exchange(activation_, inlined.caller);
  publish_frame();
  link_call(inlined.call_position);
  activation_ = current;
}

void Emitter::link_call(uint32_t position) {
  const Step& call = activation_->function.steps[position];
  a_.store(step_at(activation_->function, position), frame(), PHORC_OFFSET(Frame, step));
  int64_t window = call.opcode == Opcode::Call ? call.operands[kB] : activation_->function.frame_size;
  a_.store(a_.integer(int64_t{inlined_argument_count(call)} << 32 | window), frame(),
           window + PHORC_OFFSET(Frame, caller_distance));
}

void Emitter::verify(const Node& node, const Datum& value) {
  Ref holds = has_tag(value, node.type.tags);
  auto also = [&](Ref bit) { holds = a_.compute(Arithmetic::And, holds, bit); };
  if (node.type.payload) also(a_.compare(Condition::Equal, bits_of(value), bits_of(constant(node.type))));
  if (node.type.may_be(kIntTag)) {
    Ref is_other = a_.invert(has_tag(value, kIntTag));
    also(a_.compute(Arithmetic::Or, is_other,
                    a_.compare(Condition::GreaterOrEqual, bits_of(value), node.type.range.min)));
    also(a_.compute(Arithmetic::Or, is_other,
                    a_.compare(Condition::LessOrEqual, bits_of(value), node.type.range.max)));
  }
  Label wrong = a_.make_label();
  Merge outcome(*this, kBoolTag);
  require_details(value, Inferred::of(kAllTags), node.type, [&] { return wrong; });
  outcome.add({kBoolTag, holds});
  a_.place(wrong);
  outcome.add({kBoolTag, a_.integer(0, Width::Bit)});
  holds = outcome.finish().payload;
  a_.call(
      Width::Void, support::verify,
      {a_.reinterpret(holds, Width::Word), a_.address(&node.activation->function), a_.integer(position_)});
}

void Emitter::define(const Node& node, const Datum& value, bool is_in_memory) {
  data_[node.id] = node.is_narrowed && !value.is_int
                       ? Datum{kNumberTags, real_of(value), nullptr, has_tag(value, kIntTag)}
                       : value;
  data_[node.id].allocation = node.allocation;
  if (node.home == 0) return;
  if (graph_.options.verifies_types && !node.allocation) verify(node, value);
  if (node.is_boxed() && !is_in_memory) store(value, home(node.home));
  // The rest of the graph knows it by its replacement.
  const Node* known = node.replacement ? resolved(node.replacement) : &node;
  registers_.values[node.home] = known;
  registers_.stored[node.home] = is_in_memory ? known : nullptr;
}

void Emitter::consume_temporaries() {
  for (Register index : consumed_temporaries(activation_->function.code()[position_])) {
    registers_.values[activation_->base + index] = registers_.stored[activation_->base + index] = nullptr;
  }
}

// The code stores only the payloads that the frame lacks. The runtime does the rest from a description.
Label Emitter::make_exit(Exit::Point point, ExitReason reason, const Datum* result, Ref flow) {
  Label resume = a_.here();
  if (!exit_tail_) {
    a_.place(exit_tail_ = a_.make_label());
    for (Ref& argument : exit_arguments_) argument = a_.make_phi(Width::Word, exit_tail_);
    auto [index, first, second] = exit_arguments_;
    a_.return_value(a_.call(Width::Pair, leave_clone, {frame_, a_.address(&clone_), index, first, second}));
  }
  Label label = a_.make_label();
  a_.place(label);
  Exit exit{activation_, position_, point, reason};
  for (Register index = kCalleeRegister; index < registers_.values.size(); ++index) {
    if (!registers_.values[index] || registers_.values[index]->allocation) continue;
    const Node& value = *registers_.values[index];
    if (value.type.may_be(kSpentTag)) exit.restorations.push_back({index, Restoration::Revive, {}, 0});
    if (is_stored(index) && !value.is_borrowed) continue;
    if (value.type.is_constant()) {
      exit.restorations.push_back(
          {index, Restoration::Constant, value.type.tag(), value.type.constant()->bits()});
    } else if (value.is_narrowed) {
      store(use(&value), home(index));
    } else {
      a_.store(value.type.is(kBoolTag) ? bits_of(use(&value)) : use(&value).payload, home(index));
      exit.restorations.push_back(
          {index, value.is_borrowed ? Restoration::Retain : Restoration::Tag, value.type.tag(), 0});
    }
  }
  describe_unallocated(exit, result);
  Ref none = a_.undefined(Width::Word);
  Ref first = result ? bits_of(*result)
              : flow ? a_.reinterpret(flow, Width::Word)
                     : a_.integer(int(Flow::Next));
  Ref second = result ? a_.reinterpret(tag_of(*result), Width::Word) : none;
  a_.add_incoming(exit_arguments_[0], a_.integer(int64_t(exits_.size())), label);
  a_.add_incoming(exit_arguments_[1], point == Exit::Before ? none : first, label);
  a_.add_incoming(exit_arguments_[2], second, label);
  a_.jump(exit_tail_);
  exits_.push_back(std::move(exit));
  a_.place(resume);
  return label;
}

// Only for checks that come before the instruction's first effect.
Label Emitter::failure(OnFailure on_failure, ExitReason reason) {
  if (!node_->is_closed && (on_failure == OnFailure::Fallback || !node_->speculates))
    return fallback_ ? fallback_ : fallback_ = a_.make_label();
  Label& label = failures_[int(reason)];
  if (!label) {
    std::swap(registers_, registers_before_);
    label = make_exit(Exit::Before, reason);
    std::swap(registers_, registers_before_);
  }
  return label;
}

Ref Emitter::has_no_exception() {
  return a_.compare(Condition::Equal, a_.load(Width::Word, a_.address(&vm), PHORC_OFFSET(Vm, exception)),
                    int64_t{0});
}

// Whether compiled code may go on after other code has run. Null if it always may.
Ref Emitter::is_undisturbed(bool checks_exception) {
  Ref calm = checks_exception ? has_no_exception() : nullptr;
  if (!touches_at_entry_) return calm;
  Ref untouched =
      a_.compare(Condition::Equal, a_.load(Width::Word, a_.address(&variable_touches)), touches_at_entry_);
  return calm ? a_.compute(Arithmetic::And, calm, untouched) : untouched;
}

void Emitter::emit_generic(const Node& op) {
  const Instruction& instruction = activation_->function.code()[op.position];
  publish_frame();
  for (Register temporary : consumed_temporaries(instruction)) {
    Register index = activation_->base + temporary;
    if (registers_.values[index]->is_borrowed) retain(use(registers_.values[index]));
    spill(index);
  }
  for (int operand : {kA, kB, kC, kD}) {
    OperandKind kind = instruction.kind(operand);
    if (kind == OperandKind::Local || kind == OperandKind::Kept) spill(op.operand_register(operand));
  }
  if (std::optional<Register> variable = outermost_variable(activation_->function.code(), op.position))
    spill(activation_->base + *variable);
  Register first = op.operand_register(kB);
  if (instruction.role(kB) == Role::Window && !instruction.has(kOpensCall)) {
    spill(first + kCalleeRegister);
    if (!op.outputs.empty() && op.outputs.back()->home == first + kFirstLocal) spill(first + kFirstLocal);
  } else if (instruction.role(kB) == Role::Iterator && !op.is_op(Opcode::IteratorStart)) {
    spill(first);
    spill(first + 1);
  }
  Ref flow = a_.call(Width::Half, op.operation, {frame(), step()});

  // What it has written is in memory, whatever its type has turned out to be.
  consume_temporaries();
  for (const Node* output : op.outputs) registers_.values[output->home] = nullptr;
  if (op.home != 0) registers_.values[op.home] = nullptr;
  if (op.is_op(Opcode::Switch)) return;
  Ref goes_on = op.branches() ? a_.compare(Condition::NotEqual, flow, int(Flow::Throw))
                              : a_.compare(Condition::Equal, flow, int(Flow::Next));
  if (Ref untouched = is_undisturbed(false)) goes_on = a_.compute(Arithmetic::And, goes_on, untouched);
  a_.require(goes_on, make_exit(Exit::After, ExitReason::Exception, nullptr, flow));

  std::vector<std::pair<const Node*, Datum>> written;
  auto check = [&](const Node& node, Tags certain, ExitReason reason) {
    Datum value = load(home(node.home), node.type.tags | certain);
    value = expect(value, node.type.tags, [&] { return make_exit(Exit::After, reason, nullptr, flow); });
    // What holds however the instruction is run needs no check.
    bool is_guessed =
        op.speculates && (op.is_op(Opcode::ReadProperty) || (&node != &op && node.type.may_be(kArrayTag) &&
                                                             node.home < activation_->first_temporary()));
    if (is_guessed)
      require_details(value, Inferred::of(kAllTags), node.type,
                      [&] { return make_exit(Exit::After, ExitReason::Check, nullptr, flow); });
    written.emplace_back(&node, value);
  };
  // A variable may have become anything, even a reference. Of temporaries, only a window's tags are guessed.
  Register first_temporary = activation_->first_temporary();
  for (const Node* output : op.outputs)
    check(*output,
          output->home < first_temporary              ? kVariableTags
          : instruction.has(kOpensCall) && !op.target ? kAllTags
                                                      : 0,
          ExitReason::VariableType);
  if (op.home != 0) {
    bool is_guess = !op.expected.is_unreached() || op.is_op(Opcode::Call) || op.is_op(Opcode::ReadElement) ||
                    op.is_op(Opcode::ReadProperty) || arithmetic_of(op);
    check(op, is_guess ? kVariableTags | kIndirectTag : 0, ExitReason::ResultType);
  }
  for (const auto& [node, value] : written) define(*node, value, true);
  if (op.branches()) {
    Flow if_true = op.step->kind(kA) == OperandKind::IfTrue ? Flow::Jump : Flow::Next;
    data_[op.id] = {kBoolTag, a_.compare(Condition::Equal, flow, int(if_true))};
  }
}

// An operand with a reference of its own.
Datum Emitter::own(int operand) {
  Datum value = input(operand);
  is_moved_[operand] = node_->step->kind(operand) == OperandKind::Temp;
  if (!is_moved_[operand]) retain(value);
  return value;
}

// Inline code writes through a reference only if that has no type to check and nothing to release.
void Emitter::check_assignment(const Node& op) {
  if (!op.inputs[kA] || !op.inputs[kA]->type.is(kReferenceTag)) return;
  Ref reference = input(kA).payload;
  Ref sources = a_.load(Width::Word, reference, PHORC_OFFSET(Reference, sources));
  a_.require(a_.compare(Condition::Equal, sources, int64_t{0}), failure(OnFailure::Fallback));
  expect(load(a_.offset(reference, PHORC_OFFSET(Reference, value)), kAllTags), kUncountedTags,
         OnFailure::Fallback);
}

// Ends an inline Op: consumes its operands, delivers its result, and releases what it has replaced.
void Emitter::complete(Datum result, const Datum* replaced) {
  const Node& op = *node_;
  std::vector<Datum> consumed;
  for (int operand : {kD, kC, kB}) {
    const Node* held = op.step->kind(operand) == OperandKind::Temp
                           ? registers_before_.values[op.operand_register(operand)]
                           : nullptr;
    if (held && !is_moved_[operand] && !held->is_borrowed) consumed.push_back(use(held));
  }
  if (replaced) consumed.push_back(*replaced);
  consume_temporaries();
  bool is_disturbed = false;
  for (const Datum& value : consumed) is_disturbed |= release(value);
  if (is_disturbed)
    a_.require(is_undisturbed(true), make_exit(Exit::Delivering, ExitReason::Exception, &result));

  deliver(result, op.step->kind(kA) != OperandKind::None);
}

void Emitter::deliver(const Datum& result, bool is_wanted) {
  const Node& op = *node_;
  Datum dropped{kNullTag};
  if (op.inputs[kA] && op.inputs[kA]->type.is(kReferenceTag)) {
    store(result, a_.offset(input(kA).payload, PHORC_OFFSET(Reference, value)));
  } else if (is_wanted) {
    // A Modify may have changed the variable that it is about to assign.
    if (op.inputs[kA] && !is_moved_[kA]) dropped = use(registers_.values[op.home]);
    define(op, result);
  } else {
    dropped = result;
  }
  if (release(dropped)) a_.require(is_undisturbed(true), make_exit(Exit::After, ExitReason::Exception));
}

}  // namespace phorc::orc
