#pragma once

#include "runtime/value/string.h"

// Byte classes and searching, shared by the string functions. None of it depends on the locale.
namespace phorc {

inline constexpr size_t kNotFound = StringView::npos;
inline constexpr char kLowerDigits[] = "0123456789abcdefghijklmnopqrstuvwxyz";
inline constexpr char kUpperDigits[] = "0123456789ABCDEF";

namespace ascii {

constexpr bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_upper(char c) {
  return c >= 'A' && c <= 'Z';
}
constexpr bool is_lower(char c) {
  return c >= 'a' && c <= 'z';
}
constexpr bool is_letter(char c) {
  return is_lower(char(c | 32));
}
constexpr bool is_alphanumeric(char c) {
  return is_letter(c) || is_digit(c);
}
constexpr char to_upper(char c) {
  return is_lower(c) ? char(c - 32) : c;
}

// From 0 to 35, or 36 for a byte that is a digit in no base.
constexpr int digit_value(char c) {
  return is_digit(c) ? c - '0' : is_letter(c) ? (c | 32) - 'a' + 10 : 36;
}
constexpr bool is_hex(char c) {
  return digit_value(c) < 16;
}
constexpr char hex_byte(char high, char low) {
  return char(digit_value(high) << 4 | digit_value(low));
}

// These give the same string back if it has no letter to change.
String lower_case(const String& text);
String upper_case(const String& text);
int compare_ignoring_case(StringView left, StringView right);

}  // namespace ascii

class ByteSet {
 public:
  constexpr ByteSet() = default;
  constexpr explicit ByteSet(StringView bytes) {
    for (char byte : bytes) add(byte);
  }
  template <std::predicate<char> Predicate>
  constexpr explicit ByteSet(Predicate predicate) {
    for (int byte = 0; byte < 256; ++byte) members_[byte] = predicate(char(byte));
  }
  // Reads "a..z" as a range, as trim() does, and warns of a malformed one.
  static ByteSet with_ranges(StringView list);

  constexpr void add(char byte) { members_[uint8_t(byte)] = true; }
  constexpr bool has(char byte) const { return members_[uint8_t(byte)]; }

  // The first position from `start` whose byte is in the set, or is not; the text's size if there is none.
  size_t find(StringView text, size_t start = 0) const {
    while (start < text.size() && !has(text[start])) ++start;
    return start;
  }
  size_t skip(StringView text, size_t start = 0) const {
    while (start < text.size() && has(text[start])) ++start;
    return start;
  }

 private:
  bool members_[256] = {};
};

// The first position from `start`, which must be within the haystack, or kNotFound.
size_t find_bytes(StringView haystack, StringView needle, size_t start = 0);

// Part of a string, which is shared if the part is all of it.
inline String slice(const String& text, size_t start, size_t length = kNotFound) {
  StringView part = text.view().substr(start, length);
  return part.size() == text.size() ? text : String(part);
}

// Takes the text before the first separator, or all of it.
inline StringView take_field(StringView& text, char separator) {
  StringView field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

inline char* put_bytes(char* target, StringView bytes) {
  if (bytes.size() == 1) {
    *target = bytes[0];
  } else {
    short_bytes::copy(target, bytes.data(), bytes.size());
  }
  return target + bytes.size();
}

// Copies a string, except that at each byte of the set `rewrite(out, rest)` takes over and gives how many
// bytes it has consumed. A string with no such byte is shared.
String rewrite_bytes(const String& string, const ByteSet& special, auto rewrite) {
  StringView text = string;
  size_t found = special.find(text);
  if (found == text.size()) return string;
  StringBuilder out;
  size_t copied = 0;
  for (; found < text.size(); found = special.find(text, copied)) {
    out << text.substr(copied, found - copied);
    copied = found + rewrite(out, text.substr(found));
  }
  out << text.substr(copied);
  return out.take();
}

String to_hex(StringView bytes);
// The order of strnatcmp().
int compare_naturally(StringView left, StringView right, bool ignore_case);

}  // namespace phorc
