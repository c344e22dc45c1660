// MD2, MD4 and MD5.
#include <nettle/md2.h>
#include <nettle/md4.h>

#include "extensions/hash/blocks.h"
#include "extensions/standard/encoding/digests.h"

namespace phorc::hashing {
namespace {

struct Md2 {
  md2_ctx context{};
  Blocks<MD2_BLOCK_SIZE> blocks;

  void update(StringView bytes) {
    blocks.add(bytes, [&](StringView whole) { md2_update(&context, whole.size(), unsigned_bytes(whole)); });
  }
  void finish(char* digest) {
    md2_update(&context, blocks.pending(), reinterpret_cast<uint8_t*>(blocks.buffer));
    md2_digest(&context, MD2_DIGEST_SIZE, reinterpret_cast<uint8_t*>(digest));
  }
  void transfer(Archive& archive) {
    auto pending = uint8_t(blocks.pending());
    archive(context.X, context.C, blocks.buffer, pending);
    archive.require(pending < MD2_BLOCK_SIZE);
    blocks.total = pending;
  }
};

struct Md5 : Chained<digests::Md5> {
  void transfer(Archive& archive) {
    constexpr int kLowBits = 29;
    auto low = uint32_t(blocks.total % (1 << kLowBits));
    auto high = uint32_t(blocks.total >> kLowBits);
    uint32_t unused[16] = {};
    archive(low, high, core.state, blocks.buffer, unused);
    blocks.total = (uint64_t{high} << kLowBits) + low;
  }
};

constexpr Algorithm kAlgorithms[] = {
    {"md2", 16, 16, start<Md2>},
    {"md4", 16, 64, start<Chained<NettleCore<md4_ctx, md4_init, md4_update, false>>>},
    {"md5", 16, 64, start<Md5>},
};

}  // namespace

Family md_family() {
  return kAlgorithms;
}

}  // namespace phorc::hashing
