#include "compiler/output/emitter.h"

namespace phorc::compiler {
namespace {

constexpr uint32_t kSearchedLocals = 64;

bool is_label(Role role, OperandKind kind) {
  return role == Role::Target || kind == OperandKind::IfTrue || kind == OperandKind::IfFalse;
}

bool is_temporary(Role role, OperandKind kind) {
  return kind == OperandKind::Temp || kind == OperandKind::Kept || role == Role::Span ||
         role == Role::Window || role == Role::Iterator;
}

}  // namespace

Operand Emitter::local(LiteralId name) {
  auto count = static_cast<uint32_t>(locals_.size());
  for (uint32_t i = 0; i < count && i < kSearchedLocals; ++i) {
    if (locals_[i] == name) return Operand::local(kFirstLocal + i);
  }
  if (count >= kSearchedLocals) {
    auto [entry, is_new] = later_locals_.try_emplace(name, kFirstLocal + count);
    if (!is_new) return Operand::local(entry->second);
  }
  locals_.push_back(name);
  return Operand::local(kFirstLocal + count);
}

Register Emitter::reserve(uint32_t count) {
  Register first = top();
  for (uint32_t i = 0; i < count; ++i) reserved_.push_back(1);
  if (top() > temporary_count_) temporary_count_ = top();
  return first;
}

void Emitter::reserve_again(Operand operand) {
  if (!operand.is_temporary()) return;
  if (operand.index >= top()) reserved_.resize(operand.index + 1);
  reserved_[operand.index] = 1;
}

void Emitter::release(Register first, uint32_t count) {
  for (Register index = first; index < first + count && index < top(); ++index) reserved_[index] = 0;
  while (!reserved_.empty() && reserved_.back() == 0) reserved_.pop_back();
}

void Emitter::release(Operand operand) {
  if (operand.is_temporary()) release(operand.index, 1);
}

void Emitter::release_operands(const Operation& operation) {
  release(operation.b);
  release(operation.c);
  release(operation.d);
}

void Emitter::append(Operand a, const Operation& operation) {
  if (!reachable_) return;
  const auto& [opcode, b, c, d, mode] = operation;
  auto bits = [](Operand operand, int slot) { return static_cast<unsigned>(operand.kind) << 4 * slot; };
  auto kinds = static_cast<uint16_t>(bits(a, kA) | bits(b, kB) | bits(c, kC) | bits(d, kD));
  code_.push_back({opcode, mode, kinds, {a.index, b.index, c.index, d.index}, line});
  if (is_label(info(opcode).roles[kA], a.kind)) labels_[a.index].is_used = true;
  reachable_ = !code_.back().has(kNoFallThrough);
}

void Emitter::emit(const Operation& operation) {
  release_operands(operation);
  append({}, operation);
}

Operand Emitter::emit(Destination destination, Operation operation) {
  if (destination.is_branch()) {
    if (info(operation.opcode).roles[kA] != Role::Test) {
      return deliver(destination, emit(Destination::anywhere(), operation));
    }
    if ((operation.mode & kNegate) != 0) destination = destination.inverted();
    operation.mode &= ~kNegate;
  }
  release_operands(operation);
  Operand result = destination.is_anywhere() ? reserve() : destination.operand;
  append(result, operation);
  return destination.is_branch() ? Operand{} : result;
}

Operand Emitter::deliver(Destination destination, Operand value) {
  switch (destination.kind) {
    case Destination::Kind::Anywhere: return value;
    case Destination::Kind::Nowhere: free(value); return {};
    case Destination::Kind::Register:
      if (value.is_temporary() && destination.operand.is_temporary() &&
          value.index == destination.operand.index) {
        return value;
      }
      return emit(destination, {Opcode::Move, value});
    case Destination::Kind::Branch:
      if (!value.is_constant()) return emit(destination, {Opcode::IsTrue, value});
      if (unit_.is_true(value.index) == destination.branches_when()) jump(destination.label());
      return {};
  }
  return {};
}

void Emitter::free(Operand value) {
  if (value.is_temporary() || value.is_local()) emit({Opcode::Free, value});
}

void Emitter::free_here(Operand value) {
  if (value.is_temporary()) append({}, {Opcode::Free, value});
}

Operand Emitter::to_temporary(Operand value) {
  return value.is_temporary() ? value : emit(Destination::anywhere(), {Opcode::Move, value});
}

Operand Emitter::temporary_for(Destination destination) {
  return destination.operand.is_temporary() ? destination.operand : reserve();
}

Label Emitter::new_label() {
  labels_.emplace_back();
  return {static_cast<uint32_t>(labels_.size() - 1)};
}

void Emitter::bind(Label label) {
  labels_[label.id].position = position();
  reachable_ = reachable_ || labels_[label.id].is_used;
}

void Emitter::bind_entry(Label label) {
  bind(label);
  reachable_ = true;
}

void Emitter::bind_loop(Label label) {
  bind_entry(label);
  append({}, {Opcode::Loop});
}

void Emitter::jump_table(Operand subject, LiteralId table, std::span<const Label> targets, Label missing) {
  if (!reachable_) return;
  append({}, {Opcode::Switch, subject.kept(), Operand::constant(table), Operand::number(targets.size())});
  for (Label target : targets) {
    reachable_ = true;
    jump(target);
  }
  reachable_ = true;
  jump(missing);
  reachable_ = true;
}

void Emitter::resolve(Instruction& instruction, Register first_temporary) const {
  for (int slot = kA; slot <= kD; ++slot) {
    uint32_t& operand = instruction.operands[slot];
    if (is_temporary(instruction.role(slot), instruction.kind(slot))) {
      operand += first_temporary;
    } else if (is_label(instruction.role(slot), instruction.kind(slot))) {
      operand = labels_[operand].position;
    }
  }
}

void Emitter::finish(FunctionInfo& function) {
  if ((function.flags & (kTopLevel | kExposesLocals)) != 0) locals_.push_back(unit_.string(""));
  auto first_temporary = static_cast<Register>(kFirstLocal + locals_.size());
  for (Instruction& instruction : code_) resolve(instruction, first_temporary);
  for (HandlerInfo& handler : handlers_) {
    handler.value += first_temporary;
    if (handler.kind != HandlerKind::Chain) handler.target = labels_[handler.target].position;
  }
  function.register_count = first_temporary + temporary_count_;
  function.locals = unit_.add(locals_);
  function.code = unit_.add(code_);
  function.handlers = unit_.add(handlers_);
}

}  // namespace phorc::compiler
