#pragma once

#include <cstdint>

namespace phorc {
struct Function;
}

namespace phorc::specializer {

// Builtins that become inline code when their arguments' tags are known.
enum class Intrinsic : uint8_t {
  None,
  Abs,
  Sqrt,
  Floor,
  Ceil,
  Min,
  Max,
  IntDiv,
  Ord,
  Chr,
  Strlen,
  Count,
  HasType,  // is_int and its kin, which in a namespace are ordinary calls.
};

struct IntrinsicInfo {
  const char* name;
  Intrinsic intrinsic;
  uint32_t argument_count;
  uint32_t accepted;  // The tags that each argument may have.
  uint32_t tested = 0;
};

// Null for any other function.
const IntrinsicInfo* find_intrinsic(const Function& function);

}  // namespace phorc::specializer
