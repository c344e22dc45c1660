#include "compiler/data_flow.h"
#include "specializer/build/builder.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The instructions whose inline code gains from knowing its operands' tags.
bool wants_guards(Opcode opcode) {
  if (opcode >= Opcode::Add && opcode <= Opcode::IsSet) return true;
  switch (opcode) {
    case Opcode::Move:
    case Opcode::Modify:
    case Opcode::ReadElement:
    case Opcode::IsSetElement:
    case Opcode::FetchElement:
    case Opcode::AssignElement:
    case Opcode::ModifyElement:
    case Opcode::IteratorStart:
    case Opcode::ReadProperty:
    case Opcode::FetchProperty:
    case Opcode::AssignProperty:
    case Opcode::ModifyProperty:
    case Opcode::OpenMethod:
    case Opcode::OpenCallable:
    case Opcode::Send:
    case Opcode::Receive:
    case Opcode::CheckReturn:
    case Opcode::Return: return true;
    default: return false;
  }
}

// What to guard a value for, given the tags seen; zero if nothing is worth it.
Tags guess(Tags seen) {
  if (std::has_single_bit(seen) || seen == kNumberTags || seen == (kObjectTag | kNullTag)) return seen;
  return seen != 0 && !(seen & ~kValueTags) ? kValueTags : 0;
}

}  // namespace

const SiteProfile& Builder::profile(uint32_t position) const {
  static constexpr SiteProfile kDistrusted{.failures =
                                               SiteProfile::kFailedCheck | SiteProfile::kFailedOutput};
  return graph_.options.uses(Technique::Speculation) ? function_.profile->sites[position] : kDistrusted;
}

Node* Builder::add(Node* node) {
  node->block = block_;
  node->activation = &activation_;
  (node->kind == NodeKind::Phi ? block_->phis : block_->nodes).push_back(node);
  return node;
}

Node* Builder::add_at(uint32_t position, NodeKind kind, Register home, std::vector<Node*> inputs) {
  Node* node = add(graph_.make_node(kind, home, std::move(inputs)));
  node->position = position;
  node->step = function_.steps + position;
  node->state = state_at(position);
  return node;
}

bool Builder::is_weak(Register index, uint32_t position) const {
  if (index < activation_.base) return caller_->is_weak(index, activation_.call_position);
  return index < activation_.first_temporary() && !liveness_.is_live(position, index - activation_.base);
}

FrameState Builder::state_at(uint32_t position) const {
  FrameState state;
  for (Register index = 0; index < registers_.size(); ++index) {
    if (registers_[index]) state.push_back({index, registers_[index], is_weak(index, position)});
  }
  return state;
}

void Builder::guard(uint32_t position, Register index, Tags tags) {
  if (tags == 0 || at(index)->type.is(tags)) return;
  at(index) = add_at(position, NodeKind::Guard, activation_.base + index, {at(index)});
  at(index)->expected = tags;
}

void Builder::guard_operands(uint32_t position) {
  const Instruction& instruction = code_[position];
  const SiteProfile& seen = profile(position);
  for (int operand : {kB, kC, kD}) {
    if (is_register(instruction.kind(operand)) && wants_guards(instruction.opcode)) {
      guard(position, instruction.operands[operand], guess(seen.operands[operand]));
    }
  }
  // Assigning to a reference is another operation altogether.
  if (Tags old = seen.operands[kA]; old == kReferenceTag || (old != 0 && !(old & kReferenceTag))) {
    guard(position, instruction.operands[kA], old == kReferenceTag ? old : kAllTags & ~kReferenceTag);
  }
}

Node* Builder::read_operand(uint32_t position, int operand) {
  const Instruction& instruction = code_[position];
  uint32_t number = instruction.operands[operand];
  if (instruction.kind(operand) == OperandKind::Const) return constant(function_.unit.literal(number));
  if (!is_register(instruction.kind(operand))) return nullptr;
  const SiteProfile& seen = profile(position);
  bool is_pointer =
      (seen.operands[operand] == kReferenceTag && instruction.kind(operand) == OperandKind::Local) ||
      seen.operands[operand] == kIndirectTag;
  Tags target = seen.targets[operand];
  bool reads_target = wants_guards(instruction.opcode) && instruction.opcode != Opcode::Receive &&
                      !passes_by_reference(position);
  if (!is_pointer || !std::has_single_bit(target) || !(target & kValueTags) || !reads_target)
    return at(number);
  Node* deref = add_at(position, NodeKind::Deref, 0, {at(number)});
  deref->expected = target;
  return deref;
}

std::vector<Node*> Builder::read_operands(uint32_t position) {
  const Instruction& instruction = code_[position];
  std::vector<Node*> inputs{instruction.kind(kA) == OperandKind::Local ? at(instruction.operands[kA])
                                                                       : nullptr};
  for (int operand : {kB, kC, kD}) inputs.push_back(read_operand(position, operand));
  Register first = instruction.operands[kB];
  if (instruction.role(kB) == Role::Iterator && instruction.opcode != Opcode::IteratorStart) {
    inputs[kB] = at(first);
    inputs[kC] = at(first + 1);
  }
  if (instruction.opcode == Opcode::LoadCapture) inputs[kC] = at(kCalleeRegister);
  if (instruction.opcode == Opcode::Call) {
    inputs[kB] = at(first + kCalleeRegister);
    inputs[kC] = at(first + kReceiverRegister);
  }
  if (instruction.opcode == Opcode::LoadThis) inputs[kB] = at(kReceiverRegister);
  for (uint32_t i = 0; instruction.opcode == Opcode::Call && i < instruction.operands[kC]; ++i) {
    inputs.push_back(at(first + kFirstLocal + i));
  }
  return inputs;
}

void Builder::add_output(Node& op, Register index) {
  at(index) = op.outputs.emplace_back(
      add(graph_.make_node(NodeKind::Output, activation_.base + index, {&op, at(index)})));
}

void Builder::add_outputs(Node& op) {
  const Instruction& instruction = code_[op.position];
  for (int operand : {kB, kC}) {
    bool is_kept =
        instruction.kind(operand) == OperandKind::Local || instruction.kind(operand) == OperandKind::Kept;
    bool is_read_only = op.sends_value || instruction.operands[operand] == kReceiverRegister;
    if (instruction.role(operand) == Role::Place && is_kept && !is_read_only)
      add_output(op, instruction.operands[operand]);
  }
  Register first = instruction.operands[kB];
  switch (instruction.opcode) {
    case Opcode::IteratorStart: add_output(op, first); [[fallthrough]];
    case Opcode::IteratorNext: return add_output(op, first + 1);
    case Opcode::PackArgument:
    case Opcode::UnpackArguments: return add_output(op, first + kFirstLocal);
    default:
      if (instruction.has(kOpensCall)) open_call(op);
  }
}

void Builder::find_property(Node& op) {
  const Instruction& instruction = code_[op.position];
  if (instruction.kind(kC) != OperandKind::Const) return;
  // A method's own class settles where a property of $this lies, in every subclass too.
  bool is_this = instruction.kind(kB) == OperandKind::Local && instruction.operands[kB] == kReceiverRegister;
  const Class* scope = is_this && !function_.has(kClosure) ? function_.scope : nullptr;
  if (const Property* own =
          scope ? find_visible_property(*scope, function_.unit.string(instruction.operands[kC]), scope)
                : nullptr) {
    op.property = cache_entry_for(*own, nullptr);
  } else if (!profile(op.position).is_polymorphic) {
    op.property = op.step->cache().property;
  }
}

Node& Builder::translate_operation(uint32_t position) {
  const Instruction& instruction = code_[position];
  const SiteProfile& seen = profile(position);
  guard_operands(position);
  std::vector<Node*> inputs = read_operands(position);
  Register home = is_register(instruction.kind(kA)) ? activation_.base + instruction.operands[kA] : 0;
  Node& op = *add_at(position, NodeKind::Op, home, std::move(inputs));
  op.operation = select_operation(function_, *op.step);
  op.speculates = !(seen.failures & SiteProfile::kFailedCheck);
  op.trusts_outputs = !(seen.failures & SiteProfile::kFailedOutput);
  op.expected = guess(seen.result);
  op.layouts = seen.layouts;
  op.sends_value = instruction.opcode == Opcode::Send && !passes_by_reference(position);
  if (instruction.role(kB) == Role::Window && !instruction.has(kOpensCall)) op.target = target_of(position);
  if (op.is_op(Opcode::Call) && op.target && graph_.options.uses(Technique::Intrinsics))
    op.intrinsic = find_intrinsic(*op.target);
  if (instruction.opcode >= Opcode::ReadProperty && instruction.opcode <= Opcode::ModifyProperty)
    find_property(op);
  if (instruction.opcode == Opcode::ReadConstant || instruction.opcode == Opcode::ReadClassConstant) {
    // It becomes a copy of the constant in input d.
    if (std::optional<Inferred> value = known_constant(graph_, function_, *op.step))
      op.inputs[kD] = graph_.make_constant(*value);
  }
  for (Register consumed : consumed_temporaries(instruction)) at(consumed) = nullptr;
  add_outputs(op);
  if (home != 0) registers_[home] = &op;
  return op;
}

}  // namespace phorc::specializer
