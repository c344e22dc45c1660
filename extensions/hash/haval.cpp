// HAVAL, after Zheng, Pieprzyk and Seberry.
#include "extensions/hash/blocks.h"

namespace phorc::hashing {
namespace {

// The integer part of pi, the 136 words of its fraction that HAVAL uses, and two that absorb rounding.
using Pi = std::array<uint32_t, 139>;

// Adds factor * atan(1 / x), by its series.
void add_arctangent(std::span<int64_t> sums, int factor, uint32_t x) {
  auto divide = [](Pi number, uint32_t divisor) {
    for (uint64_t rest = 0; uint32_t& word : number) {
      rest = rest << 32 | word;
      word = uint32_t(rest / divisor);
      rest %= divisor;
    }
    return number;
  };
  Pi power = divide({uint32_t(std::abs(factor))}, x);
  for (int odd = 1, sign = factor > 0 ? 1 : -1; power != Pi{}; odd += 2, sign = -sign) {
    Pi term = divide(power, odd);
    for (size_t i = 0; i < term.size(); ++i) sums[i] += sign * int64_t{term[i]};
    power = divide(power, x * x);
  }
}

// By Machin's formula.
const uint32_t* pi_fraction() {
  static const Pi kPi = [] {
    std::array<int64_t, Pi().size()> sums{};
    add_arctangent(sums, 16, 5);
    add_arctangent(sums, -4, 239);
    Pi words;
    int64_t carry = 0;
    for (size_t i = words.size(); i-- > 0; carry >>= 32) words[i] = uint32_t(carry += sums[i]);
    return words;
  }();
  return &kPi[1];
}

// For each pass after the first.
constexpr uint8_t kWordOrders[4][32] = {{5,  14, 26, 18, 11, 28, 7,  16, 0,  23, 20, 22, 1, 10, 4,  8,
                                         30, 3,  21, 9,  17, 24, 29, 6,  19, 12, 15, 13, 2, 25, 31, 27},
                                        {19, 9,  4, 20, 28, 17, 8,  22, 29, 14, 25, 12, 24, 30, 16, 26,
                                         31, 15, 7, 3,  1,  0,  18, 27, 13, 6,  21, 10, 23, 11, 5,  2},
                                        {24, 4,  0,  14, 2, 7,  28, 23, 26, 6,  30, 20, 18, 25, 19, 3,
                                         22, 11, 31, 21, 8, 27, 12, 9,  1,  29, 5,  15, 17, 10, 16, 13},
                                        {27, 3, 21, 26, 17, 11, 20, 29, 19, 0,  12, 7,  13, 8, 31, 10,
                                         5,  9, 14, 30, 18, 6,  28, 24, 2,  23, 16, 22, 4,  1, 25, 15}};
// By the number of passes and the pass: the words that stand for x6 down to x0.
constexpr char kInputs[3][5][8] = {{"1035624", "4210536", "6123450"},
                                   {"2614530", "3520164", "1436025", "6405213"},
                                   {"3410526", "6210345", "2604315", "1532046", "2506431"}};

[[gnu::always_inline]] inline uint32_t mix(int pass, const uint32_t (&inputs)[7]) {
  auto [x6, x5, x4, x3, x2, x1, x0] = inputs;
  switch (pass) {
    case 0: return (x1 & (x0 ^ x4)) ^ (x2 & x5) ^ (x3 & x6) ^ x0;
    case 1: return (x2 & ((x1 & ~x3) ^ (x4 & x5) ^ x6 ^ x0)) ^ (x4 & (x1 ^ x5)) ^ (x3 & x5) ^ x0;
    case 2: return (x3 & ((x1 & x2) ^ x6 ^ x0)) ^ (x1 & x4) ^ (x2 & x5) ^ x0;
    case 3:
      return (x4 & ((x5 & ~x2) ^ (x3 & ~x6) ^ x1 ^ x6 ^ x0)) ^ (x3 & ((x1 & x2) ^ x5 ^ x6)) ^ (x2 & x6) ^ x0;
    default: return (x0 & ((x1 & x2 & x3) ^ ~x5)) ^ (x1 & x4) ^ (x2 & x5) ^ (x3 & x6);
  }
}

template <int kPasses>
struct HavalCore {
  static constexpr bool kIsBigEndian = false;

  uint32_t state[8];

  HavalCore() { std::copy_n(pi_fraction(), 8, state); }

  void add_block(const char* block) {
    const uint32_t* constants = pi_fraction() + 8;
    std::array t = std::to_array(state);
#pragma clang loop unroll(full)
    for (int pass = 0; pass < kPasses; ++pass) {
#pragma clang loop unroll_count(8)
      for (size_t i = 0; i < 32; ++i) {
        uint32_t inputs[7];
        for (int k = 0; k < 7; ++k) inputs[k] = t[kInputs[kPasses - 3][pass][k] - '0'];
        uint32_t sum = std::rotr(mix(pass, inputs), 7) + std::rotr(t[7], 11);
        sum += short_bytes::load<uint32_t>(block + 4 * (pass ? kWordOrders[pass - 1][i] : i));
        if (pass) sum += *constants++;
        t = {sum, t[0], t[1], t[2], t[3], t[4], t[5], t[6]};
      }
    }
    for (int i = 0; i < 8; ++i) state[i] += t[i];
  }
};

// Adds the words that a shorter digest leaves out to those that it keeps.
void fold(uint32_t (&s)[8], int kept) {
  auto bits = [&](int word, int from, int to) { return s[word] & uint32_t((1ULL << to) - (1ULL << from)); };
  auto field = [&](int word, const auto& bounds, int index) {
    index = (index + kept) % kept;
    return bits(word, bounds[index], bounds[index + 1]);
  };
  for (int i = 0; i < kept; ++i) {
    if (kept == 4) {
      constexpr int kBounds[] = {0, 8, 16, 24, 32};
      uint32_t mixed = field(7, kBounds, i) | field(6, kBounds, i - 1) | field(5, kBounds, i - 2) |
                       field(4, kBounds, i - 3);
      s[i] += std::rotr(mixed, 8 * (i + 1));
    } else if (kept == 5) {
      constexpr int kBounds[] = {0, 6, 12, 19, 25, 32};
      s[i] += std::rotr(field(7, kBounds, i) | field(6, kBounds, i - 1) | field(5, kBounds, i - 2),
                        kBounds[(i + 3) % 5]);
    } else if (kept == 6) {
      constexpr int kBounds[] = {0, 5, 10, 16, 21, 26, 32};
      s[i] += std::rotr(field(7, kBounds, i) | field(6, kBounds, i - 1), kBounds[(i + 5) % 6]);
    } else if (kept == 7) {
      constexpr int kBounds[] = {0, 4, 9, 13, 18, 22, 27, 32};
      s[i] += field(7, kBounds, 6 - i) >> kBounds[6 - i];
    }
  }
}

template <int kBits, int kPasses>
struct Haval : Chained<HavalCore<kPasses>, 128> {
  void finish(char* digest) {
    constexpr uint16_t kVersionAndShape = 1 | kPasses << 3 | kBits << 6;
    this->blocks.pad('\x01', 10, this->blocks.total * 8, each_block<128>(this->core), kVersionAndShape);
    fold(this->core.state, kBits / 32);
    std::memcpy(digest, this->core.state, kBits / 8);
  }
};

template <int kBits, int kPasses>
constexpr Algorithm haval(StringView name) {
  return {name, kBits / 8, 128, start<Haval<kBits, kPasses>>};
}

constexpr Algorithm kAlgorithms[] = {
    haval<128, 3>("haval128,3"), haval<160, 3>("haval160,3"), haval<192, 3>("haval192,3"),
    haval<224, 3>("haval224,3"), haval<256, 3>("haval256,3"), haval<128, 4>("haval128,4"),
    haval<160, 4>("haval160,4"), haval<192, 4>("haval192,4"), haval<224, 4>("haval224,4"),
    haval<256, 4>("haval256,4"), haval<128, 5>("haval128,5"), haval<160, 5>("haval160,5"),
    haval<192, 5>("haval192,5"), haval<224, 5>("haval224,5"), haval<256, 5>("haval256,5"),
};

}  // namespace

Family haval_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
