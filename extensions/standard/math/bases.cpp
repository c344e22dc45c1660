#include "extensions/standard/math/bases.stub.h"

#include <charconv>
#include <cmath>

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

StringView strip_decoration(StringView text, Int base) {
  while (!text.empty() && ascii::is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && ascii::is_space(text.back())) text.remove_suffix(1);
  StringView prefix = base == 16 ? "0x" : base == 8 ? "0o" : base == 2 ? "0b" : "";
  return equals_ignoring_case(text.substr(0, 2), prefix) ? text.substr(prefix.size()) : text;
}

// An int, or a float if that overflows.
Value parse_digits(StringView text, Int base) {
  Int integer = 0;
  std::optional<double> large;
  bool has_invalid = false;
  for (char c : strip_decoration(text, base)) {
    int digit = ascii::digit_value(c);
    Int next = 0;
    if (digit >= base) {
      has_invalid = true;
    } else if (large || __builtin_mul_overflow(integer, base, &next) ||
               __builtin_add_overflow(next, digit, &next)) {
      large = large.value_or(double(integer)) * double(base) + digit;
    } else {
      integer = next;
    }
  }
  if (has_invalid) deprecated("Invalid characters passed for attempted conversion, these have been ignored");
  return large ? Value(*large) : Value(integer);
}

String unsigned_digits(uint64_t number, Int base) {
  char digits[64];
  return StringView(digits, std::to_chars(digits, std::end(digits), number, int(base)).ptr);
}

// The lowest 64 digits at most.
String float_digits(double number, double base) {
  char digits[64];
  char* start = std::end(digits);
  do {
    *--start = kLowerDigits[int(std::fmod(number, base))];
    number = std::floor(number / base);
  } while (start > digits && number >= 1);
  return StringView(start, std::end(digits));
}

}  // namespace

Result<Value> bindec(const String& binary_string) {
  return parse_digits(binary_string, 2);
}
Result<Value> octdec(const String& octal_string) {
  return parse_digits(octal_string, 8);
}
Result<Value> hexdec(const String& hex_string) {
  return parse_digits(hex_string, 16);
}
Result<String> decbin(Int num) {
  return unsigned_digits(num, 2);
}
Result<String> decoct(Int num) {
  return unsigned_digits(num, 8);
}
Result<String> dechex(Int num) {
  return unsigned_digits(num, 16);
}

Result<String> base_convert(const String& num, Int from_base, Int to_base) {
  if (from_base < 2 || from_base > 36) return argument_error(2, "must be between 2 and 36 (inclusive)");
  if (to_base < 2 || to_base > 36) return argument_error(3, "must be between 2 and 36 (inclusive)");
  Value number = parse_digits(num, from_base);
  if (number.is_int()) return unsigned_digits(number.as_int(), to_base);
  if (std::isinf(number.as_float()))
    return value_error("An infinite value cannot be converted to base {}", to_base);
  return float_digits(number.as_float(), double(to_base));
}

}  // namespace phorc::ext
