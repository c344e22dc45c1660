#pragma once

#include <cstdint>
#include <string_view>

#include "compiler/analysis/context.h"

// The tags in a stub's doc comments. Outside stubs they mean nothing.
namespace phorc::compiler {

uint32_t stub_flags(const Context& context, const Node* declaration);
bool prefers_reference(const Context& context, const Node* function, std::string_view parameter);

}  // namespace phorc::compiler
