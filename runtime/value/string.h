#pragma once

#include <concepts>
#include <cstring>
#include <string_view>
#include <utility>

#include "runtime/heap/counted.h"
#include "runtime/heap/heap.h"

namespace phorc {

using StringView = std::string_view;

// Never zero.
uint32_t hash_bytes(StringView bytes);

// The bytes follow the header, and end in a NUL that the length does not count.
struct StringData : Counted {
  static constexpr uint32_t kInfo = uint32_t(Type::String) | kAcyclic;

  size_t length;
  uint32_t cached_hash;  // Zero until computed.
  uint32_t room;         // Allocated bytes not yet used.

  char* bytes() { return reinterpret_cast<char*>(this + 1); }
  const char* bytes() const { return reinterpret_cast<const char*>(this + 1); }
  StringView view() const { return {bytes(), length}; }
  uint32_t hash() { return cached_hash ? cached_hash : cached_hash = hash_bytes(view()); }
  size_t allocation_size() const { return sizeof(StringData) + length + room + 1; }
};

struct ShortString {
  StringData header;
  char bytes[8];
};
// The 256 strings of one byte, then the empty string.
struct ShortStrings {
  ShortString strings[257];
};
extern ShortStrings short_strings;

class [[clang::trivial_abi]] String {
 public:
  static constexpr Type kType = Type::String;

  String() : data_(&short_strings.strings[256].header) {}
  template <std::convertible_to<StringView> Text>
  String(const Text& text) : data_(copy_of(text)) {}
  String(const String& other) : data_(other.data_) { retain(data_); }
  String(String&& other) noexcept : data_(other.leak()) {}
  String& operator=(String other) noexcept {
    std::swap(data_, other.data_);
    return *this;
  }
  ~String() {
    if (!data_->is_permanent()) release(data_);
  }

  // The one permanent string with these bytes. Never intern what a request's input decides.
  static String intern(StringView text);
  static String of_byte(char byte) { return adopt(&short_strings.strings[uint8_t(byte)].header); }
  static String of_int(Int value);
  // To be filled through mutable_data().
  static String uninitialized(size_t length);
  static String concat(StringView left, StringView right);
  static String adopt(StringData* data) { return String(data, Adopt{}); }
  static String share(StringData* data) {
    retain(data);
    return adopt(data);
  }

  size_t size() const { return data_->length; }
  bool empty() const { return size() == 0; }
  const char* data() const { return data_->bytes(); }
  const char* c_str() const { return data_->bytes(); }
  const char* begin() const { return data(); }
  const char* end() const { return data() + size(); }
  char operator[](size_t index) const { return data()[index]; }
  StringView view() const { return data_->view(); }
  operator StringView() const { return view(); }
  bool operator==(StringView other) const { return view() == other; }

  // These copy the bytes first if they are shared.
  char* mutable_data();
  void resize(size_t length);
  void append(StringView text);

  StringData* get() const { return data_; }
  StringData* leak() { return std::exchange(data_, &short_strings.strings[256].header); }

 private:
  struct Adopt {};
  String(StringData* data, Adopt) : data_(data) {}
  static StringData* copy_of(StringView text);
  void make_room(size_t extra);

  StringData* data_;
};

// Most keys and pieces are short, and a call to the C library costs more than two overlapping words do.
namespace short_bytes {

template <typename Word>
Word load(const char* bytes) {
  Word word;
  std::memcpy(&word, bytes, sizeof(Word));
  return word;
}

template <typename Word>
void copy_ends(char* to, const char* from, size_t size) {
  std::memcpy(to, from, sizeof(Word));
  std::memcpy(to + size - sizeof(Word), from + size - sizeof(Word), sizeof(Word));
}

inline void copy(char* to, const char* from, size_t size) {
  if (size > 16) {
    std::memcpy(to, from, size);
  } else if (size >= 8) {
    copy_ends<uint64_t>(to, from, size);
  } else if (size >= 4) {
    copy_ends<uint32_t>(to, from, size);
  } else if (size > 0) {
    to[size / 2] = from[size / 2];
    copy_ends<char>(to, from, size);
  }
}

template <typename Word>
bool have_equal_ends(const char* left, const char* right, size_t size) {
  size_t last = size - sizeof(Word);
  return load<Word>(left) == load<Word>(right) && load<Word>(left + last) == load<Word>(right + last);
}

// Each must be followed by a NUL.
inline bool equal(const char* left, const char* right, size_t size) {
  if (size > 16) return std::memcmp(left, right, size) == 0;
  if (size >= 8) return have_equal_ends<uint64_t>(left, right, size);
  if (size >= 3) return have_equal_ends<uint32_t>(left, right, size + 1);
  return size == 0 || load<uint16_t>(left) == load<uint16_t>(right);
}

}  // namespace short_bytes

inline bool same_bytes(const StringData* left, const StringData* right) {
  return left == right ||
         (left->length == right->length && short_bytes::equal(left->bytes(), right->bytes(), left->length));
}

inline void String::append(StringView text) {
  if (!data_->is_unique() || data_->room < text.size()) [[unlikely]] {
    // The text may be part of this string, which is about to move.
    bool overlaps = text.data() >= begin() && text.data() < end();
    size_t offset = overlaps ? text.data() - begin() : 0;
    make_room(text.size());
    if (overlaps) text = {data() + offset, text.size()};
  }
  char* end = data_->bytes() + data_->length;
  short_bytes::copy(end, text.data(), text.size());
  end[text.size()] = '\0';
  data_->length += text.size();
  data_->room -= text.size();
  data_->cached_hash = 0;
}

constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? char(c + 32) : c;
}
constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
String to_lower(StringView text);
bool equals_ignoring_case(StringView left, StringView right);

// The decimal digits of an int, without allocation.
class IntText {
 public:
  explicit IntText(Int value);
  StringView view() const { return {digits_ + start_, sizeof(digits_) - start_}; }

 private:
  char digits_[23];
  uint8_t start_;
};

// Builds a string from pieces: `out << "line " << number << '\n'`.
class StringBuilder {
 public:
  StringBuilder& operator<<(StringView text) {
    string_.append(text);
    return *this;
  }
  StringBuilder& operator<<(char byte) { return *this << StringView(&byte, 1); }
  template <std::integral Number>
  StringBuilder& operator<<(Number number) {
    return *this << IntText(Int(number)).view();
  }
  StringBuilder& operator<<(double) = delete;
  void repeat(char byte, size_t count);
  void truncate(size_t length) { string_.resize(length); }

  size_t size() const { return string_.size(); }
  StringView view() const { return string_.view(); }
  String take() { return std::move(string_); }

 private:
  String string_;
};

}  // namespace phorc
