#include "runtime/value/array.h"

#include <algorithm>
#include <charconv>

namespace phorc {
namespace {

Layout layout_for(const Value& value) {
  return value.is_int() ? Layout::Ints : value.is_float() ? Layout::Floats : Layout::Values;
}

void box_numbers(ArrayData& array) {
  if (array.holds_numbers()) convert_array(array, Layout::Values);
}

[[gnu::always_inline]] inline Bucket* find_bucket(const ArrayData& hash, ArrayKey key) {
  [[clang::always_inline]] return key.is_int() ? find_bucket(hash, key.as_int())
                                               : find_bucket(hash, key.as_string().get());
}

// The key must be absent. The new value is null.
[[gnu::always_inline]] inline Value& add_bucket(ArrayData& hash, ArrayKey key) {
  if (hash.used == hash.capacity) [[unlikely]]
    grow_array(hash);
  Bucket& bucket = hash.buckets()[hash.used];
  uint32_t code = 0;
  if (key.is_int()) {
    bucket.key = nullptr;
    bucket.index = key.as_int();
    code = hash_index(bucket.index);
    if (bucket.index >= hash.next_index) hash.next_index = bucket.index + (bucket.index < INT64_MAX);
  } else {
    bucket.key = String(key.as_string()).leak();
    bucket.index = code = bucket.key->hash();
  }
  bucket.value.initialize(Value());
  bucket.value.extra() = std::exchange(hash.chain(code), hash.used);
  ++hash.used;
  ++hash.size;
  return bucket.value;
}

// Whether a key past the end of a list leaves it dense enough to stay one.
bool extends_list(const ArrayData& list, Int index) {
  return index >= list.used && (index < 8 || index / 2 <= Int{list.size});
}

Value& extend_list(ArrayData& list, uint32_t index) {
  box_numbers(list);
  while (index >= list.capacity) grow_array(list);
  while (list.used < index) list.values()[list.used++].forget();
  ++list.size;
  Value& value = list.values()[list.used++];
  value.initialize(Value());
  return value;
}

Value& find_or_add(ArrayData& array, ArrayKey key) {
  if (array.layout != Layout::Hash) {
    if (key.is_int() && find_element(array, key.as_int())) {
      box_numbers(array);
      return array.values()[key.as_int()];
    }
    if (key.is_int() && extends_list(array, key.as_int())) return extend_list(array, key.as_int());
    convert_array(array, Layout::Hash);
  } else if (Bucket* bucket = find_bucket(array, key)) {
    return bucket->value;
  }
  return add_bucket(array, key);
}

// Stores a number in a list of its kind, or in an empty list, which takes that kind.
bool store_number(ArrayData& list, Int index, const Value& value) {
  if (!list.holds_numbers() || !value.is_number() || uint64_t(index) > list.used) return false;
  if (list.used == 0) list.layout = layout_for(value);
  if (value.type() != list.number_type()) return false;
  if (index == list.used) {
    if (list.used == list.capacity) grow_array(list);
    list.size = ++list.used;
  }
  list.numbers()[index] = value.bits();
  return true;
}

std::optional<Int> next_key(const ArrayData& array) {
  if (array.layout != Layout::Hash) return std::max<Int>(array.next_index, array.used);
  if (array.next_index == INT64_MAX && find_bucket(array, INT64_MAX)) return std::nullopt;
  return array.next_index == INT64_MIN ? 0 : array.next_index;
}

void unlink_bucket(ArrayData& hash, uint32_t position) {
  Bucket& bucket = hash.buckets()[position];
  uint32_t* link = &hash.chain(bucket.key ? uint32_t(bucket.index) : hash_index(bucket.index));
  while (*link != position) link = &hash.buckets()[*link].value.extra();
  *link = bucket.value.extra();
  if (bucket.key) release(std::exchange(bucket.key, nullptr));
}

void set_used(ArrayData& array, uint32_t used) {
  array.used = used;
  array.cursor = std::min(array.cursor, used);
  if (!array.is_tracked) return;
  for (uint32_t* position : ArrayTracker::positions_in(array)) *position = std::min(*position, used);
}

Value remove_at(Array& array, Array::Position position) {
  Value removed = array.place_at(position).take();
  ArrayData& data = *array.data();
  if (data.layout == Layout::Hash) {
    unlink_bucket(data, position);
  } else {
    data.next_index = std::max<Int>(data.next_index, data.used);
  }
  --data.size;
  if (position + 1 == data.used) set_used(data, data.size == 0 ? 0 : array.seek_back(position) + 1);
  return removed;
}

}  // namespace

std::optional<Int> parse_index(StringView text) {
  if (text.empty() || text.size() > 20 || !is_digit(text.back())) return std::nullopt;
  if (text.size() > 1 && text[text[0] == '-'] == '0') return std::nullopt;
  Int index = 0;
  auto [end, error] = std::from_chars(text.begin(), text.end(), index);
  if (error != std::errc() || end != text.end()) return std::nullopt;
  return index;
}

Array Array::of(Arguments values) {
  if (values.empty()) return {};
  for (const Value& value : values) {
    if (value.is_counted()) retain(value.counted());
  }
  return of_stolen(values.data(), values.size());
}

Array Array::of_stolen(const Value* values, size_t count) {
  if (count == 0) return {};
  Layout layout = layout_for(values[0]);
  for (size_t i = 1; i < count && layout != Layout::Values; ++i) {
    if (values[i].type() != values[0].type()) layout = Layout::Values;
  }
  ArrayData& list = *allocate_array(layout, count);
  list.size = list.used = count;
  for (size_t i = 0; i < count; ++i) {
    if (layout == Layout::Values) {
      list.values()[i].initialize(values[i].steal());
    } else {
      list.numbers()[i] = values[i].bits();
    }
  }
  return adopt(&list);
}

bool Array::is_list() const {
  if (data_->layout != Layout::Hash) return data_->size == data_->used;
  Int expected = 0;
  for (auto [key, value] : stored()) {
    if (!key.is_int() || key.as_int() != expected++) return false;
  }
  return true;
}

void Array::set(ArrayKey key, Value value) {
  ArrayData& data = unshare();
  if (data.layout == Layout::Hash) {
    if (Bucket* bucket = find_bucket(data, key)) {
      bucket->value = std::move(value);
    } else {
      add_bucket(data, key).initialize(std::move(value));
    }
    return;
  }
  if (key.is_int() && store_number(data, key.as_int(), value)) return;
  find_or_add(data, key) = std::move(value);
}

bool Array::append(Value value) {
  ArrayData& data = unshare();
  if (data.layout == Layout::Values && data.used < data.capacity && data.next_index <= data.used) {
    ++data.size;
    data.values()[data.used++].initialize(std::move(value));
    return true;
  }
  std::optional<Int> key = next_key(data);
  if (!key) return false;
  if (!store_number(data, *key, value)) find_or_add(data, *key).initialize(std::move(value));
  return true;
}

bool Array::remove(ArrayKey key) {
  Position position = position_of(key);
  if (position == end_position()) return false;
  remove_at(*this, position);
  return true;
}

Value Array::pop() {
  ArrayData& data = unshare();
  data.cursor = 0;
  if (data.holds_numbers()) {
    set_used(data, --data.size);
    return Value::from_bits(data.number_type(), data.numbers()[data.used]);
  }
  if (data.layout == Layout::Values && data.size == data.used && data.next_index <= data.used) {
    data.next_index = std::min<Int>(data.next_index, --data.size);
    set_used(data, data.size);
    return data.values()[data.used].take();
  }
  Position last = seek_back(data.used);
  ArrayKey key = key_at(last);
  Value removed = remove_at(*this, last);
  if (key.is_int() && data.next_index != INT64_MIN && key.as_int() == data.next_index - 1) --data.next_index;
  return removed;
}

Value& Array::place(ArrayKey key) {
  return find_or_add(unshare(), key);
}

Value* Array::append_place() {
  std::optional<Int> key = next_key(*data_);
  return key ? &place(*key) : nullptr;
}

Value* Array::find_place(ArrayKey key) {
  Position position = position_of(key);
  return position == end_position() ? nullptr : &place_at(position);
}

Value& Array::place_at(Position position) {
  ArrayData& data = unshare();
  box_numbers(data);
  return data.layout == Layout::Hash ? data.buckets()[position].value : data.values()[position];
}

Array::Position Array::seek_back(Position position) const {
  for (position = std::min(position, data_->used); position > 0; --position) {
    if (value_at(position - 1)) return position - 1;
  }
  return end_position();
}

Array::Position Array::position_of(ArrayKey key) const {
  if (data_->layout != Layout::Hash)
    return key.is_int() && find(key) ? Position(key.as_int()) : end_position();
  Bucket* bucket = find_bucket(*data_, key);
  return bucket ? Position(bucket - data_->buckets()) : end_position();
}

void Array::replace_elements(Array contents) {
  if (!data_->is_tracked) {
    *this = std::move(contents);
    return;
  }
  ArrayData& target = unshare();
  ArrayData& source = contents.unshare();
  std::swap(target, source);
  std::swap(target.is_tracked, source.is_tracked);
  // Only the acyclic bit depends on the elements.
  uint32_t differences = (target.info ^ source.info) & ~Counted::kAcyclic;
  target.info ^= differences;
  source.info ^= differences;
}

}  // namespace phorc
