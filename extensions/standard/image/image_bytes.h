#pragma once

#include "runtime/stream/stream.h"

namespace phorc::image {

// Reads an image by offset, fetching only what is asked for. Bytes past the end read as zero.
class ImageBytes {
 public:
  explicit ImageBytes(Stream& stream) : stream_(stream) {}

  // Fewer bytes at the end. Valid until the next read.
  StringView bytes(size_t offset, size_t count);
  bool has(size_t offset, size_t count) { return bytes(offset, count).size() == count; }
  bool matches(size_t offset, StringView text) { return bytes(offset, text.size()) == text; }

  Int number(size_t offset, size_t size, std::endian order);
  Int big(size_t offset, size_t size) { return number(offset, size, std::endian::big); }
  Int little(size_t offset, size_t size) { return number(offset, size, std::endian::little); }
  int byte(size_t offset) { return int(big(offset, 1)); }

 private:
  Stream& stream_;
  // Of a stream that cannot seek, this is everything read so far.
  String window_;
  size_t window_start_ = 0;
};

}  // namespace phorc::image
