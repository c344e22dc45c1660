#pragma once

#include "runtime/unit/loaded_unit.h"

namespace phorc {

struct Constant;

// Where a global constant was declared. A script's is known from level 8.5 on, and has `info` only if it has
// attributes.
struct ConstantOrigin {
  LoadedUnit* unit = nullptr;
  const bytecode::MemberInfo* info = nullptr;
};
ConstantOrigin origin_of(const Constant& constant);
// Null for a script's constant.
ConstantOrigin builtin_origin_of(StringView name);

}  // namespace phorc
