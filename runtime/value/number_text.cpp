#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "runtime/request/settings.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

constexpr int kMaxPrecision = 500;

bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

const char* skip_digits(const char* cursor, const char* end) {
  return std::find_if_not(cursor, end, is_digit);
}

// Where an exponent that starts at the cursor ends; the cursor if there is none.
const char* skip_exponent(const char* cursor, const char* end) {
  if (cursor == end || to_lower(*cursor) != 'e') return cursor;
  const char* digits = cursor + 1;
  if (digits != end && (*digits == '+' || *digits == '-')) ++digits;
  return digits != end && is_digit(*digits) ? skip_digits(digits, end) : cursor;
}

// Lays out significant digits whose decimal point falls after the first `point` of them.
void write_digits(StringBuilder& out, StringView digits, int point, int widest) {
  if (point < -3 || point > widest) {
    out << digits[0] << '.' << (digits.size() > 1 ? digits.substr(1) : "0");
    out << (point > 0 ? "E+" : "E-") << std::abs(point - 1);
  } else if (point <= 0) {
    out << "0.";
    out.repeat('0', -point);
    out << digits;
  } else if (size_t(point) >= digits.size()) {
    out << digits;
    out.repeat('0', point - digits.size());
  } else {
    out << digits.substr(0, point) << '.' << digits.substr(point);
  }
}

}  // namespace

String format_float(double number, int precision) {
  if (std::isnan(number)) return "NAN";
  if (std::isinf(number)) return number > 0 ? "INF" : "-INF";
  if (number == 0) return std::signbit(number) ? "-0" : "0";
  int digit_count = std::clamp(precision, 1, kMaxPrecision);
  char buffer[kMaxPrecision + 16];
  auto format = std::chars_format::scientific;
  char* end = precision == -1
                  ? std::to_chars(buffer, std::end(buffer), std::fabs(number), format).ptr
                  : std::to_chars(buffer, std::end(buffer), std::fabs(number), format, digit_count - 1).ptr;
  char* marker = std::find(buffer, end, 'e');
  int exponent = 0;
  std::from_chars(marker + (marker[1] == '+' ? 2 : 1), end, exponent);
  StringView digits(buffer, std::remove(buffer, marker, '.'));
  digits = digits.substr(0, digits.find_last_not_of('0') + 1);

  StringBuilder out;
  if (number < 0) out << '-';
  write_digits(out, digits, exponent + 1, precision == -1 ? 17 : digit_count);
  return out.take();
}

String float_to_string(double number) {
  return format_float(number, settings.precision);
}

String float_to_exact_string(double number) {
  return format_float(number, settings.serialize_precision);
}

Numeric parse_numeric(StringView text) {
  const char* end = text.end();
  const char* start = std::find_if_not(text.begin(), end, is_space);
  const char* digits = start != end && (*start == '+' || *start == '-') ? start + 1 : start;
  const char* integer_end = skip_digits(digits, end);
  const char* cursor = integer_end;
  if (cursor != end && *cursor == '.') cursor = skip_digits(cursor + 1, end);
  if (integer_end == digits && cursor - digits < 2) return {};
  cursor = skip_exponent(cursor, end);

  Numeric result{.has_trailing_data = std::find_if_not(cursor, end, is_space) != end};
  if (*start == '+') ++start;
  if (cursor == integer_end) {
    Int integer = 0;
    if (std::from_chars(start, cursor, integer).ec == std::errc()) {
      result.number = integer;
      return result;
    }
    result.overflow = *start == '-' ? -1 : 1;
  }
  double number = 0;
  fast_float::from_chars(start, cursor, number);
  result.number = number;
  return result;
}

}  // namespace phorc
