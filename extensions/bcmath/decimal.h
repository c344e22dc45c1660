#pragma once

#include <optional>

#include "extensions/gmp/integer.h"
#include "extensions/standard/math/rounding_mode.h"
#include "runtime/value/result.h"

namespace phorc::bcmath {

// An operation that would need more digits than this throws a ValueError.
inline constexpr size_t kMaxDigits = 100'000'000;

// An exact decimal number: `units` divided by ten to the `scale`. Trailing zeros count in the scale. It knows
// nothing of PHP's functions or settings, and whatever drops digits cuts towards zero.
struct Decimal {
  BigInteger units;
  size_t scale = 0;

  // An optional sign, digits, and a point with more digits. Any of them may be missing.
  static std::optional<Decimal> parse(StringView text);

  int sign() const { return units.sign(); }
  // Pads or cuts it to that scale.
  void rescale(size_t new_scale);
  // Lowers the scale as far as that loses nothing, but not below `least`.
  void drop_trailing_zeros(size_t least = 0);
  // With exactly that many digits after the point. There is no negative zero.
  String to_text(size_t shown_scale) const;
};

// These are exact.
Decimal add(Decimal left, Decimal right);
Decimal subtract(Decimal left, Decimal right);
Result<Decimal> multiply(Decimal left, const Decimal& right);
int compare(Decimal left, Decimal right);
// It has the sign of `left`. Here and below, a divisor must not be zero.
Decimal remainder(Decimal left, Decimal right);
Result<Decimal> power(Decimal base, uint64_t exponent);
// Of integers, with an exponent from zero.
Decimal power_modulo(Decimal base, const Decimal& exponent, const Decimal& modulus);

// These give that scale.
Result<Decimal> divide(Decimal left, const Decimal& right, size_t scale);
Result<Decimal> square_root(Decimal value, size_t scale);
// With a negative precision, the scale is zero.
Result<Decimal> round(Decimal value, Int precision, ext::Rounding mode);

}  // namespace phorc::bcmath
