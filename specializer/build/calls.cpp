#include "runtime/call/methods.h"
#include "specializer/build/builder.h"
#include "specializer/ir/inlined_call.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// In instructions.
constexpr size_t kLargestInlined = 48;
constexpr size_t kInliningBudget = 240;
constexpr size_t kDeepestInlining = 3;

}  // namespace

bool is_regular_call(const Step& call, const Function& callee) {
  auto count = uint32_t(call.operands[kC]);
  if (callee.native || callee.has(kVariadic | kByReference | kGenerator | kAbstract)) return false;
  return count >= callee.required_count && count <= callee.parameter_count &&
         !(callee.reference_mask & uint32_t(call.operands[kD]));
}

// The function that the instruction's window is open for, if only one can be.
Function* Builder::target_of(uint32_t position) {
  return at(code_[position].operands[kB] + kCalleeRegister)->target;
}

// Whether a Send may make a reference. If the callee is unknown, the clone guesses not and checks.
bool Builder::passes_by_reference(uint32_t position) {
  const Instruction& instruction = code_[position];
  if (instruction.opcode != Opcode::Send) return false;
  if (const Function* callee = target_of(position)) return callee->takes_reference(instruction.operands[kD]);
  return profile(position).result & kReferenceTag || profile(position).failures ||
         instruction.operands[kD] >= 31;
}

// Opening a call to a known function or static method only puts constants in the window.
bool Builder::translate_constant_open(uint32_t position) {
  const Step& step = function_.steps[position];
  bool is_static = step.opcode == Opcode::OpenStatic && step.kind(kC) != OperandKind::Static;
  const Function* callee =
      step.opcode == Opcode::OpenFunction || is_static ? known_callee(graph_, function_, step) : nullptr;
  if (!callee || (is_static && !callee->has(kStatic))) return false;
  // self:: and parent:: pass on the called class, which only a static method holds as such.
  bool forwards = is_static && step.kind(kC) != OperandKind::Const;
  if (forwards && (!function_.has(kStatic) || function_.has(kClosure))) return false;
  Register window = code_[position].operands[kB];
  at(window + kCalleeRegister) = constant({Type::Function, callee});
  at(window + kReceiverRegister) =
      forwards ? at(kReceiverRegister)
               : constant(is_static ? Value(Type::Class, known_class(graph_, function_, step, kC)) : Value());
  return true;
}

// A method of $this that no subclass can replace.
Function* Builder::settled_method(uint32_t position) const {
  if (!is_this(position, kC) || !function_.scope || code_[position].kind(kD) != OperandKind::Const)
    return nullptr;
  Function* method = find_instance_method(
      *function_.scope, function_.unit.string(code_[position].operands[kD]), function_.scope);
  return method && method->scope == function_.scope && method->has(kPrivate | kFinal) ? method : nullptr;
}

Function* Builder::find_method(Node& op) {
  op.object = Inferred::of(kObjectTag);
  if (!op.speculates || op.step->kind(kD) != OperandKind::Const) return nullptr;
  if (Function* method = settled_method(op.position)) return method;
  const Class* cls = op.inputs[kC]->foreseen.exact_class();
  if (!cls) cls = static_cast<const Class*>(profile(op.position).only_subject());
  Function* method = cls ? find_instance_method(*cls, function_.unit.string(code_[op.position].operands[kD]),
                                                function_.scope)
                         : nullptr;
  if (method) op.object = Inferred::instance_of(*cls, true);
  return method;
}

void Builder::open_new(Node& op) {
  const Class* cls = known_new_class(graph_, function_, *op.step);
  if (!cls) return;
  if (graph_.options.uses(Technique::ClassTypes)) op.object = Inferred::instance_of(*cls, true);
  bool takes_no_arguments = code_[op.position + 1].opcode == Opcode::Call &&
                            code_[op.position + 1].operands[kB] == code_[op.position].operands[kB];
  if (cls->native_size != 0 || cls->object_size > heap::kMaxSmallSize ||
      (!op.target && !takes_no_arguments) || !graph_.options.uses(Technique::InlineAllocation))
    return;
  if (std::optional<std::vector<Inferred>> defaults = known_defaults(graph_, *cls)) {
    op.named_class = cls;
    op.defaults = std::move(*defaults);
  }
}

void Builder::open_call(Node& op) {
  Register window = code_[op.position].operands[kB];
  if (op.is_op(Opcode::OpenCallable)) {
    const Node* closure = op.inputs[kC];
    while (closure->kind == NodeKind::Guard || closure->is_op(Opcode::Move) || closure->is_op(Opcode::Send))
      closure = closure->inputs[closure->kind == NodeKind::Guard ? 0
                                : closure->is_op(Opcode::Move)   ? kB
                                                                 : kC];
    const void* code =
        closure->is_op(Opcode::MakeClosure) ? closure->target : profile(op.position).only_subject();
    if (op.speculates) op.target = static_cast<Function*>(const_cast<void*>(code));
    add_output(op, window + kCalleeRegister);
    op.outputs[0]->target = op.target;
  } else {
    op.target = op.is_op(Opcode::OpenMethod) ? find_method(op) : known_callee(graph_, function_, *op.step);
    if (op.is_op(Opcode::OpenNew)) open_new(op);
    if (op.target || op.named_class) {
      at(window + kCalleeRegister) = constant(op.target ? Value(Type::Function, op.target) : Value());
    } else {
      add_output(op, window + kCalleeRegister);
    }
  }
  add_output(op, window + kReceiverRegister);
  if (!op.object.is_unreached()) op.outputs.back()->foreseen = op.object;
}

bool Builder::can_inline(uint32_t position) {
  Function* callee = target_of(position);
  if (!callee || !graph_.options.uses(Technique::Inlining) || profile(position).failures ||
      profile(position).operands[kA] & kReferenceTag)
    return false;
  return is_regular_call(function_.steps[position], *callee) && is_worth_inlining(*callee, position);
}

bool Builder::is_worth_inlining(Function& callee, uint32_t position) {
  if (callee.has(kExposesLocals) || callee.code().size() > kLargestInlined || !profile_of(callee) ||
      !callee.profile->sites[0].has_run)
    return false;
  size_t depth = 0;
  size_t inlined = 0;
  for (const Activation* outer = &activation_; outer->caller; outer = outer->caller) ++depth;
  for (const Activation& other : graph_.activations)
    inlined += other.caller ? other.function.code().size() : 0;
  // One level of recursion saves most of what more would.
  if (depth >= kDeepestInlining || (depth > 0 && &callee == &function_)) return false;
  // A call costs little beside a loop.
  std::span<const Instruction> code = callee.code();
  auto has = [&](Opcode opcode) {
    return std::ranges::find(code, opcode, &Instruction::opcode) != code.end();
  };
  // Each version of a polymorphic call could otherwise hold as many again.
  if (position > split_.first && position <= split_.second && has(Opcode::Call)) return false;
  return inlined + code.size() <= kInliningBudget && !has(Opcode::Loop);
}

// The window already is the callee's frame, but for its locals.
void Builder::inline_call(uint32_t position) {
  guard_operands(position);
  const Instruction& call = code_[position];
  inline_body(*target_of(position), activation_.base + call.operands[kB], position, registers_.size());
}

// `register_count` is the number of registers that this code goes on with.
void Builder::inline_body(Function& callee, Register base, uint32_t position, size_t register_count) {
  const Activation& activation = graph_.activations.emplace_back(callee, base, &activation_, position);
  Builder inner(graph_, activation, this);
  inner.block_ = block_;
  inner.registers_ = registers_;
  inner.registers_.resize(std::max<size_t>(registers_.size(), activation.base + callee.info.register_count));
  for (Register local = inlined_argument_count(function_.steps[position]); local < callee.local_count;
       ++local)
    inner.at(kFirstLocal + local) = constant(Value::undefined());
  inner.translate_from({{0, {block_, inner.registers_}}});

  for (Arrival& arrival : inner.returns_) {
    block_ = arrival.block;
    registers_ = std::move(arrival.registers);
    registers_.resize(register_count);
    go_to(position + 1);
  }
}

// An inlined Return also delivers the Call's result.
void Builder::return_to_caller(Node& op) {
  const Instruction& call = caller_->code_[activation_.call_position];
  if (call.mode & kConstruct) {
    op.inputs[kC] = at(kReceiverRegister);
    op.foreseen = op.inputs[kC]->foreseen;
  }
  std::fill(registers_.begin() + activation_.base, registers_.end(), nullptr);
  if (is_register(call.kind(kA))) {
    op.home = activation_.caller->base + call.operands[kA];
    op.inputs[kA] = call.kind(kA) == OperandKind::Local ? registers_[op.home] : nullptr;
    registers_[op.home] = &op;
  }
  returns_.push_back({block_, registers_});
}

}  // namespace phorc::specializer
