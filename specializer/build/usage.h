#pragma once

#include "specializer/ir/graph.h"

namespace phorc::specializer {

// What a function's code does with one of its variables.
struct Usage {
  bool gains_from_type = false;
  bool decides_branch = false;  // It is tested by itself or against a literal, and never assigned.
  Tags suggested = 0;           // By the operations on it, or by its declared type.
  Tags documented = 0;          // By a parameter's @param tag.
};

struct FunctionUsage {
  explicit FunctionUsage(Function& function);

  const Usage& operator[](uint32_t parameter) const { return variables[parameter]; }

  std::vector<Usage> variables;    // The parameters come first.
  std::vector<bool> captures;      // Whether the code gains from each one's type.
  bool calls_own_methods = false;  // That a subclass may replace.
};

// Computed once a function.
const FunctionUsage& usage_of(Function& function);

}  // namespace phorc::specializer
