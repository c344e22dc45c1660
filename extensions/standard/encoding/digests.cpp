// CRC-32, MD5 (RFC 1321) and SHA-1 (FIPS 180). They are written out here because a crypto library would
// add more to start-up than most scripts spend on them.
#include "extensions/standard/encoding/digests.stub.h"

#include <array>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

// Table n gives the effect of a byte that has n more after it, so that eight are taken at once.
constexpr auto kCrcTables = [] {
  std::array<std::array<uint32_t, 256>, 8> tables{};
  for (uint32_t byte = 0; byte < 256; ++byte) {
    uint32_t crc = byte;
    for (auto& table : tables) {
      for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
      table[byte] = crc;
    }
  }
  return tables;
}();

constexpr size_t kBlockSize = 64;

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
      uint32_t sum = a + kSines[i] + words[picks[i / 16] % 16] + mixes[i / 16];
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

// Gives the bytes that are left after the whole blocks.
StringView add_blocks(auto& hash, StringView bytes) {
  for (; bytes.size() >= kBlockSize; bytes.remove_prefix(kBlockSize)) hash.add_block(bytes.data());
  return bytes;
}

template <typename Hash>
String finish(Hash hash, StringView last_part, uint64_t total_size, bool binary) {
  StringView rest = add_blocks(hash, last_part);
  uint64_t bit_count = Hash::kIsBigEndian ? std::byteswap(total_size * 8) : total_size * 8;
  char tail[2 * kBlockSize] = {};
  *put_bytes(tail, rest) = '\x80';
  size_t size = rest.size() + sizeof(bit_count) < kBlockSize ? kBlockSize : 2 * kBlockSize;
  std::memcpy(tail + size - sizeof(bit_count), &bit_count, sizeof(bit_count));
  add_blocks(hash, {tail, size});
  for (uint32_t& word : hash.state) word = Hash::kIsBigEndian ? std::byteswap(word) : word;
  StringView bytes(reinterpret_cast<const char*>(hash.state), sizeof(hash.state));
  return binary ? String(bytes) : to_hex(bytes);
}

Result<Value> digest_file(auto hash, const String& filename, bool binary) {
  constexpr size_t kChunkSize = 1024 * kBlockSize;
  TRY(check_path(1, filename));
  Value handle = open_stream(filename, "rb");
  if (handle.is_null()) return false;
  for (uint64_t total_size = 0;;) {
    String chunk = as_stream(handle).read_all(kChunkSize);
    total_size += chunk.size();
    if (chunk.size() < kChunkSize) return finish(hash, chunk, total_size, binary);
    add_blocks(hash, chunk);
  }
}

}  // namespace

Result<Int> crc32(const String& string) {
  uint32_t crc = UINT32_MAX;
  StringView rest = string;
  for (uint64_t word = 0; rest.size() >= sizeof(word); rest.remove_prefix(sizeof(word))) {
    std::memcpy(&word, rest.data(), sizeof(word));
    word ^= std::exchange(crc, 0);
#pragma clang loop unroll(full)
    for (int i = 0; i < 8; ++i) crc ^= kCrcTables[7 - i][uint8_t(word >> 8 * i)];
  }
  for (uint8_t byte : rest) crc = crc >> 8 ^ kCrcTables[0][uint8_t(crc ^ byte)];
  return ~crc;
}

Result<String> md5(const String& string, bool binary) {
  return finish(Md5(), string, string.size(), binary);
}
Result<String> sha1(const String& string, bool binary) {
  return finish(Sha1(), string, string.size(), binary);
}
Result<Value> md5_file(const String& filename, bool binary) {
  return digest_file(Md5(), filename, binary);
}
Result<Value> sha1_file(const String& filename, bool binary) {
  return digest_file(Sha1(), filename, binary);
}

}  // namespace phorc::ext
