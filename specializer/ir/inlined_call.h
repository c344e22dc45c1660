#pragma once

#include "runtime/interpreter/step.h"

namespace phorc::specializer {

// The step is a Call, or a property access whose hook has its frame just above the running one.
inline uint32_t inlined_argument_count(const Step& step) {
  if (step.opcode == Opcode::Call) return step.operands[kC];
  return step.opcode == Opcode::AssignProperty ? 1 : 0;
}

}  // namespace phorc::specializer
