#include <cctype>
#include <charconv>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"

namespace phorc::ini {
namespace {

StringView trim(StringView text) {
  while (!text.empty() && std::isspace(uint8_t(text.front()))) text.remove_prefix(1);
  while (!text.empty() && std::isspace(uint8_t(text.back()))) text.remove_suffix(1);
  return text;
}

String escaped(StringView text) {
  constexpr StringView kSpecial = "\n\r\t\f\v\\\x1b";
  StringBuilder out;
  for (char c : text) {
    if (size_t index = kSpecial.find(c); index != StringView::npos) {
      out << '\\' << "nrtfv\\e"[index];
    } else if (c < ' ' || c > '~') {
      out << format("\\x{:02X}", uint8_t(c));
    } else {
      out << c;
    }
  }
  return out.take();
}

int base_of_prefix(char letter) {
  switch (to_lower(letter)) {
    case 'x': return 16;
    case 'o': return 8;
    case 'b': return 2;
    default: return 0;
  }
}

int shift_of_suffix(char letter) {
  size_t index = StringView("kmg").find(to_lower(letter));
  return index == StringView::npos ? 0 : 10 * int(index + 1);
}

Quantity zero_because(StringView text, StringView reason) {
  return {0, format("Invalid quantity \"{}\": {}, interpreting as \"0\" for backwards compatibility",
                    escaped(text).view(), reason)};
}

}  // namespace

Quantity parse_quantity(StringView text) {
  StringView rest = trim(text);
  if (rest.empty()) return {};
  bool is_negative = rest[0] == '-';
  if (is_negative || rest[0] == '+') rest.remove_prefix(1);
  if (rest.empty() || !is_digit(rest[0])) return zero_because(text, "no valid leading digits");

  int base = rest[0] == '0' ? 8 : 10;
  if (rest[0] == '0' && rest.size() > 1 && !is_digit(rest[1]) && !shift_of_suffix(rest[1])) {
    base = base_of_prefix(rest[1]);
    if (!base) {
      return {0,
              format("Invalid prefix \"0{}\", interpreting as \"0\" for backwards compatibility", rest[1])};
    }
    rest.remove_prefix(2);
    if (rest.empty() || !std::isalnum(uint8_t(rest[0])))
      return zero_because(text, "no digits after base prefix");
  }
  uint64_t magnitude = UINT64_MAX;
  auto [digits_end, error] = std::from_chars(rest.begin(), rest.end(), magnitude, base);
  if (digits_end == rest.begin()) return zero_because(text, "no valid leading digits");
  auto value = Int(is_negative && error == std::errc() ? 0 - magnitude : magnitude);
  bool overflows = magnitude > uint64_t(INT64_MAX) + is_negative;

  StringView suffix = trim({digits_end, rest.end()});
  if (!suffix.empty()) {
    String number = escaped({text.begin(), suffix.begin()});
    String letter = escaped(suffix.substr(suffix.size() - 1));
    int shift = shift_of_suffix(suffix.back());
    if (!shift) {
      return {value, format("Invalid quantity \"{}\": unknown multiplier \"{}\", interpreting as \"{}\" for "
                            "backwards compatibility",
                            escaped(text).view(), letter.view(), number.view())};
    }
    overflows |= __builtin_mul_overflow(value, Int{1} << shift, &value);
    if (suffix.size() > 1) {
      return {value, format("Invalid quantity \"{}\", interpreting as \"{}{}\" for backwards compatibility",
                            escaped(text).view(), number.view(), letter.view())};
    }
  }
  if (!overflows) return {value, String()};
  return {value, format("Invalid quantity \"{}\": value is out of range, using overflow result for backwards "
                        "compatibility",
                        escaped(text).view())};
}

Int quantity_for(StringView setting, StringView text) {
  Quantity quantity = parse_quantity(text);
  if (!quantity.problem.empty()) warning("Invalid \"{}\" setting. {}", setting, quantity.problem.view());
  return quantity.value;
}

}  // namespace phorc::ini
