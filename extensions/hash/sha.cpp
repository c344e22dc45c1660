// SHA-1, SHA-2 (FIPS 180) and SHA-3 (FIPS 202).
#include <nettle/sha1.h>
#include <nettle/sha2.h>
#include <nettle/sha3.h>

#include "extensions/hash/blocks.h"

namespace phorc::hashing {
namespace {

template <auto kInitialize>
using Sha256 = Chained<NettleCore<sha256_ctx, kInitialize, sha256_update, true>>;
template <auto kInitialize>
using Sha512 = Chained<NettleCore<sha512_ctx, kInitialize, sha512_update, true>, 128>;

template <size_t kDigestSize>
struct Sha3 {
  static constexpr uint32_t kRate = sizeof(sha3_state) - 2 * kDigestSize;
  using Bytes = char[sizeof(sha3_state)];

  sha3_state sponge{};
  uint32_t position = 0;

  Bytes& bytes() { return reinterpret_cast<Bytes&>(sponge); }

  void update(StringView input) {
    while (!input.empty()) {
      size_t count = std::min<size_t>(input.size(), kRate - position);
      char* into = bytes() + position;
      for (size_t i = 0; i < count; ++i) into[i] = char(into[i] ^ input[i]);
      input.remove_prefix(count);
      position = (position + count) % kRate;
      if (position == 0) sha3_permute(&sponge);
    }
  }
  void finish(char* digest) {
    bytes()[position] ^= '\x06';
    bytes()[kRate - 1] ^= '\x80';
    sha3_permute(&sponge);
    std::memcpy(digest, bytes(), kDigestSize);
  }
  // PHP's form has six lanes complemented, as Keccak's optimized implementation keeps them.
  void transfer(Archive& archive) {
    complement_lanes();
    archive(bytes(), position);
    complement_lanes();
    archive.require(position < kRate);
  }
  void complement_lanes() {
    for (int lane : {1, 2, 8, 12, 17, 20}) sponge.a[lane] = ~sponge.a[lane];
  }
};

constexpr Int kKeccakVersion = 100;

constexpr Algorithm kAlgorithms[] = {
    {"sha1", 20, 64, start<Chained<NettleCore<sha1_ctx, sha1_init, sha1_update, true>>>},
    {"sha224", 28, 64, start<Sha256<sha224_init>>},
    {"sha256", 32, 64, start<Sha256<sha256_init>>},
    {"sha384", 48, 128, start<Sha512<sha384_init>>},
    {"sha512/224", 28, 128, start<Sha512<sha512_224_init>>},
    {"sha512/256", 32, 128, start<Sha512<sha512_256_init>>},
    {"sha512", 64, 128, start<Sha512<sha512_init>>},
    {"sha3-224", 28, Sha3<28>::kRate, start<Sha3<28>>, kKeccakVersion},
    {"sha3-256", 32, Sha3<32>::kRate, start<Sha3<32>>, kKeccakVersion},
    {"sha3-384", 48, Sha3<48>::kRate, start<Sha3<48>>, kKeccakVersion},
    {"sha3-512", 64, Sha3<64>::kRate, start<Sha3<64>>, kKeccakVersion},
};

}  // namespace

Family sha_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
