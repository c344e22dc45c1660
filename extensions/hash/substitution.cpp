// The hashes built on substitution tables: Whirlpool, Tiger, Snefru and GOST R 34.11-94.
#include <nettle/gosthash94.h>

#include "extensions/hash/blocks.h"

// From LibRHash. Its Snefru context starts with the chaining value.
extern "C" {
extern uint64_t rhash_whirlpool_sbox[8][256];
extern uint64_t rhash_tiger_sboxes[4][256];
void rhash_snefru256_init(void* context);
void rhash_snefru_update(void* context, const unsigned char* bytes, size_t size);
}

namespace phorc::hashing {
namespace {

struct Whirlpool {
  using Matrix = std::array<uint64_t, 8>;

  uint64_t state[8] = {};
  Blocks<64> blocks;

  static Matrix mix(const Matrix& rows, Matrix mixed) {
    for (size_t row = 0; row < 8; ++row) {
      for (size_t i = 0; i < 8; ++i)
        mixed[row] ^= rhash_whirlpool_sbox[i][uint8_t(rows[(row - i) % 8] >> (56 - 8 * i))];
    }
    return mixed;
  }
  // Eight entries of the plain S-box, which each table holds in the byte of its own number.
  static uint64_t round_constant(size_t round) {
    uint64_t constant = 0;
    for (size_t i = 0; i < 8; ++i)
      constant |= rhash_whirlpool_sbox[i][8 * round + i] & uint64_t{0xff} << (56 - 8 * i);
    return constant;
  }
  void add_block(const char* block) {
    Matrix key = std::to_array(state);
    Matrix rows;
    for (size_t i = 0; i < 8; ++i)
      rows[i] = state[i] ^= std::byteswap(short_bytes::load<uint64_t>(block + 8 * i));
    for (size_t round = 0; round < 10; ++round) {
      key = mix(key, {round_constant(round)});
      rows = mix(rows, key);
    }
    for (size_t i = 0; i < 8; ++i) state[i] ^= rows[i];
  }

  void update(StringView bytes) { blocks.add(bytes, each_block<64>(*this)); }
  void finish(char* digest) {
    blocks.pad('\x80', 32, std::byteswap(blocks.total * 8), each_block<64>(*this));
    put_big_endian(digest, state);
  }
  void transfer(Archive& archive) {
    char bit_count[32] = {};
    put_big_endian(bit_count + 24, blocks.total * 8);
    auto pending = uint32_t(blocks.pending());
    uint32_t pending_bits = pending * 8;
    blocks.buffer[pending] = 0;
    archive(state, bit_count, pending, pending_bits, blocks.buffer);
    blocks.total = std::byteswap(short_bytes::load<uint64_t>(bit_count + 24)) / 8;
    archive.require(pending == blocks.pending() && pending_bits == pending * 8);
  }
};

template <int kPasses>
struct Tiger {
  uint64_t state[3] = {0x0123456789abcdef, 0xfedcba9876543210, 0xf096a5b4c3b2e187};
  Blocks<64> blocks;

  static void schedule(uint64_t (&x)[8]) {
    x[0] -= x[7] ^ 0xa5a5a5a5a5a5a5a5;
    x[1] ^= x[0];
    x[2] += x[1];
    x[3] -= x[2] ^ ~x[1] << 19;
    x[4] ^= x[3];
    x[5] += x[4];
    x[6] -= x[5] ^ ~x[4] >> 23;
    x[7] ^= x[6];
    x[0] += x[7];
    x[1] -= x[0] ^ ~x[7] << 19;
    x[2] ^= x[1];
    x[3] += x[2];
    x[4] -= x[3] ^ ~x[2] >> 23;
    x[5] ^= x[4];
    x[6] += x[5];
    x[7] -= x[6] ^ 0x0123456789abcdef;
  }
  void add_block(const char* block) {
    uint64_t words[8];
    std::memcpy(words, block, sizeof(words));
    auto [a, b, c] = state;
    for (int pass = 0; pass < kPasses; ++pass) {
      if (pass > 0) schedule(words);
      for (uint64_t word : words) {
        c ^= word;
        uint64_t even = 0;
        uint64_t odd = 0;
        for (int i = 0; i < 4; ++i) {
          even ^= rhash_tiger_sboxes[i][uint8_t(c >> 16 * i)];
          odd ^= rhash_tiger_sboxes[3 - i][uint8_t(c >> (16 * i + 8))];
        }
        uint64_t lowered = a - even;
        a = (b + odd) * std::min(5 + 2 * pass, 9);
        b = std::exchange(c, lowered);
      }
    }
    state[0] ^= a;
    state[1] = b - state[1];
    state[2] += c;
  }

  void update(StringView bytes) { blocks.add(bytes, each_block<64>(*this)); }
  void finish(char* digest) {
    blocks.pad('\x01', 8, blocks.total * 8, each_block<64>(*this));
    std::memcpy(digest, state, sizeof(state));
  }
  void transfer(Archive& archive) {
    auto pending = uint32_t(blocks.pending());
    uint64_t bits_done = (blocks.total - pending) * 8;
    blocks.clear_unused();
    archive(state, bits_done, blocks.buffer, pending);
    archive.require(pending < 64);
    blocks.total = bits_done / 512 * 64 + pending;
  }
};

// How Snefru and GOST end their serialized state.
void transfer_pending(Archive& archive, Blocks<32>& blocks) {
  auto pending = uint8_t(blocks.pending());
  blocks.clear_unused();
  archive(pending, blocks.buffer);
  archive.require(pending == blocks.pending());
}

struct Snefru {
  uint32_t state[8] = {};
  Blocks<32> blocks;

  void add_block(const char* block) {
    alignas(16) char context[256];
    rhash_snefru256_init(context);
    std::memcpy(context, state, sizeof(state));
    rhash_snefru_update(context, reinterpret_cast<const uint8_t*>(block), sizeof(blocks.buffer));
    std::memcpy(state, context, sizeof(state));
  }

  void update(StringView bytes) { blocks.add(bytes, each_block<32>(*this)); }
  void finish(char* digest) {
    blocks.clear_unused();
    if (blocks.pending()) add_block(blocks.buffer);
    char last[32] = {};
    put_big_endian(last + 24, blocks.total * 8);
    add_block(last);
    put_big_endian(digest, state);
  }
  void transfer(Archive& archive) {
    uint32_t unused[8] = {};
    uint64_t high_half_first = std::rotl(blocks.total * 8, 32);
    archive(state, unused, high_half_first);
    blocks.total = std::rotl(high_half_first, 32) / 8;
    transfer_pending(archive, blocks);
  }
};

template <auto kUpdate, auto kDigest>
struct Gost {
  gosthash94_ctx context{};
  Blocks<32> blocks;

  void update(StringView bytes) {
    blocks.add(bytes, [&](StringView whole) { kUpdate(&context, whole.size(), unsigned_bytes(whole)); });
  }
  void finish(char* digest) {
    context.count = blocks.total / 32;
    kUpdate(&context, blocks.pending(), reinterpret_cast<uint8_t*>(blocks.buffer));
    kDigest(&context, 32, reinterpret_cast<uint8_t*>(digest));
  }
  void transfer(Archive& archive) {
    uint64_t bits = blocks.total * 8;
    archive(context.hash, context.sum, bits);
    blocks.total = bits / 8;
    transfer_pending(archive, blocks);
  }
};

constexpr Algorithm kAlgorithms[] = {
    {"whirlpool", 64, 64, start<Whirlpool>},
    {"tiger128,3", 16, 64, start<Tiger<3>>},
    {"tiger160,3", 20, 64, start<Tiger<3>>},
    {"tiger192,3", 24, 64, start<Tiger<3>>},
    {"tiger128,4", 16, 64, start<Tiger<4>>},
    {"tiger160,4", 20, 64, start<Tiger<4>>},
    {"tiger192,4", 24, 64, start<Tiger<4>>},
    {"snefru", 32, 32, start<Snefru>},
    {"snefru256", 32, 32, start<Snefru>},
    {"gost", 32, 32, start<Gost<gosthash94_update, gosthash94_digest>>},
    {"gost-crypto", 32, 32, start<Gost<gosthash94cp_update, gosthash94cp_digest>>},
};

}  // namespace

Family substitution_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
