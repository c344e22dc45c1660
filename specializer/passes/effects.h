#pragma once

#include <functional>

#include "specializer/passes/passes.h"

// What an Op does to counts and to the rest of the program, once its lowering is chosen.
namespace phorc::specializer {

// Whether its inline code hands a temporary's reference on, rather than releasing it.
bool moves_operand(const Node& op, int operand);
// Whether it computes its result from its operands and does nothing else with them.
bool only_looks(const Node& op);
// Whether other code may run, or anything but a string be freed. Releasing an inert value does neither.
bool may_run_code(const Node& node, const std::function<bool(const Node&)>& is_inert = nullptr);

}  // namespace phorc::specializer
