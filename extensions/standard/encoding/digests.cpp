#include "extensions/standard/encoding/digests.stub.h"

#include "extensions/standard/encoding/digests.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

using digests::kBlockSize;
using digests::Md5;
using digests::Sha1;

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
  return ~digests::update_crc<digests::kIeeePolynomial>(UINT32_MAX, string);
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
