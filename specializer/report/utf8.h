#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string_view>

namespace phorc::specializer {

// Of the character of several bytes that the text starts with, or zero. Names, paths and source are bytes,
// and those that are not UTF-8 are shown as Latin-1.
inline size_t utf8_sequence_length(std::string_view text) {
  size_t length = std::countl_one(uint8_t(text[0]));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  return std::ranges::all_of(text.substr(1, length - 1), [](char c) { return (c & 0xc0) == 0x80; }) ? length
                                                                                                    : 0;
}

}  // namespace phorc::specializer
