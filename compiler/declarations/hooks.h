#pragma once

#include <vector>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Compiles a property's hooks as methods, and adds to its flags what they imply. `type` may be null.
void compile_hooks(Context& context, Node* hooks, Node* type, MemberInfo& property,
                   std::vector<FunctionId>& methods);

}  // namespace phorc::compiler
