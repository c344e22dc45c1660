#pragma once

#include <cstdint>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

enum class AttributeTarget : uint8_t { Class, Function, Method, Property, ClassConstant, Parameter };

// `groups` may be null. Errors are reported at `line`, that of the declaration.
Range<AttributeInfo> compile_attributes(Context& context, const Node* groups, AttributeTarget target,
                                        uint32_t line);

}  // namespace phorc::compiler
