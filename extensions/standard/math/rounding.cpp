#include "extensions/standard/math/rounding.stub.h"

#include <charconv>
#include <cmath>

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

double round_to_integer(double number, Int mode) {
  double magnitude = std::fabs(number);
  double up = std::floor(magnitude + 0.5);
  double down = std::ceil(magnitude - 0.5);
  bool goes_down = mode == kHalfDown;
  if (mode == kHalfEven || mode == kHalfOdd) goes_down = (std::fmod(down, 2) == 0) == (mode == kHalfEven);
  return std::copysign(goes_down ? down : up, number);
}

// A number is first rounded to the digits that a float holds reliably, so that 1.955, which is stored as a
// little less, rounds as it reads.
double round_to_places(double number, Int wanted_places, Int mode) {
  if (!std::isfinite(number) || number == 0) return number;
  int places = int(std::clamp<Int>(wanted_places, -INT32_MAX, INT32_MAX));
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
  scaled = round_to_integer(scaled, mode);
  if (std::abs(places) <= kMaxExactPower) return shift(scaled, -places);
  double result = std::copysign(to_float(format("{}e{}", Int(scaled), -places)), scaled);
  return std::isfinite(result) ? result : number;
}

}  // namespace

Result<double> round(const Value& num, Int precision, Int mode) {
  if (num.is_int() && precision >= 0) return num.as_number();
  return round_to_places(num.as_number(), precision, mode);
}

Result<String> number_format(double num, Int decimals, const Value& decimal_separator,
                             const Value& thousands_separator) {
  if (!std::isfinite(num)) return std::isnan(num) ? "nan" : "inf";
  constexpr Int kMaxComputedDecimals = 318;
  decimals = std::clamp<Int>(decimals, 0, INT32_MAX);
  num = round_to_places(num, decimals, kHalfUp);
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
