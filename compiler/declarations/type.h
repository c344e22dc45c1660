#pragma once

#include <cstdint>
#include <string>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Undeclared for a null node.
TypeInfo compile_type(Context& context, const Node* node, uint32_t line);

std::string type_text(const Context& context, TypeInfo type);

// Whether the whole type is one intersection.
bool is_intersection(const Context& context, TypeInfo type);

}  // namespace phorc::compiler
