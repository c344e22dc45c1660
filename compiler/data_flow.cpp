#include "compiler/data_flow.h"

#include <fmt/core.h>

#include <algorithm>

namespace phorc::bytecode {
namespace {

using Registers = std::vector<Register>;

void add_run(Registers& registers, Register first, uint32_t count) {
  for (uint32_t i = 0; i < count; ++i) registers.push_back(first + i);
}

// The temporaries that an instruction needs and leaves in place.
Registers kept_temporaries(const Instruction& instruction) {
  Registers registers;
  for (int slot = kB; slot <= kD; ++slot) {
    Register operand = instruction.operands[slot];
    if (instruction.kind(slot) == OperandKind::Kept) {
      registers.push_back(operand);
    } else if (instruction.role(slot) == Role::Window && !instruction.has(kOpensCall)) {
      add_run(registers, operand + kCalleeRegister, 2);
    } else if (instruction.role(slot) == Role::Iterator && instruction.opcode != Opcode::IteratorStart) {
      add_run(registers, operand, 2);
    }
  }
  return registers;
}

bool remove(Registers& registers, Register target) {
  auto position = std::ranges::lower_bound(registers, target);
  if (position == registers.end() || *position != target) return false;
  registers.erase(position);
  return true;
}

bool insert(Registers& registers, Register target) {
  auto position = std::ranges::lower_bound(registers, target);
  if (position != registers.end() && *position == target) return false;
  registers.insert(position, target);
  return true;
}

// Visits each reachable instruction once, and checks that all the paths to it agree.
class Analysis {
 public:
  Analysis(const Unit& unit, const FunctionInfo& function)
      : sets(function.code.count, {kNone, 0}),
        code_(unit[function.code]),
        register_count_(function.register_count),
        handler_at_(code_.size()) {
    for (const HandlerInfo& handler : unit[function.handlers]) {
      if (handler.kind == HandlerKind::Chain) continue;
      for (uint32_t i = handler.start; i < handler.end; ++i) {
        Handlers& nearest = handler_at_[i];
        const HandlerInfo*& slot =
            handler.kind == HandlerKind::Catch ? nearest.first_catch : nearest.first_finally;
        if (slot == nullptr) slot = &handler;
      }
    }
    if (!code_.empty()) reach(0, {});
    while (!pending_.empty()) {
      uint32_t index = pending_.back();
      pending_.pop_back();
      visit(index);
    }
  }

  std::vector<Range<Register>> sets;
  Registers registers;
  std::string violation;

 private:
  // The innermost handler of each kind. The outer ones are reached through the code of these.
  struct Handlers {
    const HandlerInfo* first_catch = nullptr;
    const HandlerInfo* first_finally = nullptr;
  };

  void fail(uint32_t index, std::string_view problem, Register target) {
    if (!violation.empty()) return;
    violation = fmt::format("instruction {} ({}): register {} is {}", index, info(code_[index].opcode).name,
                            target, problem);
  }

  [[nodiscard]] std::span<const Register> owned_before(uint32_t index) const {
    return std::span(registers).subspan(sets[index].start, sets[index].count);
  }

  void reach(uint32_t index, const Registers& owned) {
    if (index >= code_.size()) {
      if (violation.empty()) violation = "control runs past the last instruction";
    } else if (sets[index].start == kNone) {
      sets[index] = {static_cast<uint32_t>(registers.size()), static_cast<uint32_t>(owned.size())};
      registers.insert(registers.end(), owned.begin(), owned.end());
      pending_.push_back(index);
    } else if (!std::ranges::equal(owned, owned_before(index))) {
      Registers difference;
      std::ranges::set_symmetric_difference(owned, owned_before(index), std::back_inserter(difference));
      fail(index, "owned on only some paths", difference.front());
    }
  }

  void reach_handler(const HandlerInfo* handler, const Registers& owned) {
    if (handler == nullptr) return;
    Registers entry(owned.begin(), std::ranges::lower_bound(owned, handler->value));
    entry.push_back(handler->value);
    reach(handler->target, entry);
  }

  void check_leftovers(uint32_t index, const Registers& owned) {
    const Instruction& instruction = code_[index];
    if (owned.empty()) return;
    if (instruction.opcode == Opcode::Return || instruction.opcode == Opcode::FinishGenerator) {
      fail(index, "left owned at a return", owned.front());
    } else if (instruction.has(kClosesCall) && owned.back() >= instruction.operands[kB]) {
      fail(index, "owned above a call's window", owned.back());
    }
  }

  void visit(uint32_t index) {
    const Instruction& instruction = code_[index];
    Registers owned(owned_before(index).begin(), owned_before(index).end());
    for (Register kept : kept_temporaries(instruction)) {
      if (!std::ranges::binary_search(owned, kept)) fail(index, "read while not owned", kept);
    }
    for (Register consumed : consumed_temporaries(instruction)) {
      if (!remove(owned, consumed)) fail(index, "read while not owned", consumed);
    }
    check_leftovers(index, owned);
    reach_handler(handler_at_[index].first_catch, owned);
    reach_handler(handler_at_[index].first_finally, owned);
    for (Register produced : produced_temporaries(instruction)) {
      if (!insert(owned, produced)) fail(index, "overwritten while owned", produced);
      if (produced >= register_count_) fail(index, "outside the frame", produced);
    }
    for (uint32_t next : successors(code_, index)) reach(next, owned);
  }

  std::span<const Instruction> code_;
  uint32_t register_count_;
  std::vector<Handlers> handler_at_;
  std::vector<uint32_t> pending_;
};

}  // namespace

std::vector<uint32_t> successors(std::span<const Instruction> code, uint32_t index) {
  const Instruction& instruction = code[index];
  std::vector<uint32_t> result;
  if (instruction.opcode == Opcode::Switch) add_run(result, index + 1, instruction.operands[kD] + 2);
  if (instruction.branches() || instruction.role(kA) == Role::Target)
    result.push_back(instruction.operands[kA]);
  if (!instruction.has(kNoFallThrough)) result.push_back(index + 1);
  return result;
}

std::vector<Register> consumed_temporaries(const Instruction& instruction) {
  Registers registers;
  Register first = instruction.operands[kB];
  if (instruction.role(kB) == Role::Span) add_run(registers, first, instruction.operands[kC]);
  if (instruction.opcode == Opcode::IteratorEnd) add_run(registers, first, 2);
  if (instruction.has(kClosesCall)) {
    uint32_t arguments = instruction.opcode == Opcode::CallPacked ? 1 : 0;
    if (instruction.opcode == Opcode::Call) arguments = instruction.operands[kC];
    add_run(registers, first + kCalleeRegister, 2 + arguments);
  }
  for (int slot = kB; slot <= kD; ++slot) {
    if (instruction.kind(slot) == OperandKind::Temp) registers.push_back(instruction.operands[slot]);
  }
  return registers;
}

std::vector<Register> produced_temporaries(const Instruction& instruction) {
  Registers registers;
  if (instruction.kind(kA) == OperandKind::Temp) registers.push_back(instruction.operands[kA]);
  if (instruction.has(kOpensCall)) add_run(registers, instruction.operands[kB] + kCalleeRegister, 2);
  if (instruction.opcode == Opcode::IteratorStart) add_run(registers, instruction.operands[kB], 2);
  return registers;
}

Ownership::Ownership(const Unit& unit, const FunctionInfo& function) : code_(unit[function.code]) {
  Analysis analysis(unit, function);
  sets_ = std::move(analysis.sets);
  registers_ = std::move(analysis.registers);
  violation_ = std::move(analysis.violation);
}

std::span<const Register> Ownership::before(uint32_t index) const {
  if (sets_[index].count == 0) return {};
  return std::span(registers_).subspan(sets_[index].start, sets_[index].count);
}

std::vector<Register> Ownership::during(uint32_t index) const {
  Registers owned(before(index).begin(), before(index).end());
  for (Register consumed : consumed_temporaries(code_[index])) remove(owned, consumed);
  return owned;
}

}  // namespace phorc::bytecode
