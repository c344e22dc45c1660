#pragma once

#include <algorithm>

#include "runtime/value/string.h"

namespace phorc::mb {

// A StringBuilder for output that comes a byte or two at a time: the string's header is set once, at the end.
class ByteBuffer {
 public:
  ByteBuffer() = default;
  ByteBuffer(const ByteBuffer&) = delete;

  // Adds bytes, which the caller fills in.
  char* extend(size_t count) {
    if (size_t(limit_ - end_) < count) [[unlikely]]
      grow(count);
    return std::exchange(end_, end_ + count);
  }
  ByteBuffer& operator<<(char byte) {
    *extend(1) = byte;
    return *this;
  }
  ByteBuffer& operator<<(StringView text) {
    std::ranges::copy(text, extend(text.size()));
    return *this;
  }
  void truncate(size_t size) { end_ = begin_ + size; }

  size_t size() const { return end_ - begin_; }
  StringView view() const { return {begin_, end_}; }
  String take() {
    if (begin_ != first_) spilled_.resize(size());
    String text = begin_ == first_ ? String(view()) : std::move(spilled_);
    begin_ = end_ = first_;
    limit_ = std::end(first_);
    return text;
  }

 private:
  [[gnu::noinline]] void grow(size_t count) {
    size_t used = size();
    if (begin_ == first_) spilled_ = view();
    spilled_.resize(used + std::max(count, used / 2));
    begin_ = spilled_.mutable_data();
    end_ = begin_ + used;
    limit_ = begin_ + spilled_.size();
  }

  char first_[1024];
  String spilled_;  // Empty while the bytes fit in `first_`.
  char* begin_ = first_;
  char* end_ = first_;
  char* limit_ = std::end(first_);
};

}  // namespace phorc::mb
