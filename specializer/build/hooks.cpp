#include "runtime/object/hooks.h"

#include <map>

#include "specializer/build/builder.h"
#include "specializer/ir/inlined_call.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// A Move between two registers, which no function has. The compile thread reads it, so it is kept for good.
const Step& move_step(Register target, OperandKind kind, Register source) {
  static auto& steps = *new std::map<std::tuple<Register, OperandKind, Register>, Step>;
  auto offset = [](Register index) { return int32_t(index * sizeof(Value)); };
  auto kinds = uint16_t(int(OperandKind::Temp) | int(kind) << 4);
  Step step{nullptr, {offset(target), offset(source)}, Opcode::Move, 0, kinds, 0};
  return steps.try_emplace({target, kind, source}, step).first->second;
}

bool is_consumable(OperandKind kind) {
  return kind == OperandKind::Local || kind == OperandKind::Temp;
}

}  // namespace

// The hook that a plain read or an assignment has always run.
Function* Builder::hook_at(uint32_t position) const {
  const Instruction& access = code_[position];
  bool assigns = access.opcode == Opcode::AssignProperty && access.kind(kA) == OperandKind::None;
  if (!assigns && (access.opcode != Opcode::ReadProperty || access.mode != 0)) return nullptr;
  const SiteProfile& seen = profile(position);
  const auto* cls = static_cast<const Class*>(seen.only_subject());
  if (!cls || !cls->has(kHasHooks) || cls->native_size != 0 || seen.failures ||
      seen.operands[kB] != kObjectTag || seen.operands[kA] & kReferenceTag ||
      !is_consumable(access.kind(kB)) || access.kind(kC) != OperandKind::Const)
    return nullptr;
  if (assigns && access.kind(kD) != OperandKind::Const &&
      (!is_consumable(access.kind(kD)) || seen.operands[kD] & ~kValueTags))
    return nullptr;
  const String& name = function_.unit.string(access.operands[kC]);
  const Property* property = find_visible_property(*cls, name, function_.scope);
  if (!property || is_hook_of(function_, name) || (assigns && !may_set(*property, function_.scope)))
    return nullptr;
  Function* hook = assigns ? linked(*property).set : linked(*property).get;
  return hook && !hook->has(kByReference | kGenerator) ? hook : nullptr;
}

void Builder::copy_operand(uint32_t position, int operand, Register target) {
  const Instruction& access = code_[position];
  Register source = access.operands[operand];
  if (access.kind(operand) == OperandKind::Const) {
    at(target) = constant(function_.unit.literal(source));
    return;
  }
  Node& copy =
      *add_at(position, NodeKind::Op, activation_.base + target, {nullptr, at(source), nullptr, nullptr});
  copy.step = &move_step(target, access.kind(operand), source);
  copy.speculates = copy.trusts_outputs = true;
  copy.foreseen = at(source)->foreseen;
  if (access.kind(operand) == OperandKind::Temp) at(source) = nullptr;
  at(target) = &copy;
}

// The guards leave nothing that could fail between the copies and the hook's first instruction.
bool Builder::inline_hook(uint32_t position) {
  Function* hook = graph_.options.uses(Technique::Inlining) ? hook_at(position) : nullptr;
  if (!hook || !is_worth_inlining(*hook, position)) return false;
  const Instruction& access = code_[position];
  uint32_t count = inlined_argument_count(function_.steps[position]);
  guard_operands(position);
  guard(position, access.operands[kB],
        Inferred::instance_of(*static_cast<const Class*>(profile(position).only_subject()), true));
  if (count == 1 && access.kind(kD) != OperandKind::Const)
    guard(position, access.operands[kD], Inferred::of(kValueTags));

  Register window = function_.info.register_count;
  size_t register_count = registers_.size();
  registers_.resize(std::max<size_t>(register_count, activation_.base + window + kFirstLocal + count));
  copy_operand(position, kB, window + kReceiverRegister);
  if (count == 1) copy_operand(position, kD, window + kFirstLocal);
  at(window + kCalleeRegister) = constant({Type::Function, hook});
  inline_body(*hook, activation_.base + window, position, register_count);
  return true;
}

}  // namespace phorc::specializer
