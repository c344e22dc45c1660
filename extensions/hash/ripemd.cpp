// RIPEMD in its four widths, after Dobbertin, Bosselaers and Preneel.
#include "extensions/hash/blocks.h"

namespace phorc::hashing {
namespace {

// From one round's order of words to the next's.
constexpr uint8_t kPermutation[16] = {7, 4, 13, 1, 10, 6, 15, 3, 12, 0, 9, 5, 2, 14, 11, 8};
// By round and word.
constexpr uint8_t kRotations[5][16] = {{11, 14, 15, 12, 5, 8, 7, 9, 11, 13, 14, 15, 6, 7, 9, 8},
                                       {12, 13, 11, 15, 6, 9, 9, 7, 12, 15, 11, 13, 7, 8, 7, 7},
                                       {13, 15, 14, 11, 7, 7, 6, 8, 13, 14, 13, 12, 5, 5, 6, 9},
                                       {14, 11, 12, 14, 8, 6, 5, 5, 15, 12, 15, 14, 9, 9, 8, 6},
                                       {15, 12, 13, 13, 9, 5, 8, 6, 14, 11, 12, 11, 8, 6, 5, 5}};
// The square roots and the cube roots of 2, 3, 5 and 7, times 2^30.
constexpr uint32_t kLeftConstants[] = {0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xa953fd4e};
constexpr uint32_t kRightConstants[] = {0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0x7a6d76e9, 0};
constexpr uint32_t kInitial[2][5] = {{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0},
                                     {0x76543210, 0xfedcba98, 0x89abcdef, 0x01234567, 0x3c2d1e0f}};

// Two lines of kWords words, with as many rounds. The wide forms keep the lines apart.
template <int kWords, bool kIsWide>
struct Ripemd {
  static constexpr bool kIsBigEndian = false;
  using Line = uint32_t[kWords];

  uint32_t state[kWords * (kIsWide ? 2 : 1)];

  Ripemd() {
    for (size_t i = 0; i < std::size(state); ++i) state[i] = kInitial[i / kWords][i % kWords];
  }

  [[gnu::always_inline]] static void step(Line& line, int function, uint32_t addend, int rotation) {
    uint32_t x = line[1];
    uint32_t y = line[2];
    uint32_t z = line[3];
    const uint32_t mixes[] = {x ^ y ^ z, (x & y) | (~x & z), (x | ~y) ^ z, (x & z) | (y & ~z), x ^ (y | ~z)};
    uint32_t sum = std::rotl(line[0] + mixes[function] + addend, rotation);
    line[0] = line[kWords - 1];
    line[3] = y;
    if constexpr (kWords == 5) {
      sum += line[0];
      line[4] = z;
      line[3] = std::rotl(y, 10);
    }
    line[2] = x;
    line[1] = sum;
  }

  void add_block(const char* block) {
    constexpr int kSwapped[2][5] = {{0, 1, 2, 3}, {1, 3, 0, 2, 4}};
    uint32_t words[16];
    std::memcpy(words, block, sizeof(words));
    Line left;
    Line right;
    std::copy_n(state, kWords, left);
    std::copy_n(state + (kIsWide ? kWords : 0), kWords, right);
#pragma clang loop unroll(full)
    for (int i = 0; i < 16 * kWords; ++i) {
      int round = i / 16;
      int on_left = i % 16;
      int on_right = (9 * i + 5) % 16;
      for (int done = 0; done < round; ++done) {
        on_left = kPermutation[on_left];
        on_right = kPermutation[on_right];
      }
      uint32_t right_constant = round == kWords - 1 ? 0 : kRightConstants[round];
      step(left, round, words[on_left] + kLeftConstants[round], kRotations[round][on_left]);
      step(right, kWords - 1 - round, words[on_right] + right_constant, kRotations[round][on_right]);
      int swapped = kSwapped[kWords - 4][round];
      if (kIsWide && i % 16 == 15) std::swap(left[swapped], right[swapped]);
    }
    combine(left, right);
  }

  void combine(const Line& left, const Line& right) {
    Line before;
    std::copy_n(state, kWords, before);
    for (int i = 0; i < kWords; ++i) {
      if constexpr (kIsWide) {
        state[i] += left[i];
        state[kWords + i] += right[i];
      } else {
        state[i] = before[(i + 1) % kWords] + left[(i + 2) % kWords] + right[(i + 3) % kWords];
      }
    }
  }
};

constexpr Algorithm kAlgorithms[] = {
    {"ripemd128", 16, 64, start<Chained<Ripemd<4, false>>>},
    {"ripemd160", 20, 64, start<Chained<Ripemd<5, false>>>},
    {"ripemd256", 32, 64, start<Chained<Ripemd<4, true>>>},
    {"ripemd320", 40, 64, start<Chained<Ripemd<5, true>>>},
};

}  // namespace

Family ripemd_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
