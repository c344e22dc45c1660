#pragma once

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Checks the signature of a method of the current class, if its name is a magic one.
void check_magic_method(Context& context, const FunctionInfo& method);

}  // namespace phorc::compiler
