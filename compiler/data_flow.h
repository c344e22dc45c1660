#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "compiler/unit.h"

// What instructions do to control and to temporaries, derived from the opcode table.
namespace phorc::bytecode {

// The instructions that can run after number `index` when it does not fail. A branch's target comes
// before its fall-through, and a Switch's successors are in order.
std::vector<uint32_t> successors(std::span<const Instruction> code, uint32_t index);

// The temporaries that an instruction consumes, and those that it then writes. A window counts as its
// callee, receiver and argument registers.
std::vector<Register> consumed_temporaries(const Instruction& instruction);
std::vector<Register> produced_temporaries(const Instruction& instruction);

// Which temporaries a frame owns at each instruction. Unwinding, suspended generators and compiled
// code's exits all rely on it.
class Ownership {
 public:
  Ownership(const Unit& unit, const FunctionInfo& function);

  // In ascending order. Empty for an instruction that cannot be reached.
  std::span<const Register> before(uint32_t index) const;
  // Those before the instruction that it does not consume: what is left if it fails or suspends.
  std::vector<Register> during(uint32_t index) const;

  // Describes a temporary that is read while not owned, overwritten while owned, left owned at a
  // return, or owned on only some of the paths to an instruction. Empty if the code is sound.
  const std::string& violation() const { return violation_; }

 private:
  std::span<const Instruction> code_;
  std::vector<Range<Register>> sets_;
  std::vector<Register> registers_;
  std::string violation_;
};

}  // namespace phorc::bytecode
