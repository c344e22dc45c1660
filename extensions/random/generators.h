#pragma once

#include <array>
#include <optional>
#include <span>

#include "runtime/value/result.h"

namespace phorc {

// A number from zero to `limit`, or nothing for bits that would favour low results.
template <typename Word>
std::optional<Word> reduce_fairly(Word bits, Word limit) {
  constexpr Word kAll = ~Word{0};
  if ((limit & (limit + 1)) == 0) return bits & limit;
  Word count = limit + 1;
  if (bits > kAll - count && bits >= kAll - kAll % count) return std::nullopt;
  return bits % count;
}

// MT19937. The legacy variant has the twist that PHP had before 7.1.
class MersenneTwister {
 public:
  static constexpr uint32_t kSize = 624;
  using Words = std::array<uint32_t, kSize>;

  void seed(uint32_t value, bool legacy);
  uint32_t next() {
    if (position_ == kSize) reload();
    uint32_t bits = state_[position_++];
    bits ^= bits >> 11;
    bits ^= bits << 7 & 0x9d2c5680;
    bits ^= bits << 15 & 0xefc60000;
    return bits ^ bits >> 18;
  }
  // Uniform from `min` to `max`, both included.
  Int between(Int min, Int max);
  // The biased scaling that the legacy mode keeps, so that old seeds give their old sequences.
  Int scale_into(Int min, Int max);
  bool is_legacy() const { return legacy_; }

  const Words& words() const { return state_; }
  uint32_t position() const { return position_; }
  void restore(const Words& words, uint32_t position, bool legacy) {
    state_ = words;
    position_ = position;
    legacy_ = legacy;
  }

 private:
  void reload();

  Words state_{};
  uint32_t position_ = kSize;
  bool legacy_ = false;
};

// The generator of mt_rand() and shuffle(). Unless the script seeds it, each request has a random seed.
MersenneTwister& default_generator();
// Above 0 and below 1, from a sequence that no script can seed.
double random_fraction();
// From the operating system. Throws if it has none to give.
Status fill_securely(std::span<char> bytes);

}  // namespace phorc
