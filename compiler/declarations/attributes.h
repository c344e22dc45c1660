#pragma once

#include <cstdint>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// In the order of Attribute::TARGET_*, but for the last.
enum class AttributeTarget : uint8_t {
  Class,
  Function,
  Method,
  Property,
  ClassConstant,
  Parameter,
  Constant,
  PromotedParameter
};

// `groups` may be null. Errors are reported at `line`, that of the declaration.
Range<AttributeInfo> compile_attributes(Context& context, const Node* groups, AttributeTarget target,
                                        uint32_t line);
bool has_attribute(const Context& context, Range<AttributeInfo> attributes, std::string_view name);
// What the builtin attributes among these add to their declaration's flags.
uint32_t attribute_flags(const Context& context, Range<AttributeInfo> attributes, AttributeTarget target);

}  // namespace phorc::compiler
