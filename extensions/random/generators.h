#pragma once

#include <span>

#include "runtime/value/result.h"

namespace phorc {

// MT19937. The legacy variant has the twist that PHP had before 7.1.
class MersenneTwister {
 public:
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
  bool is_legacy() const { return legacy_; }

 private:
  static constexpr uint32_t kSize = 624;

  void reload();

  uint32_t state_[kSize];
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
