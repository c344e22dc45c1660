// Backslash escapes.
#include "extensions/standard/string/escapes.stub.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

constexpr ByteSet kBackslash(StringView("\\"));
// The letters of the escapes for the bytes from '\a' to '\r'.
constexpr StringView kControlLetters = "abtnvfr";

size_t write_c_escape(StringBuilder& out, StringView rest) {
  uint8_t byte = rest[0];
  out << '\\';
  if (byte >= ' ' && byte <= '~') {
    out << char(byte);
  } else if (byte >= '\a' && byte <= '\r') {
    out << kControlLetters[byte - '\a'];
  } else {
    out << char('0' + (byte >> 6)) << char('0' + (byte >> 3 & 7)) << char('0' + (byte & 7));
  }
  return 1;
}

size_t read_c_escape(StringBuilder& out, StringView rest) {
  if (rest.size() == 1) {
    out << '\\';
    return 1;
  }
  bool is_hex = rest[1] == 'x';
  int base = is_hex ? 16 : 8;
  size_t first_digit = is_hex ? 2 : 1;
  size_t end = first_digit;
  int code = 0;
  for (; end < std::min<size_t>(rest.size(), 4) && ascii::digit_value(rest[end]) < base; ++end) {
    code = code * base + ascii::digit_value(rest[end]);
  }
  if (end > first_digit) {
    out << char(code);
    return end;
  }
  size_t control = kControlLetters.find(rest[1]);
  out << (control == kNotFound ? rest[1] : char('\a' + control));
  return 2;
}

size_t add_backslash(StringBuilder& out, StringView rest) {
  out << '\\' << (rest[0] == '\0' ? '0' : rest[0]);
  return 1;
}

}  // namespace

Result<String> addslashes(const String& string) {
  static constexpr ByteSet kSpecial(StringView("'\"\\\0", 4));
  return rewrite_bytes(string, kSpecial, add_backslash);
}

Result<String> quotemeta(const String& string) {
  static constexpr ByteSet kSpecial(StringView(".\\+*?[^]$()"));
  return rewrite_bytes(string, kSpecial, add_backslash);
}

Result<String> stripslashes(const String& string) {
  return rewrite_bytes(string, kBackslash, [](StringBuilder& out, StringView rest) {
    if (rest.size() > 1) out << (rest[1] == '0' ? '\0' : rest[1]);
    return std::min<size_t>(rest.size(), 2);
  });
}

Result<String> addcslashes(const String& string, const String& characters) {
  return string.empty() ? string : rewrite_bytes(string, ByteSet::with_ranges(characters), write_c_escape);
}

Result<String> stripcslashes(const String& string) {
  return rewrite_bytes(string, kBackslash, read_c_escape);
}

}  // namespace phorc::ext
