#pragma once

#include "runtime/value/array.h"

namespace phorc::hashing {

// Copies the fields of a hash's state to or from the list that serialize() shows. PHP fixes their order: a
// 32-bit word is a signed int, a 64-bit word is two with the low half first, and bytes are a string.
class Archive {
 public:
  Archive() = default;
  explicit Archive(Array fields) : fields_(std::move(fields)), is_loading_(true) {}

  void operator()(uint8_t& byte) { word(byte); }
  void operator()(uint32_t& value) { word(value); }
  void operator()(uint64_t& value) {
    align(sizeof(value));
    auto low = uint32_t(value);
    auto high = uint32_t(value >> 32);
    word(low);
    word(high);
    value = uint64_t{high} << 32 | low;
  }
  template <typename Word, size_t kCount>
  void operator()(Word (&words)[kCount]) {
    if constexpr (sizeof(Word) == 1) {
      bytes(words, kCount);
    } else {
      for (Word& value : words) (*this)(value);
    }
  }
  void operator()(auto& first, auto& second, auto&... rest) {
    (*this)(first);
    (*this)(second, rest...);
  }

  void require(bool is_consistent) {
    if (!is_consistent && !error_) error_ = kInconsistent;
  }

  bool is_loading() const { return is_loading_; }
  // The code that PHP reports for a bad list, or zero.
  int error() const { return error_; }
  const Array& fields() const { return fields_; }

 private:
  static constexpr int kBadFieldAtZero = -1000;
  static constexpr int kInconsistent = -2000;

  void align(size_t size) { offset_ = (offset_ + size - 1) / size * size; }
  void refuse_field() {
    if (!error_) error_ = kBadFieldAtZero - int(offset_);
  }

  template <typename Word>
  void word(Word& value) {
    align(sizeof(Word));
    if (!is_loading_) {
      fields_.append(int32_t(value));
    } else if (Value field = fields_.get(index_++); field.is_int()) {
      value = Word(field.as_int());
    } else {
      refuse_field();
    }
    offset_ += sizeof(Word);
  }

  void bytes(void* data, size_t size) {
    if (!is_loading_) {
      fields_.append(StringView(static_cast<char*>(data), size));
    } else if (Value field = fields_.get(index_++); field.is_string() && field.as_string().size() == size) {
      std::memcpy(data, field.as_string().data(), size);
    } else {
      refuse_field();
    }
    offset_ += size;
  }

  Array fields_;
  bool is_loading_ = false;
  size_t index_ = 0;
  size_t offset_ = 0;
  int error_ = 0;
};

}  // namespace phorc::hashing
