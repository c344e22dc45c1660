#pragma once

#include "runtime/value/string.h"

namespace phorc::utf8 {

struct Decoded {
  static constexpr char32_t kInvalid = ~char32_t{0};

  char32_t code;
  uint32_t length;  // If invalid, the bytes that one replacement character stands for.

  bool is_valid() const { return code != kInvalid; }
};

constexpr bool is_continuation(char byte) {
  return (byte & 0xc0) == 0x80;
}
constexpr bool can_start_character(uint8_t byte) {
  return byte < 0x80 || (byte >= 0xc2 && byte <= 0xf4);
}
constexpr bool is_surrogate(char32_t code) {
  return code >= 0xd800 && code <= 0xdfff;
}

// The first character of a text that is not empty.
inline Decoded decode(StringView text) {
  uint8_t lead = text[0];
  if (lead < 0x80) return {lead, 1};
  if (!can_start_character(lead)) return {Decoded::kInvalid, 1};
  uint32_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  char32_t code = lead & (0x7f >> length);
  bool is_valid = true;
  for (uint32_t i = 1; i < length; ++i) {
    if (i == text.size() || can_start_character(text[i])) return {Decoded::kInvalid, i};
    is_valid = is_valid && is_continuation(text[i]);
    code = code << 6 | (text[i] & 0x3f);
  }
  constexpr char32_t kLowest[] = {0x80, 0x800, 0x10000};
  is_valid = is_valid && code >= kLowest[length - 2] && code <= 0x10ffff && !is_surrogate(code);
  return {is_valid ? code : Decoded::kInvalid, length};
}

inline void append(StringBuilder& out, char32_t code) {
  size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  char bytes[4];
  for (size_t i = length - 1; i > 0; --i, code >>= 6) bytes[i] = char(0x80 | (code & 0x3f));
  bytes[0] = char(length == 1 ? code : code | 0xf00 >> length);
  out << StringView(bytes, length);
}

}  // namespace phorc::utf8
