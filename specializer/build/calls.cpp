#include "specializer/build/builder.h"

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
               : constant(is_static ? Value(Type::Class, step.cache().named_class) : Value());
  return true;
}

Function* Builder::find_method(Node& op) {
  const auto& cache = op.step->cache().symbol;
  auto* method = static_cast<Function*>(cache.target);
  if (!method || !op.speculates) return nullptr;
  // No subclass can replace one of these.
  bool is_this =
      op.step->kind(kC) == OperandKind::Local && code_[op.position].operands[kC] == kReceiverRegister;
  if (is_this && !function_.has(kClosure) && method->scope == function_.scope &&
      method->has(kPrivate | kFinal))
    return method;
  const SiteProfile& seen = profile(op.position);
  if (seen.is_polymorphic || cache.key != seen.subject) return nullptr;
  op.property.cls = cache.key;
  return method;
}

void Builder::open_call(Node& op) {
  Register window = code_[op.position].operands[kB];
  if (op.is_op(Opcode::OpenCallable)) {
    const SiteProfile& seen = profile(op.position);
    if (op.speculates && !seen.is_polymorphic)
      op.target = static_cast<Function*>(const_cast<void*>(seen.subject));
    add_output(op, window + kCalleeRegister);
    op.outputs[0]->target = op.target;
  } else {
    op.target = op.is_op(Opcode::OpenMethod) ? find_method(op) : known_callee(graph_, function_, *op.step);
    op.target ? void(at(window + kCalleeRegister) = constant({Type::Function, op.target}))
              : add_output(op, window + kCalleeRegister);
  }
  add_output(op, window + kReceiverRegister);
}

bool Builder::can_inline(uint32_t position) {
  const Function* callee = target_of(position);
  if (!callee || !graph_.options.uses(Technique::Inlining) || profile(position).failures ||
      profile(position).operands[kA] & kReferenceTag)
    return false;
  if (!is_regular_call(function_.steps[position], *callee) || callee->has(kExposesLocals)) return false;
  if (!callee->profile || !callee->profile->sites[0].has_run) return false;
  size_t depth = 0;
  size_t inlined = 0;
  for (const Activation* outer = &activation_; outer->caller; outer = outer->caller) ++depth;
  for (const Activation& other : graph_.activations)
    inlined += other.caller ? other.function.code().size() : 0;
  // One level of recursion saves most of what more would.
  if (depth >= kDeepestInlining || (depth > 0 && callee == &function_)) return false;
  // A call costs little beside a loop.
  std::span<const Instruction> code = callee->code();
  return code.size() <= kLargestInlined && inlined + code.size() <= kInliningBudget &&
         std::none_of(code.begin(), code.end(),
                      [](const Instruction& instruction) { return instruction.opcode == Opcode::Loop; });
}

// The window already is the callee's frame, but for its locals. False if the callee never returns.
bool Builder::inline_call(uint32_t position) {
  guard_operands(position);
  const Instruction& call = code_[position];
  Function& callee = *target_of(position);
  const Activation& activation =
      graph_.activations.emplace_back(callee, activation_.base + call.operands[kB], &activation_, position);
  Builder inner(graph_, activation, this);
  inner.block_ = block_;
  inner.registers_ = registers_;
  inner.registers_.resize(std::max<size_t>(registers_.size(), activation.base + callee.info.register_count));
  for (Register local = call.operands[kC]; local < callee.local_count; ++local)
    inner.at(kFirstLocal + local) = constant(Value::undefined());
  inner.translate_from(0);
  if (inner.returns_.empty()) return false;
  for (Arrival& arrival : inner.returns_) arrival.registers.resize(registers_.size());
  merge(std::move(inner.returns_), position + 1, false);
  return true;
}

// An inlined Return also delivers the Call's result.
void Builder::return_to_caller(Node& op) {
  const Instruction& call = caller_->code_[activation_.call_position];
  if (call.mode & kConstruct) op.inputs[kC] = at(kReceiverRegister);
  std::fill(registers_.begin() + activation_.base, registers_.end(), nullptr);
  if (is_register(call.kind(kA))) {
    op.home = activation_.caller->base + call.operands[kA];
    op.inputs[kA] = call.kind(kA) == OperandKind::Local ? registers_[op.home] : nullptr;
    registers_[op.home] = &op;
  }
  returns_.push_back({block_, registers_});
}

}  // namespace phorc::specializer
