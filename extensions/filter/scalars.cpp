// The validation of numbers, booleans and patterns.
#include <charconv>
#include <cmath>

#include "extensions/filter/filter.h"
#include "extensions/filter/text.h"
#include "extensions/pcre/pattern.h"
#include "runtime/value/conversions.h"

namespace phorc::filter {
namespace {

StringView trim(StringView text) {
  constexpr StringView kSpace = " \t\r\v\n";
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

template <typename Number>
std::optional<Int> parse_whole(StringView text, int base) {
  Number number = 0;
  auto [end, error] = std::from_chars(text.begin(), text.end(), number, base);
  return error == std::errc() && end == text.end() ? std::optional(Int(number)) : std::nullopt;
}

std::optional<Int> parse_int(StringView text, const Rule& rule) {
  if (text.size() > 1 && text[0] == '0') {
    if (rule.has(kAllowHex) && to_lower(text[1]) == 'x') return parse_whole<uint64_t>(text.substr(2), 16);
    if (!rule.has(kAllowOctal)) return std::nullopt;
    return parse_whole<uint64_t>(text.substr(to_lower(text[1]) == 'o' ? 2 : 1), 8);
  }
  StringView digits = text;
  char sign = take_one_of(digits, "+-");
  if (digits.empty() || !is_digit(digits[0]) || (digits[0] == '0' && digits.size() > 1)) return std::nullopt;
  return parse_whole<Int>(sign == '-' ? text : digits, 10);
}

template <typename Number>
bool is_in_range(Number number, const Rule& rule, Number (*convert)(const Value&)) {
  Value lowest = rule.option("min_range");
  Value highest = rule.option("max_range");
  return (lowest.is_undefined() || !(number < convert(lowest))) &&
         (highest.is_undefined() || !(number > convert(highest)));
}

// The number as PHP's source would have it, if its separators are in their places.
std::optional<String> without_separators(StringView text, char point, StringView thousands) {
  StringBuilder plain;
  if (char sign = take_one_of(text, "+-")) plain << sign;
  StringView group = take_while(text, is_digit);
  plain << group;
  while (!text.empty() && text[0] != point && to_lower(text[0]) != 'e') {
    if (!thousands.contains(text[0]) || group.empty() || group.size() > 3) return std::nullopt;
    text.remove_prefix(1);
    group = take_while(text, is_digit);
    if (group.size() != 3) return std::nullopt;
    plain << group;
  }
  if (take(text, point)) plain << '.' << take_while(text, is_digit);
  if (take_one_of(text, "eE")) {
    plain << 'e';
    if (char sign = take_one_of(text, "+-")) plain << sign;
    plain << take_while(text, is_digit);
  }
  return text.empty() ? std::optional(plain.take()) : std::nullopt;
}

}  // namespace

Result<Value> validate_int(const String& text, const Rule& rule) {
  std::optional<Int> number = parse_int(trim(text), rule);
  return number && is_in_range(*number, rule, to_int) ? Value(*number) : rule.rejection();
}

Result<Value> validate_boolean(const String& text, const Rule& rule) {
  auto is_text = [word = trim(text)](StringView other) { return equals_ignoring_case(word, other); };
  constexpr StringView kTrue[] = {"1", "true", "on", "yes"};
  constexpr StringView kFalse[] = {"0", "false", "off", "no", ""};
  if (std::ranges::any_of(kTrue, is_text)) return true;
  return rule.verdict(std::ranges::any_of(kFalse, is_text), false);
}

Result<Value> validate_float(const String& text, const Rule& rule) {
  if (trim(text).empty()) return rule.rejection();
  Value decimal = rule.option("decimal");
  if (decimal.is_string() && decimal.as_string().size() != 1)
    return option_error("decimal", "must be one character long");
  Value thousand = rule.option("thousand");
  if (thousand.is_string() && thousand.as_string().empty())
    return option_error("thousand", "cannot be empty");
  StringView separators = thousand.is_string() ? thousand.as_string().view() : "',.";
  std::optional<String> plain =
      without_separators(trim(text), decimal.is_string() ? decimal.as_string()[0] : '.',
                         rule.has(kAllowThousand) ? separators : "");
  Numeric parsed = plain ? parse_numeric(*plain) : Numeric();
  if (!parsed.is_numeric()) return rule.rejection();
  double number = parsed.number.as_number();
  bool has_underflowed = number == 0 && plain->view().find_first_of("123456789") != StringView::npos;
  return rule.verdict(std::isfinite(number) && !has_underflowed && is_in_range(number, rule, to_float),
                      number);
}

Result<Value> validate_regexp(const String& text, const Rule& rule) {
  Value expression = rule.option("regexp");
  if (!expression.is_string()) return option_error("regexp", "is missing");
  pcre::Pattern* pattern = pcre::find_pattern(expression.as_string());
  pcre::Error earlier = pcre::last_error();
  bool matches = pattern && pcre::Matcher(*pattern, text).next();
  pcre::last_error() = earlier;
  return rule.verdict(matches, text);
}

}  // namespace phorc::filter
