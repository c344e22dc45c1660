// Appleby's MurmurHash3.
#include "extensions/hash/blocks.h"

namespace phorc::hashing {
namespace {

uint32_t avalanche(uint32_t h) {
  h = (h ^ h >> 16) * 0x85ebca6b;
  h = (h ^ h >> 13) * 0xc2b2ae35;
  return h ^ h >> 16;
}

uint64_t avalanche(uint64_t h) {
  h = (h ^ h >> 33) * 0xff51afd7ed558ccd;
  h = (h ^ h >> 33) * 0xc4ceb9fe1a85ec53;
  return h ^ h >> 33;
}

template <typename Word>
struct Lane {
  Word first_factor;
  int input_rotation;
  Word second_factor;
  int state_rotation;
  Word addend;
};

constexpr Lane<uint32_t> kOneLane[] = {{0xcc9e2d51, 15, 0x1b873593, 13, 0xe6546b64}};
constexpr Lane<uint32_t> kFourLanes[] = {{0x239b961b, 15, 0xab0e9789, 19, 0x561ccd1b},
                                         {0xab0e9789, 16, 0x38b34ae5, 17, 0x0bcaa747},
                                         {0x38b34ae5, 17, 0xa1e38b93, 15, 0x96cd1c35},
                                         {0xa1e38b93, 18, 0x239b961b, 13, 0x32ac3b17}};
constexpr Lane<uint64_t> kTwoLanes[] = {{0x87c37b91114253d5, 31, 0x4cf5ad432745937f, 27, 0x52dce729},
                                        {0x4cf5ad432745937f, 33, 0x87c37b91114253d5, 31, 0x38495ab5}};

template <const auto& kLanes>
struct Murmur {
  using Word = decltype(kLanes[0].addend);
  static constexpr size_t kCount = std::size(kLanes);
  static constexpr size_t kBlockSize = kCount * sizeof(Word);

  Word state[kCount] = {};
  Blocks<kBlockSize> blocks;

  Status configure(const Array& options) {
    if (Value seed = options.get("seed"); seed.is_int()) std::ranges::fill(state, uint32_t(seed.as_int()));
    return {};
  }

  void absorb(const char* block, size_t i) {
    Word word = short_bytes::load<Word>(block + i * sizeof(Word)) * kLanes[i].first_factor;
    state[i] ^= std::rotl(word, kLanes[i].input_rotation) * kLanes[i].second_factor;
  }
  void add_block(const char* block) {
    for (size_t i = 0; i < kCount; ++i) {
      absorb(block, i);
      Word next = kCount > 1 ? state[(i + 1) % kCount] : 0;
      state[i] = (std::rotl(state[i], kLanes[i].state_rotation) + next) * 5 + kLanes[i].addend;
    }
  }
  void spread() {
    for (size_t i = 1; i < kCount; ++i) state[0] += state[i];
    for (size_t i = 1; i < kCount; ++i) state[i] += state[0];
  }

  void update(StringView bytes) { blocks.add(bytes, each_block<kBlockSize>(*this)); }
  void finish(char* digest) {
    blocks.clear_unused();
    for (size_t i = 0; i < kCount; ++i) {
      absorb(blocks.buffer, i);
      state[i] ^= uint32_t(blocks.total);
    }
    spread();
    for (Word& word : state) word = avalanche(word);
    spread();
    put_big_endian(digest, state);
  }

  // The pending bytes are serialized as words: the unfinished word has its bytes at the top, and the last
  // word's low byte holds their count.
  void transfer(Archive& archive) {
    Word carry[kCount];
    blocks.clear_unused();
    std::memcpy(carry, blocks.buffer, kBlockSize);
    auto gap = [&] { return int(sizeof(Word) - blocks.pending() % sizeof(Word)) * 8; };
    Word& unfinished = carry[blocks.pending() / sizeof(Word)];
    unfinished = std::rotl(unfinished, gap());
    carry[kCount - 1] |= blocks.pending();
    auto total = uint32_t(blocks.total);
    archive(state, carry, total);
    blocks.total = total;
    for (size_t i = 0; i < kCount; ++i) {
      if (i == blocks.pending() / sizeof(Word)) carry[i] = std::rotr(carry[i], gap());
    }
    std::memcpy(blocks.buffer, carry, kBlockSize);
  }
};

constexpr Algorithm kAlgorithms[] = {
    {"murmur3a", 4, 0, start<Murmur<kOneLane>>},
    {"murmur3c", 16, 0, start<Murmur<kFourLanes>>},
    {"murmur3f", 16, 0, start<Murmur<kTwoLanes>>},
};

}  // namespace

Family murmur_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
