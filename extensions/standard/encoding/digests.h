#pragma once

#include <array>
#include <bit>

#include "runtime/value/string.h"

// CRC-32, MD5 (RFC 1321) and SHA-1 (FIPS 180). They are written out here because a crypto library would
// add more to start-up than most scripts spend on them.
namespace phorc::digests {

// Table n gives the effect of a byte that has n more after it, so that eight are taken at once.
template <uint32_t kPolynomial>
inline constexpr auto kCrcTables = [] {
  std::array<std::array<uint32_t, 256>, 8> tables{};
  for (uint32_t byte = 0; byte < 256; ++byte) {
    uint32_t crc = byte;
    for (auto& table : tables) {
      for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1 ? kPolynomial : 0);
      table[byte] = crc;
    }
  }
  return tables;
}();

inline constexpr uint32_t kIeeePolynomial = 0xedb88320;

// For a CRC that takes the lowest bit of each byte first.
template <uint32_t kPolynomial>
uint32_t update_crc(uint32_t crc, StringView rest) {
  for (uint64_t word = 0; rest.size() >= sizeof(word); rest.remove_prefix(sizeof(word))) {
    std::memcpy(&word, rest.data(), sizeof(word));
    word ^= std::exchange(crc, 0);
#pragma clang loop unroll(full)
    for (int i = 0; i < 8; ++i) crc ^= kCrcTables<kPolynomial>[7 - i][uint8_t(word >> 8 * i)];
  }
  for (uint8_t byte : rest) crc = crc >> 8 ^ kCrcTables<kPolynomial>[0][uint8_t(crc ^ byte)];
  return crc;
}

// The time that it takes depends on the lengths alone.
inline bool equal_in_constant_time(StringView known, StringView given) {
  if (known.size() != given.size()) return false;
  volatile int difference = 0;
  for (size_t i = 0; i < known.size(); ++i) difference = difference | (known[i] ^ given[i]);
  return difference == 0;
}

inline constexpr size_t kBlockSize = 64;

struct Md5 {
  static constexpr bool kIsBigEndian = false;
  static constexpr int kRotations[4][4] = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
  // The integer part of 2^32 * |sin(i + 1)|.
  static constexpr uint32_t kSines[64] = {
      0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
      0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
      0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
      0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
      0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
      0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
      0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
      0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391};

  uint32_t state[4] = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};

  void add_block(const char* block) {
    uint32_t words[16];
    std::memcpy(words, block, kBlockSize);
    auto [a, b, c, d] = state;
#pragma clang loop unroll(full)
    for (int i = 0; i < 64; ++i) {
      const uint32_t mixes[] = {d ^ (b & (c ^ d)), (b & d) + (c & ~d), b ^ c ^ d, c ^ (b | ~d)};
      const int picks[] = {i, 5 * i + 1, 3 * i + 5, 7 * i};
      uint32_t sum = a + kSines[i] + words[picks[i / 16] % 16];
      // Keeps these additions off the path from one step to the next, where the compiler would put them.
      asm("" : "+r"(sum));
      sum += mixes[i / 16];
      a = std::exchange(d, c);
      c = b;
      b += std::rotl(sum, kRotations[i / 16][i % 4]);
    }
    for (uint32_t* word = state; uint32_t value : {a, b, c, d}) *word++ += value;
  }
};

struct Sha1 {
  static constexpr bool kIsBigEndian = true;
  static constexpr uint32_t kRoundConstants[] = {0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6};

  uint32_t state[5] = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};

  void add_block(const char* block) {
    uint32_t words[16];
    std::memcpy(words, block, kBlockSize);
    auto [a, b, c, d, e] = state;
#pragma clang loop unroll(full)
    for (int i = 0; i < 80; ++i) {
      uint32_t& word = words[i % 16];
      word = i < 16 ? std::byteswap(word)
                    : std::rotl(words[(i + 13) % 16] ^ words[(i + 8) % 16] ^ words[(i + 2) % 16] ^ word, 1);
      const uint32_t mixes[] = {d ^ (b & (c ^ d)), b ^ c ^ d, (b & c) + (d & (b ^ c)), b ^ c ^ d};
      uint32_t sum = e + kRoundConstants[i / 20] + word + mixes[i / 20] + std::rotl(a, 5);
      e = std::exchange(d, c);
      c = std::rotl(b, 30);
      b = std::exchange(a, sum);
    }
    for (uint32_t* word = state; uint32_t value : {a, b, c, d, e}) *word++ += value;
  }
};

}  // namespace phorc::digests
