#pragma once

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Turns an operator on literal numbers into its value, in place. It leaves to the runtime whatever
// converts an operand, overflows or fails. False if the node stays as it is.
bool fold_arithmetic(Context& context, Node* node);

}  // namespace phorc::compiler
