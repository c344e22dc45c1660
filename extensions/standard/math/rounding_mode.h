#pragma once

#include "runtime/object/object.h"

namespace phorc::ext {

// The values are those that round() takes as an int.
enum class Rounding : uint8_t {
  HalfUp = 1,
  HalfDown,
  HalfEven,
  HalfOdd,
  Ceiling,
  Floor,
  TowardsZero,
  AwayFromZero
};

// Of a case of RoundingMode, or of null for the default.
Rounding rounding_of(const Object& mode);

// Whether a number that lies between two results goes to the one farther from zero. `is_odd` is about the
// nearer one, and `beyond_half` has the sign of the number's distance from the midpoint, away from zero.
inline bool rounds_away(Rounding mode, bool is_negative, bool is_odd, int beyond_half) {
  switch (mode) {
    case Rounding::HalfUp: return beyond_half >= 0;
    case Rounding::HalfDown: return beyond_half > 0;
    case Rounding::HalfEven: return beyond_half > 0 || (beyond_half == 0 && is_odd);
    case Rounding::HalfOdd: return beyond_half > 0 || (beyond_half == 0 && !is_odd);
    case Rounding::Ceiling: return !is_negative;
    case Rounding::Floor: return is_negative;
    default: return mode == Rounding::AwayFromZero;
  }
}

}  // namespace phorc::ext
