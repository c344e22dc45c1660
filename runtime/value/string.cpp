#include "runtime/value/string.h"

#include <algorithm>
#include <cstdlib>

namespace phorc {
namespace {

constexpr ShortStrings make_short_strings() {
  ShortStrings table{};
  for (size_t i = 0; i <= 256; ++i) {
    table.strings[i] = {{{-1, StringData::kInfo}, i < 256 ? 1U : 0U, 0, 0}, {char(i)}};
  }
  return table;
}

template <typename Word>
uint64_t load(const char* bytes) {
  return short_bytes::load<Word>(bytes);
}

uint64_t mix(uint64_t value) {
  __uint128_t product = __uint128_t{value} * 0x9e3779b97f4a7c15;
  return uint64_t(product) ^ uint64_t(product >> 64);
}

// The room that makes a string's block a whole number of granules.
size_t padded_room(size_t length, size_t room) {
  return room + (-(sizeof(StringData) + length + room + 1) & (heap::kGranule - 1));
}

StringData* allocate_string(size_t length, size_t room) {
  if (length > PTRDIFF_MAX) heap::checked_size(1, length, sizeof(StringData) + heap::kGranule + room);
  room = padded_room(length, room);
  void* block = heap::allocate(sizeof(StringData) + length + room + 1);
  auto* data = new (block) StringData{{1, StringData::kInfo}, length, 0, uint32_t(room)};
  data->bytes()[length] = '\0';
  return data;
}

class InternTable {
 public:
  StringData* find_or_add(StringView text) {
    if (count_ * 2 >= capacity_) grow();
    uint32_t hash = hash_bytes(text);
    StringData*& slot = probe(text, hash);
    if (!slot) {
      void* block = std::malloc(sizeof(StringData) + text.size() + 1);
      slot = new (block) StringData{{-1, StringData::kInfo}, text.size(), hash, 0};
      std::memcpy(slot->bytes(), text.data(), text.size());
      slot->bytes()[text.size()] = '\0';
      ++count_;
    }
    return slot;
  }

 private:
  StringData*& probe(StringView text, uint32_t hash) {
    for (size_t i = hash;; ++i) {
      StringData*& slot = slots_[i & (capacity_ - 1)];
      if (!slot || (slot->cached_hash == hash && slot->view() == text)) return slot;
    }
  }

  void grow() {
    size_t old_capacity = std::exchange(capacity_, std::max<size_t>(capacity_ * 4, 512));
    StringData** old_slots = std::exchange(slots_, new StringData*[capacity_]());
    for (size_t i = 0; i < old_capacity; ++i) {
      if (StringData* data = old_slots[i]) probe(data->view(), data->cached_hash) = data;
    }
    delete[] old_slots;
  }

  StringData** slots_ = nullptr;
  size_t capacity_ = 0;
  size_t count_ = 0;
};
constinit InternTable interned;

}  // namespace

constinit ShortStrings short_strings = make_short_strings();

uint32_t hash_bytes(StringView bytes) {
  const char* cursor = bytes.data();
  size_t size = bytes.size();
  uint64_t hash = 0x2d358dccaa6c78a5 + (uint64_t{size} << 56);
  if (size >= 8) {
    for (const char* last = cursor + size - 8; cursor < last; cursor += 8)
      hash = mix(hash ^ load<uint64_t>(cursor));
    hash ^= load<uint64_t>(bytes.data() + size - 8);
  } else if (size >= 4) {
    hash ^= load<uint32_t>(cursor) << 32 | load<uint32_t>(cursor + size - 4);
  } else if (size > 0) {
    hash ^= load<uint8_t>(cursor) << 16 | load<uint8_t>(cursor + size / 2) << 8 |
            load<uint8_t>(cursor + size - 1);
  }
  return uint32_t(mix(mix(hash))) | 0x80000000;
}

StringData* String::copy_of(StringView text) {
  if (text.size() <= 1) return &short_strings.strings[text.empty() ? 256 : uint8_t(text[0])].header;
  StringData* data = allocate_string(text.size(), 0);
  short_bytes::copy(data->bytes(), text.data(), text.size());
  return data;
}

String String::intern(StringView text) {
  StringData* data = text.size() <= 1 ? copy_of(text) : interned.find_or_add(text);
  data->hash();
  return adopt(data);
}

String String::of_int(Int value) {
  return IntText(value).view();
}

String String::uninitialized(size_t length) {
  return adopt(allocate_string(length, 0));
}

String String::concat(StringView left, StringView right) {
  StringData* data = allocate_string(left.size() + right.size(), 0);
  short_bytes::copy(data->bytes(), left.data(), left.size());
  short_bytes::copy(data->bytes() + left.size(), right.data(), right.size());
  return adopt(data);
}

char* String::mutable_data() {
  if (!data_->is_unique()) make_room(0);
  data_->cached_hash = 0;
  return data_->bytes();
}

void String::make_room(size_t extra) {
  size_t length = size();
  if (extra > UINT32_MAX / 2) {
    // More than `room` can record: the caller is about to use all of it.
    String grown = uninitialized(heap::checked_size(1, length, extra));
    std::memcpy(grown.data_->bytes(), data(), length);
    grown.data_->length = length;
    grown.data_->room += extra;
    *this = std::move(grown);
    return;
  }
  if (!data_->is_unique()) {
    StringData* copy = allocate_string(length, extra);
    short_bytes::copy(copy->bytes(), data(), length);
    *this = adopt(copy);
    return;
  }
  // Growth slows down for long strings, so that the spare room does not exhaust memory_limit.
  size_t spare = length < (1 << 20) ? length / 2 + 32 : std::min<size_t>(length / 16, 1 << 30);
  size_t room = padded_room(length, extra + spare);
  void* block = heap::reallocate(data_, data_->allocation_size(), sizeof(StringData) + length + room + 1);
  data_ = static_cast<StringData*>(block);
  data_->room = room;
}

void String::resize(size_t length) {
  if (length > size() && (!data_->is_unique() || data_->room < length - size())) {
    make_room(length - size());
  } else if (!data_->is_unique() || size() - length + data_->room > length + 256) {
    StringData* copy = allocate_string(length, 0);
    std::memcpy(copy->bytes(), data(), std::min(length, size()));
    *this = adopt(copy);
    return;
  }
  data_->room += size() - length;
  data_->length = length;
  data_->bytes()[length] = '\0';
  data_->cached_hash = 0;
}

String to_lower(StringView text) {
  String result = String::uninitialized(text.size());
  std::transform(text.begin(), text.end(), result.mutable_data(), [](char c) { return to_lower(c); });
  return result;
}

bool equals_ignoring_case(StringView left, StringView right) {
  if (left.size() != right.size()) return false;
  return left == right || std::equal(left.begin(), left.end(), right.begin(),
                                     [](char a, char b) { return to_lower(a) == to_lower(b); });
}

IntText::IntText(Int value) {
  uint64_t magnitude = value < 0 ? 0 - uint64_t(value) : uint64_t(value);
  size_t start = sizeof(digits_);
  do {
    digits_[--start] = char('0' + magnitude % 10);
    magnitude /= 10;
  } while (magnitude != 0);
  if (value < 0) digits_[--start] = '-';
  start_ = uint8_t(start);
}

void StringBuilder::repeat(char byte, size_t count) {
  size_t start = size();
  string_.resize(heap::checked_size(1, start, count));
  std::memset(string_.mutable_data() + start, byte, count);
}

}  // namespace phorc
