#pragma once

#include "specializer/ir/graph.h"

namespace phorc::specializer {

// What a clone has made of one line of its own function, the calls that it inlined there included.
struct LineRemarks {
  uint32_t line;
  std::vector<std::string> types;  // As in "$i: int(0..9)".
  std::vector<std::string> inlined;
  std::vector<std::string> generic;  // The instructions that are left to the interpreter's code.
  // Of the type tests that the interpreter makes on operands.
  uint32_t checks_removed = 0;
  uint32_t checks_left = 0;
  uint32_t allocations_removed = 0;
};
using Remarks = std::vector<LineRemarks>;

// In the order of the lines.
Remarks remarks_on(const Graph& graph);

}  // namespace phorc::specializer
