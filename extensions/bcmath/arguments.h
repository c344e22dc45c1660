#pragma once

#include "extensions/bcmath/decimal.h"
#include "runtime/builtin/builtin.h"

// The checks that the functions and BcMath\Number share. `number` is the argument's.
namespace phorc::bcmath {

// Without one, it is bcmath.scale.
Result<size_t> scale_argument(std::optional<Int> scale, uint32_t number);
Result<Decimal> number_argument(const String& text, uint32_t number);
Status check_divisor(const Decimal& divisor, StringView operation);
// From 8.3, a fraction of zeros is dropped.
Status check_whole(Decimal& value, uint32_t number);
Status check_not_negative(const Decimal& value, uint32_t number);
Result<Decimal> round_to_argument(Decimal value, Int precision, uint32_t number, const Object& mode);

}  // namespace phorc::bcmath
