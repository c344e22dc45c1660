// Adler-32, the CRCs, FNV and Jenkins's one-at-a-time hash.
#include "extensions/hash/blocks.h"
#include "extensions/standard/encoding/digests.h"

namespace phorc::hashing {
namespace {

template <typename Word, Word kInitial>
struct OneWord {
  Word state = kInitial;

  void finish(char* digest) { put_big_endian(digest, state); }
  void transfer(Archive& archive) { archive(state); }
};

struct Adler : OneWord<uint32_t, 1> {
  void update(StringView bytes) {
    constexpr uint32_t kModulus = 65521;
    constexpr size_t kSafeRun = 5000;  // The sums cannot overflow within it.
    for (size_t at = 0; at < bytes.size(); at += kSafeRun) {
      uint32_t low = state & 0xffff;
      uint32_t high = state >> 16;
      for (uint8_t byte : bytes.substr(at, kSafeRun)) high += low += byte;
      state = high % kModulus << 16 | low % kModulus;
    }
  }
};

// The CRC of bzip2, with its bytes in reverse.
struct ForwardCrc : OneWord<uint32_t, UINT32_MAX> {
  static constexpr auto kTable = [] {
    std::array<uint32_t, 256> table{};
    for (uint32_t byte = 0; byte < 256; ++byte) {
      uint32_t& crc = table[byte] = byte << 24;
      for (int bit = 0; bit < 8; ++bit) crc = crc << 1 ^ (crc >> 31 ? 0x04c11db7 : 0);
    }
    return table;
  }();

  void update(StringView bytes) {
    for (uint8_t byte : bytes) state = state << 8 ^ kTable[state >> 24 ^ byte];
  }
  void finish(char* digest) { put_big_endian(digest, std::byteswap(~state)); }
};

template <uint32_t kPolynomial>
struct ReflectedCrc : OneWord<uint32_t, UINT32_MAX> {
  void update(StringView bytes) { state = digests::update_crc<kPolynomial>(state, bytes); }
  void finish(char* digest) { put_big_endian(digest, ~state); }
};

template <typename Word, Word kBasis, Word kPrime, bool kMixesFirst>
struct Fnv : OneWord<Word, kBasis> {
  void update(StringView bytes) {
    Word hash = this->state;
    for (uint8_t byte : bytes) hash = kMixesFirst ? (hash ^ byte) * kPrime : hash * kPrime ^ byte;
    this->state = hash;
  }
};
template <bool kMixesFirst>
using Fnv32 = Fnv<uint32_t, 0x811c9dc5, 0x01000193, kMixesFirst>;
template <bool kMixesFirst>
using Fnv64 = Fnv<uint64_t, 0xcbf29ce484222325, 0x100000001b3, kMixesFirst>;

struct OneAtATime : OneWord<uint32_t, 0> {
  void update(StringView bytes) {
    for (uint8_t byte : bytes) {
      state += byte;
      state += state << 10;
      state ^= state >> 6;
    }
  }
  void finish(char* digest) {
    state += state << 3;
    state ^= state >> 11;
    put_big_endian(digest, state + (state << 15));
  }
};

constexpr uint32_t kCastagnoliPolynomial = 0x82f63b78;

constexpr Algorithm kAlgorithms[] = {
    {"adler32", 4, 0, start<Adler>},
    {"crc32", 4, 0, start<ForwardCrc>},
    {"crc32b", 4, 0, start<ReflectedCrc<digests::kIeeePolynomial>>},
    {"crc32c", 4, 0, start<ReflectedCrc<kCastagnoliPolynomial>>},
    {"fnv132", 4, 0, start<Fnv32<false>>},
    {"fnv1a32", 4, 0, start<Fnv32<true>>},
    {"fnv164", 8, 0, start<Fnv64<false>>},
    {"fnv1a64", 8, 0, start<Fnv64<true>>},
    {"joaat", 4, 0, start<OneAtATime>},
};

}  // namespace

Family checksum_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
