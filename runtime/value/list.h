#pragma once

#include "runtime/value/array.h"

// Bulk operations on dense lists: arrays stored as a list without holes, so that keys are positions.
namespace phorc {

inline bool is_dense(const Array& array) {
  return array.data()->layout != Layout::Hash && array.data()->size == array.data()->used;
}
// False only if every key is an int.
inline bool may_have_string_keys(const Array& array) {
  return array.data()->layout == Layout::Hash;
}

// The elements of a compact list of that type; empty for any other array.
inline std::span<const Int> ints_of(const Array& array) {
  const ArrayData& data = *array.data();
  return {static_cast<const Int*>(data.elements), data.layout == Layout::Ints ? data.size : 0};
}
inline std::span<const double> floats_of(const Array& array) {
  const ArrayData& data = *array.data();
  return {static_cast<const double*>(data.elements), data.layout == Layout::Floats ? data.size : 0};
}

// The elements of a dense list that is not compact; empty for any other array.
inline std::span<const Value> values_of(const Array& array) {
  const ArrayData& data = *array.data();
  return {data.values(), data.layout == Layout::Values && is_dense(array) ? data.size : 0};
}

// Makes `list` a compact list of `count` numbers, which the caller must fill in.
std::span<Int> make_int_list(Array& list, size_t count);
std::span<double> make_float_list(Array& list, size_t count);
// An empty list with room for values that are not all numbers.
inline Array value_list(size_t capacity) {
  return Array::adopt(allocate_array(Layout::Values, capacity));
}
Array repeated_list(const Value& value, size_t count);
// The keys or the values of any array, as a list.
Array list_of_keys(const Array& array);
Array list_of_values(const Array& array);

// As append(), for an array that the caller is building: it is not shared, and nothing has been removed.
[[gnu::always_inline]] inline void push(Array& list, Value value) {
  ArrayData& data = *list.data();
  if (data.used < data.capacity && data.layout == Layout::Values) {
    data.values()[data.used].initialize(std::move(value));
  } else if (data.used < data.capacity && data.layout == Layout::Ints && value.is_int()) {
    data.numbers()[data.used] = value.bits();
  } else {
    return void(list.append(std::move(value)));
  }
  ++data.used;
  ++data.size;
}
// The elements of a dense list, last first.
Array reversed_list(const Array& source);
// What adding each element to a new array would give, if all keys are strings.
std::optional<Array> copy_if_keys_are_strings(const Array& source);

// Appends part of a dense list to another array, as copy_as_element() gives each element.
void append_elements(Array& target, const Array& source, size_t first, size_t count);
// Removes the first element of a dense list that is not empty, and moves the others down.
Value remove_first(Array& list);
// Whether renumbering would change nothing, the cursor and the next key included.
inline bool is_pristine_list(const Array& array) {
  return is_dense(array) && array.data()->cursor == 0 && array.data()->next_index <= array.data()->used;
}

}  // namespace phorc
