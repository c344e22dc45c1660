#pragma once

#include <cstdint>
#include <string_view>

#include "compiler/analysis/context.h"

// The tags in a stub's doc comments. Outside stubs they mean nothing.
namespace phorc::compiler {

uint32_t stub_flags(const Context& context, const Node* declaration);
// @keyword: the function's name is written with a `_` after it.
bool is_named_as_keyword(const Context& context, const Node* function);
bool prefers_reference(const Context& context, const Node* function, std::string_view parameter);

}  // namespace phorc::compiler
