#include "extensions/standard/math/rounding.stub.h"

#include <charconv>
#include <cmath>

#include "extensions/standard/math/rounding_mode.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

enum RoundingMode : uint8_t { kHalfUp = 1, kHalfDown, kHalfEven, kHalfOdd };

constexpr int kReliableDigits = 15;
constexpr int kMaxExactPower = 22;

double power_of_ten(int exponent) {
  constexpr double kPowers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  return exponent <= kMaxExactPower ? kPowers[exponent] : std::pow(10.0, exponent);
}

double shift(double number, int places) {
  return places >= 0 ? number * power_of_ten(places) : number / power_of_ten(-places);
}

double unshift(double whole, int places, double if_too_large) {
  if (std::abs(places) <= kMaxExactPower) return shift(whole, -places);
  double result = std::copysign(to_float(format("{}e{}", Int(whole), -places)), whole);
  return std::isfinite(result) ? result : if_too_large;
}

double round_to_integer(double number, Int mode) {
  double magnitude = std::fabs(number);
  double up = std::floor(magnitude + 0.5);
  double down = std::ceil(magnitude - 0.5);
  bool goes_down = mode == kHalfDown;
  if (mode == kHalfEven || mode == kHalfOdd) goes_down = (std::fmod(down, 2) == 0) == (mode == kHalfEven);
  return std::copysign(goes_down ? down : up, number);
}

// The number is compared with the floats nearest to the results and their midpoint, so it rounds as it reads.
double round_by_comparing(double number, int places, Rounding mode) {
  constexpr double kTooPrecise = 1e16;
  double magnitude = std::fabs(number);
  double whole = std::floor(shift(magnitude, places));
  if (shift(whole + 1, -places) == magnitude) ++whole;
  if (!(whole < kTooPrecise)) return number;
  double midpoint = shift(whole + 0.5, -places);
  int beyond_half = (magnitude > midpoint) - (magnitude < midpoint);
  bool is_exact = mode >= Rounding::Ceiling && magnitude <= shift(whole, -places);
  if (!is_exact && rounds_away(mode, number < 0, Int(whole) % 2 != 0, beyond_half)) ++whole;
  return unshift(std::copysign(whole, number), places, number);
}

// Before 8.4, a number is first rounded to the digits that a float holds reliably, so that 1.955, which is
// stored as a little less, rounds as it reads.
double round_to_places(double number, Int wanted_places, Int mode) {
  if (!std::isfinite(number) || number == 0) return number;
  int places = int(std::clamp<Int>(wanted_places, -INT32_MAX, INT32_MAX));
  if (since_84()) return round_by_comparing(number, places, Rounding(mode));
  int reliable_places = kReliableDigits - 1 - int(std::floor(std::log10(std::fabs(number))));
  double scaled = 0;
  if (reliable_places > places && reliable_places - kReliableDigits < places) {
    int first_places = std::max(reliable_places, -4 * kReliableDigits);
    scaled = round_to_integer(shift(number, first_places), mode);
    scaled /= power_of_ten(std::abs(std::max(places - first_places, -4 * kReliableDigits)));
  } else {
    scaled = shift(number, places);
  }
  if (!(std::fabs(scaled) < 1e15)) return number;
  return unshift(round_to_integer(scaled, mode), places, number);
}

}  // namespace

Rounding rounding_of(const Object& mode) {
  constexpr StringView kNames[] = {"HalfAwayFromZero", "HalfTowardsZero",  "HalfEven",    "HalfOdd",
                                   "PositiveInfinity", "NegativeInfinity", "TowardsZero", "AwayFromZero"};
  if (!mode) return Rounding::HalfUp;
  return Rounding(std::ranges::find(kNames, mode->slots()[0].as_string().view()) - kNames + 1);
}

Result<double> round(const Value& num, Int precision, const Value& mode) {
  if (!mode.is_int())
    return round(num, precision, Int(rounding_of(mode.is_null() ? Object() : mode.as_object())));
  if (mode.as_int() < kHalfUp || mode.as_int() > Int(Rounding::AwayFromZero))
    return argument_error(3, "must be a valid rounding mode (RoundingMode::*)");
  return round(num, precision, mode.as_int());
}

Result<double> round(const Value& num, Int precision, Int mode) {
  if (num.is_int() && precision >= 0) return num.as_number();
  return round_to_places(num.as_number(), precision, mode);
}

Result<String> number_format(double num, Int decimals, const Value& decimal_separator,
                             const Value& thousands_separator) {
  if (!std::isfinite(num)) return std::isnan(num) ? "nan" : "inf";
  constexpr Int kMaxComputedDecimals = 318;
  num = round_to_places(num, since_83() ? decimals : std::max<Int>(decimals, 0), kHalfUp);
  decimals = std::clamp<Int>(decimals, 0, INT32_MAX);
  int computed = int(std::min(decimals, kMaxComputedDecimals));
  char buffer[640];
  char* end = std::to_chars(buffer, std::end(buffer), std::fabs(num), std::chars_format::fixed, computed).ptr;
  StringView whole(buffer, std::find(buffer, end, '.'));
  StringView thousands = thousands_separator.is_null() ? "," : thousands_separator.as_string().view();

  StringBuilder out;
  if (num < 0) out << '-';
  size_t first_group = (whole.size() - 1) % 3 + 1;
  out << whole.substr(0, first_group);
  for (size_t i = first_group; i < whole.size(); i += 3) out << thousands << whole.substr(i, 3);
  if (decimals > 0) {
    out << (decimal_separator.is_null() ? "." : decimal_separator.as_string().view());
    out << StringView(whole.end() + 1, end);
    out.repeat('0', decimals - computed);
  }
  return out.take();
}

}  // namespace phorc::ext
