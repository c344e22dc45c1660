#pragma once

#include <initializer_list>
#include <optional>

#include "runtime/value/array_data.h"

namespace phorc {

// The int that a string stands for as an array key: "12", but not "012" or "1.0".
std::optional<Int> parse_index(StringView text);

inline bool may_be_index(const StringData* text) {
  return text->bytes()[0] <= '9' && text->bytes()[0] >= '-' && is_digit(text->bytes()[text->length - 1]);
}

// An int, or a string that it does not own.
class ArrayKey {
 public:
  template <std::integral Number>
  ArrayKey(Number index) : index_(Int(index)) {}
  // A string such as "12" becomes the int.
  ArrayKey(const String& text) : string_(text.get()) {
    if (!may_be_index(string_)) return;
    if (auto index = parse_index(text)) *this = *index;
  }
  // Keeps any string as it is, as property and variable tables do.
  static ArrayKey verbatim(StringData* text) { return {text, 0}; }
  static ArrayKey verbatim(const String& text) { return {text.get(), 0}; }

  bool is_int() const { return !string_; }
  bool is_string() const { return string_ != nullptr; }
  Int as_int() const { return index_; }
  const String& as_string() const { return *reinterpret_cast<const String*>(&string_); }
  String to_string() const { return string_ ? as_string() : String::of_int(index_); }
  Value to_value() const { return string_ ? Value(as_string()) : Value(index_); }
  bool operator==(const ArrayKey& other) const {
    return string_ && other.string_ ? same_bytes(string_, other.string_)
                                    : string_ == other.string_ && index_ == other.index_;
  }

 private:
  ArrayKey(StringData* text, Int index) : string_(text), index_(index) {}

  StringData* string_ = nullptr;
  Int index_ = 0;
};

template <typename Text>
concept PlainText = std::convertible_to<Text, StringView> && !Handle<Text>;

// PHP's ordered map. It has value semantics: a change first copies the elements if they are shared.
class [[clang::trivial_abi]] Array {
 public:
  static constexpr Type kType = Type::Array;
  // Elements lie in order at positions below end_position(), with gaps.
  using Position = uint32_t;

  Array() : data_(&empty_array_data) {}
  Array(const Array& other) : data_(other.data_) { retain(data_); }
  Array(Array&& other) noexcept : data_(other.leak()) {}
  Array& operator=(Array other) noexcept {
    std::swap(data_, other.data_);
    return *this;
  }
  ~Array() {
    if (!data_->is_permanent()) release(data_);
  }

  // Empty arrays with room, for appending and for keys.
  static Array list(size_t capacity) { return adopt(allocate_array(Layout::Ints, capacity)); }
  static Array map(size_t capacity) { return adopt(allocate_array(Layout::Hash, capacity)); }
  static Array of(Arguments values);
  static Array of(std::initializer_list<Value> values) {
    return of(Arguments(values.begin(), values.size()));
  }
  // Takes over the values, leaving their memory to hold nothing.
  static Array of_stolen(const Value* values, size_t count);
  static Array adopt(ArrayData* data) { return Array(data); }

  size_t size() const { return data_->size; }
  bool empty() const { return data_->size == 0; }
  bool is_list() const;

  // The element as stored, which may be a reference.
  Borrowed find(ArrayKey key) const {
    if (key.is_int()) return find_element(*data_, key.as_int());
    Bucket* bucket = data_->layout == Layout::Hash ? find_bucket(*data_, key.as_string().get()) : nullptr;
    return bucket ? Borrowed(bucket->value) : Borrowed();
  }
  Borrowed find(const PlainText auto& key) const { return find(String(key)); }
  bool contains(const auto& key) const { return bool(find(key)); }
  // A copy of the element's value, or null.
  Value get(const auto& key) const {
    Borrowed element = find(key);
    return element ? element->deref() : kNull;
  }

  // Replaces the element, even if it is a reference.
  void set(ArrayKey key, Value value);
  void set(const PlainText auto& key, Value value) { set(String(key), std::move(value)); }
  // False if the next key would pass the largest int.
  bool append(Value value);
  bool remove(ArrayKey key);
  // Removes the last element and frees its key for the next append. The array must not be empty.
  Value pop();

  // Places, valid until the array next changes. A missing element is added as null. Prefer set() and
  // append(), which keep lists of numbers compact.
  Value& place(ArrayKey key);
  Value* append_place();
  Value* find_place(ArrayKey key);
  Value& place_at(Position position);

  Position end_position() const { return data_->used; }
  // The first element at or after a position, or end_position().
  Position seek(Position position) const {
    while (position < data_->used && !value_at(position)) ++position;
    return position < data_->used ? position : data_->used;
  }
  // The last element before a position, or end_position().
  Position seek_back(Position position) const;
  // The position of a key, or end_position().
  Position position_of(ArrayKey key) const;
  Borrowed value_at(Position position) const {
    if (data_->layout == Layout::Hash) return Borrowed(data_->buckets()[position].value);
    if (data_->layout == Layout::Values) return Borrowed(data_->values()[position]);
    return {data_->number_type(), data_->numbers()[position]};
  }
  ArrayKey key_at(Position position) const {
    if (data_->layout != Layout::Hash) return position;
    const Bucket& bucket = data_->buckets()[position];
    return bucket.key ? ArrayKey::verbatim(bucket.key) : ArrayKey(bucket.index);
  }

  // The position of current().
  Position cursor() const { return seek(data_->cursor); }
  void set_cursor(Position position) { unshare().cursor = position; }

  // `for (auto [key, value] : array)` sees through references; `array.stored()` keeps them. The array must
  // not change meanwhile: loop over a copy of the handle if user code can run.
  struct Entry {
    ArrayKey key;
    const Value& value;
  };
  template <bool kDeref>
  class Iterator {
   public:
    Iterator(const Array& array, Position position) : array_(array), position_(position) {}
    Entry operator*() {
      current_ = array_.value_at(position_);
      return {array_.key_at(position_), kDeref ? current_->deref() : *current_};
    }
    void operator++() { position_ = array_.seek(position_ + 1); }
    bool operator!=(std::nullptr_t) const { return position_ < array_.end_position(); }

   private:
    const Array& array_;
    Position position_;
    Borrowed current_;
  };
  struct Stored {
    const Array& array;
    Iterator<false> begin() const { return {array, array.seek(0)}; }
    std::nullptr_t end() const { return nullptr; }
  };
  Iterator<true> begin() const { return {*this, seek(0)}; }
  std::nullptr_t end() const { return nullptr; }
  Stored stored() const& { return {*this}; }

  // Replaces all elements while keeping the array's identity, so that a foreach by reference goes on at the
  // same position.
  void replace_elements(Array contents);

  // A copy in process memory. The elements must be scalars or permanent themselves.
  Array make_permanent() const;

  ArrayData& unshare() {
    if (!data_->is_unique()) [[unlikely]]
      *this = adopt(copy_array(*data_));
    return *data_;
  }
  ArrayData* data() const { return data_; }
  ArrayData* leak() { return std::exchange(data_, &empty_array_data); }

 private:
  explicit Array(ArrayData* data) : data_(data) {}

  ArrayData* data_;
};

// A position that stays with its element while the array changes, is compacted or is copied on write.
class ArrayTracker {
 public:
  ArrayTracker();
  ArrayTracker(const ArrayTracker&) = delete;
  ArrayTracker& operator=(const ArrayTracker&) = delete;
  ~ArrayTracker();

  // Unshares the array. In one that it has not followed so far, it starts at the array's cursor.
  Array::Position& position_in(Array& array);

  // For code that moves elements: the position of each tracker of the array.
  static Vector<Array::Position*> positions_in(const ArrayData& array);
  static void array_copied(const ArrayData& source, ArrayData& copy);
  static void array_destroyed(const ArrayData& array);
  static void forget_all();

 private:
  struct Place {
    const ArrayData* array;
    Array::Position position;
  };

  // The array last seen, and its copies since: the variable may hold any of them by now.
  Vector<Place> places_;
  ArrayTracker* previous_ = nullptr;
  ArrayTracker* next_;
};

}  // namespace phorc
