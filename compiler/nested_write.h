#pragma once

#include <optional>
#include <span>

#include "compiler/instruction.h"

namespace phorc::bytecode {

// For an instruction that changes an element of an element, as in `$a[0][1] = 2`: the variable that the chain
// of fetches starts from, if it starts from one.
inline std::optional<Register> outermost_variable(std::span<const Instruction> code, size_t index) {
  Opcode opcode = code[index].opcode;
  bool changes_element = opcode == Opcode::FetchElement || opcode == Opcode::AssignElement ||
                         opcode == Opcode::ModifyElement || opcode == Opcode::UnsetElement;
  if (!changes_element || code[index].kind(kB) != OperandKind::Temp) return std::nullopt;
  for (; code[index].kind(kB) == OperandKind::Temp; --index) {
    const Instruction& earlier = code[index - 1];
    if (earlier.opcode != Opcode::FetchElement || earlier.operands[kA] != code[index].operands[kB])
      return std::nullopt;
  }
  if (code[index].kind(kB) != OperandKind::Local) return std::nullopt;
  return code[index].operands[kB];
}

}  // namespace phorc::bytecode
