#pragma once

#include "extensions/mbstring/codec/decoder.h"

namespace phorc::mb {

constexpr bool is_high_surrogate(char32_t unit) {
  return within(unit, 0xd800, 0xdbff);
}
constexpr bool is_low_surrogate(char32_t unit) {
  return within(unit, 0xdc00, 0xdfff);
}
constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

void for_each_utf16_unit(char32_t code, auto callback) {
  if (code <= 0xffff) return callback(code);
  callback(0xd800 + ((code - 0x10000) >> 10));
  callback(0xdc00 + (code & 0x3ff));
}

}  // namespace phorc::mb
