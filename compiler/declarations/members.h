#pragma once

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Compiles the body of the current class into `info`.
void compile_members(Context& context, const Node* members, ClassInfo& info);

}  // namespace phorc::compiler
