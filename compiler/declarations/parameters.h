#pragma once

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Sets the function's parameters, their required count and its kVariadic flag.
void compile_parameters(Context& context, const Node* declaration, FunctionInfo& function);

}  // namespace phorc::compiler
