#pragma once

#include <string>

#include "compiler/unit.h"

// Bytecode as text. `$x` is a local, `t0` a temporary that is consumed, `t0!` one that is kept, and `@3`
// an instruction. A mode other than 0 follows the opcode, as in `Cast.2`.
namespace phorc::bytecode {

std::string disassemble(const Unit& unit);
// The numbered instructions and the handlers of one function.
std::string disassemble(const Unit& unit, const FunctionInfo& function);

// One line, without its end.
std::string describe(const Unit& unit, const FunctionInfo& function, const Instruction& instruction);
std::string describe_literal(const Unit& unit, LiteralId id);

}  // namespace phorc::bytecode
