#pragma once

#include <cstdint>

#include "compiler/analysis/context.h"

// Constant expressions. Errors in them are reported at `line`, that of their declaration.
namespace phorc::compiler {

enum class NewExpressions : uint8_t { Refused, Allowed };

void check_constant_expression(Context& context, Node* node, NewExpressions objects, uint32_t line);

// Absent for a null node, and for a stub's UNKNOWN. A node can be compiled only once.
Initializer compile_initializer(Context& context, Node* node, NewExpressions objects, uint32_t line);

// Whether the type admits a default value, as far as is known. Turns an int for a float into a float.
bool fit_default(Context& context, TypeInfo type, Initializer& value);

}  // namespace phorc::compiler
