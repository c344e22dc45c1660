#include "parser/grammar/escapes.h"

#include <algorithm>

#include "parser/lexer/characters.h"

namespace phorc::parser {

namespace {

constexpr uint32_t kMaxCodePoint = 0x10FFFF;

void append_utf8(std::string& out, uint32_t code_point) {
  if (code_point < 0x80) {
    out += static_cast<char>(code_point);
    return;
  }
  int continuations = 1;
  if (code_point >= 0x800) ++continuations;
  if (code_point >= 0x10000) ++continuations;
  out += static_cast<char>((0xFF80 >> continuations) | (code_point >> (6 * continuations)));
  while (continuations-- > 0) out += static_cast<char>(0x80 | ((code_point >> (6 * continuations)) & 0x3F));
}

class EscapeDecoder {
 public:
  EscapeDecoder(std::string_view text, char quote, uint32_t line, Reporter& reporter)
      : rest_(text), quote_(quote), line_(line), reporter_(reporter) {}

  std::string run() && {
    out_.reserve(rest_.size());
    while (!rest_.empty() && !reporter_.failed()) {
      const std::string_view plain = take(std::min(rest_.find('\\'), rest_.size()));
      out_ += plain;
      line_ += count_newlines(plain);
      if (rest_.empty()) break;
      take(1);
      if (rest_.empty() || !decode_escape()) out_ += '\\';
    }
    return std::move(out_);
  }

 private:
  // False, with nothing consumed, when the backslash stands for itself.
  bool decode_escape() {
    const char c = rest_.front();
    switch (c) {
      case 'n': return replace_with('\n');
      case 'r': return replace_with('\r');
      case 't': return replace_with('\t');
      case 'f': return replace_with('\f');
      case 'v': return replace_with('\v');
      case 'e': return replace_with('\x1b');
      case '\\':
      case '$': return replace_with(c);
      case '"':
      case '`': return c == quote_ && replace_with(c);
      case 'x':
      case 'X': return decode_hexadecimal();
      case 'u': return decode_code_point();
      default: return decode_octal();
    }
  }

  bool replace_with(char c) {
    take(1);
    out_ += c;
    return true;
  }

  bool decode_hexadecimal() {
    if (rest_.size() < 2 || digit_value(rest_[1]) >= 16) return false;
    take(1);
    out_ += static_cast<char>(value_of(take_digits(16, 2), 16));
    return true;
  }

  bool decode_octal() {
    const std::string_view digits = take_digits(8, 3);
    if (digits.empty()) return false;
    const uint32_t value = value_of(digits, 8);
    if (value > 0xFF) {
      reporter_.warn("Octal escape sequence overflow \\" + std::string(digits) + " is greater than \\377",
                     line_);
    }
    out_ += static_cast<char>(value);
    return true;
  }

  bool decode_code_point() {
    if (!rest_.starts_with("u{")) return false;
    take(2);
    const std::string_view digits = take_digits(16, rest_.size());
    const uint32_t code_point = value_of(digits, 16);
    if (digits.empty() || !rest_.starts_with('}')) {
      reporter_.fail("Invalid UTF-8 codepoint escape sequence", line_);
    } else if (code_point > kMaxCodePoint) {
      reporter_.fail("Invalid UTF-8 codepoint escape sequence: Codepoint too large", line_);
    } else {
      take(1);
      append_utf8(out_, code_point);
    }
    return true;
  }

  // Saturates just above the largest code point.
  static uint32_t value_of(std::string_view digits, uint32_t base) {
    uint32_t value = 0;
    for (const char c : digits) value = std::min((value * base) + digit_value(c), kMaxCodePoint + 1);
    return value;
  }

  std::string_view take_digits(int base, size_t most) {
    size_t count = 0;
    while (count < std::min(most, rest_.size()) && digit_value(rest_[count]) < base) ++count;
    return take(count);
  }

  std::string_view take(size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::string_view rest_;
  char quote_;
  uint32_t line_;
  Reporter& reporter_;
  std::string out_;
};

}  // namespace

std::string decode_single_quoted(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == '\\' || text[i + 1] == '\'')) ++i;
    out += text[i];
  }
  return out;
}

std::string decode_escapes(std::string_view text, char quote, uint32_t line, Reporter& reporter) {
  return EscapeDecoder(text, quote, line, reporter).run();
}

}  // namespace phorc::parser
