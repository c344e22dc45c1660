#pragma once

#include <string_view>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Checks the signature of a method of the current class, if its name is a magic one.
void check_magic_method(Context& context, const FunctionInfo& method);

// The usual spelling of a magic method that enums cannot have; empty for any other name.
std::string_view forbidden_in_enum(std::string_view method);

}  // namespace phorc::compiler
