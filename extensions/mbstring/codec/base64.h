#pragma once

#include "extensions/mbstring/codec/encoder.h"

// Base64 as a stream of bits, for the codecs that are built on it.
namespace phorc::mb::base64 {

// `last` is the digit for 63.
constexpr char digit(uint32_t value, char last = '/') {
  return value == 63 ? last : "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+"[value];
}

// Negative if the byte is no digit.
constexpr int value_of(int byte, char last = '/') {
  if (within(byte, 'A', 'Z')) return byte - 'A';
  if (within(byte, 'a', 'z')) return byte - 'a' + 26;
  if (within(byte, '0', '9')) return byte - '0' + 52;
  return byte == '+' ? 62 : byte == last ? 63 : -1;
}

// Writes the digits that `width` more bits complete. The state's `bits` and `count` keep the others.
inline void write_bits(Encoder& out, uint32_t value, uint32_t width, char last = '/') {
  Encoder::State& state = out.state;
  state.bits = state.bits << width | value;
  for (state.count += width; state.count >= 6;) {
    state.count -= 6;
    out.bytes << digit(state.bits >> state.count & 63, last);
  }
}

inline void flush_bits(Encoder& out, char last = '/') {
  if (out.state.count > 0) write_bits(out, 0, 6 - out.state.count, last);
}

}  // namespace phorc::mb::base64
