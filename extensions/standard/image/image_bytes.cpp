#include "extensions/standard/image/image_bytes.h"

#include <cstdio>

namespace phorc::image {

StringView ImageBytes::bytes(size_t offset, size_t count) {
  constexpr size_t kWindow = size_t{64} << 10;
  if (offset > size_t(INT64_MAX) - count) return {};
  bool is_far = offset < window_start_ || offset > window_start_ + window_.size() + kWindow ||
                offset > window_start_ + 16 * kWindow;
  if (is_far && stream_.is_seekable) {
    if (!stream_.seek(Int(offset), SEEK_SET)) return {};
    window_ = String();
    window_start_ = offset;
  }
  if (offset < window_start_) return {};
  size_t start = offset - window_start_;
  if (window_.size() < start + count) window_.append(stream_.read_all(start + count - window_.size()));
  return window_.view().substr(std::min(start, window_.size()), count);
}

Int ImageBytes::number(size_t offset, size_t size, std::endian order) {
  StringView found = bytes(offset, size);
  uint64_t value = 0;
  for (size_t i = 0; i < found.size(); ++i)
    value |= uint64_t(uint8_t(found[i])) << 8 * (order == std::endian::big ? size - 1 - i : i);
  return Int(value);
}

}  // namespace phorc::image
