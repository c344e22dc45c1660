#pragma once

#include <cstdint>
#include <string_view>

namespace phorc::parser {

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

constexpr bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

constexpr bool is_newline(char c) {
  return c == '\n' || c == '\r';
}

constexpr bool is_label_start(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         static_cast<unsigned char>(c) >= 0x80;
}

constexpr bool is_label_part(char c) {
  return is_label_start(c) || is_digit(c);
}

// The value of a digit in any base up to 16, or 16 for any other character.
constexpr int digit_value(char c) {
  if (is_digit(c)) return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  if (c >= 'A' && c <= 'F') return c - 'A' + 10;
  return 16;
}

constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

constexpr bool equals_lowercase(std::string_view text, std::string_view lowercase) {
  if (text.size() != lowercase.size()) return false;
  for (size_t i = 0; i < text.size(); ++i) {
    if (to_lower(text[i]) != lowercase[i]) return false;
  }
  return true;
}

// LF, CRLF and a lone CR each end a line.
constexpr uint32_t count_newlines(std::string_view text) {
  uint32_t count = 0;
  char previous = '\0';
  for (const char c : text) {
    count += static_cast<uint32_t>(c == '\r' || (c == '\n' && previous != '\r'));
    previous = c;
  }
  return count;
}

}  // namespace phorc::parser
