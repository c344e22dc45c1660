#include "extensions/zlib/codec.h"

#include <algorithm>

namespace phorc::zlib {
namespace {

// zlib counts bytes in 32 bits.
constexpr size_t kLargestStep = size_t{1} << 30;

// Each block starts with its size, which zlib does not give back.
void* allocate(void*, uInt count, uInt size) {
  size_t total = heap::checked_size(count, size, heap::kGranule);
  auto* block = static_cast<char*>(heap::allocate(total));
  std::memcpy(block, &total, sizeof(total));
  return block + heap::kGranule;
}

void release(void*, void* address) {
  char* block = static_cast<char*>(address) - heap::kGranule;
  size_t total = 0;
  std::memcpy(&total, block, sizeof(total));
  heap::free(block, total);
}

const Bytef* bytes_of(StringView text) {
  return reinterpret_cast<const Bytef*>(text.data());
}

}  // namespace

void Codec::prepare() {
  end();
  stream_ = {};
  stream_.zalloc = allocate;
  stream_.zfree = release;
}

bool Codec::start_deflating(const DeflateOptions& options) {
  prepare();
  int status = deflateInit2(&stream_, options.level, Z_DEFLATED, options.window_bits, options.memory,
                            options.strategy);
  if (status == Z_OK) direction_ = Direction::Deflate;
  return is_started();
}

bool Codec::start_inflating(int window_bits) {
  prepare();
  if (inflateInit2(&stream_, window_bits) == Z_OK) direction_ = Direction::Inflate;
  return is_started();
}

void Codec::end() {
  if (direction_ == Direction::Deflate) deflateEnd(&stream_);
  if (direction_ == Direction::Inflate) inflateEnd(&stream_);
  direction_ = Direction::None;
}

void Codec::reset() {
  direction_ == Direction::Deflate ? deflateReset(&stream_) : inflateReset(&stream_);
}

int Codec::run(StringView& input, int flush, String& output, size_t limit) {
  bool deflates = direction_ == Direction::Deflate;
  size_t used = output.size();
  size_t room = deflates ? input.size() + input.size() / 64 + 64 : std::max<size_t>(2 * input.size(), 1024);
  int status = Z_OK;
  do {
    room = std::min({room, limit - used, kLargestStep});
    output.resize(used + room);
    size_t offered = std::min(input.size(), kLargestStep);
    stream_.next_in = bytes_of(input);
    stream_.avail_in = uInt(offered);
    stream_.next_out = reinterpret_cast<Bytef*>(output.mutable_data() + used);
    stream_.avail_out = uInt(room);
    status = (deflates ? ::deflate : ::inflate)(&stream_, offered == input.size() ? flush : Z_NO_FLUSH);
    input.remove_prefix(offered - stream_.avail_in);
    used += room - stream_.avail_out;
    room = std::max<size_t>(used / 2, 4096);
  } while ((status == Z_OK || status == Z_BUF_ERROR) && used < limit &&
           (stream_.avail_out == 0 || !input.empty()));
  output.resize(used);
  return status;
}

String Codec::deflate(StringView input, int flush) {
  String output;
  run(input, flush, output);
  return output;
}

bool Codec::set_dictionary(StringView dictionary) {
  auto set = direction_ == Direction::Deflate ? deflateSetDictionary : inflateSetDictionary;
  return set(&stream_, bytes_of(dictionary), uInt(dictionary.size())) == Z_OK;
}

}  // namespace phorc::zlib
