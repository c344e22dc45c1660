#include "specializer/ir/intrinsic.h"

#include "runtime/object/function.h"
#include "specializer/ir/type.h"

namespace phorc::specializer {

const IntrinsicInfo* find_intrinsic(const Function& function) {
  using enum Intrinsic;
  static constexpr IntrinsicInfo kIntrinsics[] = {
      {"abs", Abs, 1, kNumberTags},
      {"sqrt", Sqrt, 1, kNumberTags},
      {"floor", Floor, 1, kNumberTags},
      {"ceil", Ceil, 1, kNumberTags},
      {"min", Min, 2, kNumberTags},
      {"max", Max, 2, kNumberTags},
      {"intdiv", IntDiv, 2, kIntTag},
      {"ord", Ord, 1, kStringTag},
      {"chr", Chr, 1, kIntTag},
      {"strlen", Strlen, 1, kStringTag},
      {"count", Count, 1, kArrayTag},
      {"is_null", HasType, 1, kValueTags, kNullTag},
      {"is_bool", HasType, 1, kValueTags, kBoolTag},
      {"is_int", HasType, 1, kValueTags, kIntTag},
      {"is_float", HasType, 1, kValueTags, kFloatTag},
      {"is_string", HasType, 1, kValueTags, kStringTag},
      {"is_array", HasType, 1, kValueTags, kArrayTag},
      {"is_object", HasType, 1, kValueTags, kObjectTag},
      {"is_scalar", HasType, 1, kValueTags, kBoolTag | kNumberTags | kStringTag},
  };
  if (!function.native || function.scope) return nullptr;
  for (const IntrinsicInfo& info : kIntrinsics) {
    if (function.name == info.name) return &info;
  }
  return nullptr;
}

}  // namespace phorc::specializer
