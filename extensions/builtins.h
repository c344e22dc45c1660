#pragma once

#include "runtime/builtin/registry.h"

namespace phorc {

// Generated from every stub under extensions/.
extern const BuiltinIndex kBuiltins;

}  // namespace phorc
