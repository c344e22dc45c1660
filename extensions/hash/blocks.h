#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "extensions/hash/algorithm.h"

// For hashes that take their input in blocks.
namespace phorc::hashing {

inline const uint8_t* unsigned_bytes(StringView bytes) {
  return reinterpret_cast<const uint8_t*>(bytes.data());
}

template <typename Word>
char* put_big_endian(char* out, Word word) {
  word = std::byteswap(word);
  std::memcpy(out, &word, sizeof(word));
  return out + sizeof(word);
}

template <typename Word, size_t kCount>
void put_big_endian(char* out, const Word (&words)[kCount]) {
  for (Word word : words) out = put_big_endian(out, word);
}

// Counts the input and keeps its unfinished block. `compress` is given whole blocks, several at a time.
template <size_t kSize>
struct Blocks {
  uint64_t total = 0;
  char buffer[kSize] = {};

  size_t pending() const { return total % kSize; }

  void add(StringView bytes, auto&& compress) {
    size_t used = pending();
    total += bytes.size();
    if (used != 0) {
      size_t taken = bytes.copy(buffer + used, kSize - used);
      if (used + taken < kSize) return;
      compress(StringView(buffer, kSize));
      bytes.remove_prefix(taken);
    }
    size_t whole = bytes.size() / kSize * kSize;
    if (whole != 0) compress(bytes.substr(0, whole));
    bytes.copy(buffer, kSize, whole);
  }

  void clear_unused() { std::fill(buffer + pending(), buffer + kSize, 0); }

  // Ends the input with `marker`, zeros and the trailer, which ends in `before_last` and `last_word`.
  void pad(char marker, size_t trailer_size, uint64_t last_word, auto&& compress, uint16_t before_last = 0) {
    clear_unused();
    buffer[pending()] = marker;
    if (pending() + 1 + trailer_size > kSize) {
      compress(StringView(buffer, kSize));
      std::ranges::fill(buffer, 0);
    }
    if (before_last) std::memcpy(buffer + kSize - 10, &before_last, sizeof(before_last));
    std::memcpy(buffer + kSize - sizeof(last_word), &last_word, sizeof(last_word));
    compress(StringView(buffer, kSize));
  }
};

// A `compress` for a core with add_blocks() or add_block().
template <size_t kSize>
auto each_block(auto& core) {
  return [&core](StringView bytes) {
    if constexpr (requires { core.add_blocks(bytes); }) {
      core.add_blocks(bytes);
    } else {
      for (size_t at = 0; at < bytes.size(); at += kSize) core.add_block(bytes.data() + at);
    }
  };
}

// The Merkle-Damgård construction over a core that has the `state`.
template <typename Core, size_t kBlockSize = 64>
struct Chained {
  Core core;
  Blocks<kBlockSize> blocks;

  void update(StringView bytes) { blocks.add(bytes, each_block<kBlockSize>(core)); }

  void finish(char* digest) {
    uint64_t bits = blocks.total * 8;
    blocks.pad('\x80', kBlockSize / 8, Core::kIsBigEndian ? std::byteswap(bits) : bits,
               each_block<kBlockSize>(core));
    if (Core::kIsBigEndian) return put_big_endian(digest, core.state);
    std::memcpy(digest, core.state, sizeof(core.state));
  }

  void transfer(Archive& archive) {
    archive(core.state);
    // The count is two 32-bit words, or two 64-bit words where the state's are.
    uint64_t bits = blocks.total * 8;
    auto low = uint32_t(bits);
    auto high = uint32_t(bits >> 32);
    archive(low, high);
    blocks.total = (uint64_t{high} << 32 | low) / 8;
    if (uint64_t beyond = 0; sizeof(core.state[0]) == sizeof(beyond)) archive(beyond);
    archive(blocks.buffer);
  }
};

// A core on one of Nettle's hashes, whose context is lent the state for each run of whole blocks.
template <typename Context, auto kInitialize, auto kUpdate, bool kBigEndian>
struct NettleCore {
  static constexpr bool kIsBigEndian = kBigEndian;

  NettleCore() {
    Context context;
    kInitialize(&context);
    std::ranges::copy(context.state, state);
  }
  void add_blocks(StringView bytes) {
    Context context;
    kInitialize(&context);
    std::ranges::copy(state, context.state);
    kUpdate(&context, bytes.size(), unsigned_bytes(bytes));
    std::ranges::copy(context.state, state);
  }

  decltype(Context::state) state;
};

}  // namespace phorc::hashing
