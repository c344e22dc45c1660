#pragma once

#include <cstdint>

#include "compiler/analysis/context.h"

namespace phorc::compiler {

// Compiles a class, interface, trait or enum, and adds it to the unit.
ClassId declare_class(Context& context, Node* node, uint32_t flags);

}  // namespace phorc::compiler
