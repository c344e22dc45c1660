#include "parser/lexer/numbers.h"

#include <fast_float/fast_float.h>

#include <string>

#include "parser/lexer/characters.h"

namespace phorc::parser {

namespace {

struct Digits {
  std::string_view text;
  int base = 10;
};

Digits split_base(std::string_view literal) {
  if (literal.size() < 2 || literal.front() != '0') return {literal, 10};
  switch (to_lower(literal[1])) {
    case 'x': return {literal.substr(2), 16};
    case 'o': return {literal.substr(2), 8};
    case 'b': return {literal.substr(2), 2};
    default: return {literal, literal.find_first_of(".eE") == std::string_view::npos ? 8 : 10};
  }
}

}  // namespace

std::optional<int64_t> integer_value(std::string_view literal) {
  const auto [digits, base] = split_base(literal);
  int64_t value = 0;
  for (const char c : digits) {
    if (c == '_') continue;
    const int digit = digit_value(c);
    if (digit >= base) break;
    if (__builtin_mul_overflow(value, base, &value) || __builtin_add_overflow(value, digit, &value)) {
      return std::nullopt;
    }
  }
  return value;
}

double float_value(std::string_view literal) {
  const auto [text, base] = split_base(literal);
  std::string digits(text);
  std::erase(digits, '_');
  double value = 0;
  if (base == 10) {
    fast_float::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
  }
  // PHP rounds after every digit, and in bases 2 and 8 while the digit is still a character code.
  for (const char c : digits) value = base == 16 ? (value * base) + digit_value(c) : (value * base) + c - '0';
  return value;
}

bool is_invalid_octal(std::string_view literal) {
  const auto [digits, base] = split_base(literal);
  return base == 8 && digits.find_first_of("89") != std::string_view::npos;
}

}  // namespace phorc::parser
