#include "specializer/passes/effects.h"

namespace phorc::specializer {

using namespace bytecode;

bool moves_operand(const Node& op, int operand) {
  if (op.is_copy) return true;
  switch (op.step->opcode) {
    case Opcode::AssignElement:
    case Opcode::AssignProperty: return operand == kD;
    case Opcode::IteratorStart:
    case Opcode::OpenMethod:
    case Opcode::OpenCallable:
    case Opcode::CheckReturn:
    case Opcode::NewList:
    case Opcode::MakeClosure:
    case Opcode::Return: return true;
    default: return false;
  }
}

bool only_looks(const Node& op) {
  Opcode opcode = op.step->opcode;
  bool computes =
      opcode >= Opcode::Add && opcode <= Opcode::InstanceOf && opcode != Opcode::Concat && !op.is_copy;
  return op.is_inline && (computes || opcode == Opcode::ReadElement || opcode == Opcode::ReadProperty ||
                          opcode == Opcode::IsSetElement);
}

bool may_run_code(const Node& node, const std::function<bool(const Node&)>& is_inert) {
  if (node.kind != NodeKind::Op) return false;
  bool calls = node.is_op(Opcode::Call) && !node.intrinsic && !node.is_folded && !is_bare_construction(node);
  if (!node.is_closed || calls || node.replaced & ~kUncountedTags || node.is_op(Opcode::Yield)) return true;
  auto frees = [&](const Node* value) {
    if (value && value->kind == NodeKind::Deref) value = value->inputs[0];
    return value && value->type.may_be_counted() &&
           !value->type.is(kUncountedTags | kStringTag | kSpentTag) && !value->is_borrowed &&
           !(is_inert && is_inert(*value));
  };
  for (int operand : {kB, kC, kD}) {
    if (node.step->kind(operand) == OperandKind::Temp && !moves_operand(node, operand) &&
        frees(node.inputs[operand]))
      return true;
  }
  if (node.is_op(Opcode::Return)) {
    const Node* kept = node.inputs[kC] ? node.inputs[kC] : node.inputs[kB];
    auto is_released = [&](const Slot& slot) {
      return slot.index > node.activation->base && slot.value != kept && frees(slot.value);
    };
    if (std::ranges::any_of(node.state, is_released)) return true;
  }
  return frees(node.inputs[kA]) ||
         (node.home == 0 && (node.is_op(Opcode::Return) || is_bare_construction(node)) && frees(&node)) ||
         (node.is_op(Opcode::IteratorEnd) && frees(node.inputs[kB])) ||
         (node.intrinsic && frees(node.inputs[kFirstArgument]));
}

}  // namespace phorc::specializer
