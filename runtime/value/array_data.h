#pragma once

#include "runtime/value/value.h"

// How arrays are stored. Only runtime/value, the interpreter's fast paths and the code generator use it.
namespace phorc {

// In the three list layouts an element's key is its position. A Values list may have holes, which are
// undefined values; so may a hash's buckets.
enum class Layout : uint8_t { Ints, Floats, Values, Hash };

struct Bucket {
  Value value;  // Its extra bits hold the position of the next bucket in the chain.
  StringData* key;
  Int index;  // The key if it is an int, else the string's hash.
};

inline constexpr uint32_t kNoPosition = UINT32_MAX;

struct ArrayData : Counted {
  static constexpr uint32_t kMaxSize = 1U << 30;

  uint32_t size;
  uint32_t used;  // Positions taken, holes included.
  void* elements;
  uint32_t capacity;
  Layout layout;
  bool is_tracked;  // An ArrayTracker follows it.
  uint32_t cursor;  // The position of current().
  uint32_t mask;    // Of a hash: the heads of its mask + 1 chains lie before the buckets.
  Int next_index;   // No append takes a lower key. In a list, neither does it take one below `used`.

  uint64_t* numbers() const { return static_cast<uint64_t*>(elements); }
  Value* values() const { return static_cast<Value*>(elements); }
  Bucket* buckets() const { return static_cast<Bucket*>(elements); }
  uint32_t& chain(uint32_t hash) const { return static_cast<uint32_t*>(elements)[~int64_t(hash & mask)]; }
  Type number_type() const { return Type(uint8_t(Type::Int) + uint8_t(layout)); }
  bool holds_numbers() const { return layout < Layout::Values; }
};

extern ArrayData empty_array_data;

// Neighbouring keys stay neighbours, while keys that differ only in high bits still spread.
inline uint32_t hash_index(Int index) {
  return uint32_t(index ^ index >> 15 ^ index >> 32);
}

inline Bucket* find_bucket(const ArrayData& hash, Int index) {
  for (uint32_t position = hash.chain(hash_index(index)); position != kNoPosition;) {
    Bucket& bucket = hash.buckets()[position];
    if (bucket.index == index && !bucket.key) return &bucket;
    position = bucket.value.extra();
  }
  return nullptr;
}

inline Bucket* find_bucket(const ArrayData& hash, StringData* key) {
  uint32_t code = key->hash();
  for (uint32_t position = hash.chain(code); position != kNoPosition;) {
    Bucket& bucket = hash.buckets()[position];
    if (bucket.key == key) return &bucket;
    if (bucket.index == code && bucket.key && same_bytes(bucket.key, key)) return &bucket;
    position = bucket.value.extra();
  }
  return nullptr;
}

// The element with an int key, in any layout.
inline Borrowed find_element(const ArrayData& array, Int index) {
  if (array.layout == Layout::Hash) {
    Bucket* bucket = find_bucket(array, index);
    return bucket ? Borrowed(bucket->value) : Borrowed();
  }
  if (uint64_t(index) >= array.used) return {};
  if (array.layout == Layout::Values) return Borrowed(array.values()[index]);
  return {array.number_type(), array.numbers()[index]};
}

// Storage, for an array that is not shared. Conversions and copies keep positions.
ArrayData* allocate_array(Layout layout, size_t capacity);
ArrayData* copy_array(const ArrayData& source);
void convert_array(ArrayData& array, Layout layout);
void reserve_elements(ArrayData& array, size_t capacity);
// Makes room for one more element, which may close a hash's holes.
void grow_array(ArrayData& array);
void destroy_array(ArrayData* array);
// Releases the elements and leaves the array empty.
void clear_array(ArrayData& array);

}  // namespace phorc
