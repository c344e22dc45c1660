#pragma once

#include "extensions/mbstring/settings.h"

// Text as a row of characters.
namespace phorc::mb {

inline constexpr size_t kAll = SIZE_MAX;

// The size of the ASCII bytes at its start.
inline size_t ascii_prefix(StringView text) {
  constexpr uint64_t kHighBits = 0x8080808080808080;
  size_t size = 0;
  for (; size + sizeof(uint64_t) <= text.size(); size += sizeof(uint64_t)) {
    if (uint64_t high = short_bytes::load<uint64_t>(text.data() + size) & kHighBits)
      return size + std::countr_zero(high) / 8;
  }
  while (size < text.size() && uint8_t(text[size]) < 0x80) ++size;
  return size;
}
inline bool is_ascii(StringView text) {
  return ascii_prefix(text) == text.size();
}

size_t count_characters(StringView text, const Encoding& encoding);
// Where a number of characters end. The encoding has lead sizes or a fixed size.
size_t skip_characters(StringView text, const Encoding& encoding, size_t count);
String substring(const String& text, const Encoding& encoding, size_t start, size_t count = kAll);
Vector<char32_t> code_points(StringView text, const Encoding& encoding);
bool is_valid(StringView text, const Encoding& encoding);

// Adds the number of substitutions to `error_count`, if given.
String convert(const String& text, const Encoding& from, const Encoding& to, Substitution substitution = {},
               size_t* error_count = nullptr);
// With the script's substitution, and counted for mb_get_info().
inline String convert_for_script(const String& text, const Encoding& from, const Encoding& to) {
  return convert(text, from, to, substitution(), &state->illegal_characters);
}

// Null if the text is valid in none of them.
const Encoding* detect_encoding(StringView text, const EncodingList& candidates, bool is_strict);

// Takes an MB_CASE_* constant.
String convert_case(const String& text, const Encoding& encoding, Int mode);
inline constexpr Int kFoldSimply = 7;

}  // namespace phorc::mb
