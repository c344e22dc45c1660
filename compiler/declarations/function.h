#pragma once

#include <cstdint>

#include "compiler/analysis/context.h"

// Each compiles a function with its body, and adds it to the unit.
namespace phorc::compiler {

FunctionId declare_function(Context& context, Node* node, uint32_t flags);
// The name of the function being compiled, with its class.
std::string running_function(const Context& context);
FunctionId declare_closure(Context& context, Node* node);
FunctionId declare_method(Context& context, Node* node, uint32_t flags);

}  // namespace phorc::compiler
