#include "runtime/value/list.h"

namespace phorc {
namespace {

ArrayData& make_list(Array& list, Layout layout, size_t count) {
  list = Array::adopt(allocate_array(layout, count));
  ArrayData& data = *list.data();
  data.size = data.used = count;
  return data;
}

// Fills a list from a hash that is not empty. It is compact if `pick` gives numbers of one type.
Array list_from_buckets(const ArrayData& hash, auto pick) {
  std::span buckets(hash.buckets(), hash.used);
  auto is_live = [](const Bucket& bucket) { return !bucket.value.is_undefined(); };
  Type type = pick(*std::find_if(buckets.begin(), buckets.end(), is_live))->type();
  bool is_compact = (type == Type::Int || type == Type::Float) &&
                    std::all_of(buckets.begin(), buckets.end(), [&](const Bucket& bucket) {
                      return !is_live(bucket) || pick(bucket)->type() == type;
                    });
  Array list;
  ArrayData& data = make_list(list,
                              !is_compact         ? Layout::Values
                              : type == Type::Int ? Layout::Ints
                                                  : Layout::Floats,
                              hash.size);
  uint64_t* number = data.numbers();
  Value* value = data.values();
  for (const Bucket& bucket : buckets) {
    if (!is_live(bucket)) continue;
    if (is_compact) {
      *number++ = pick(bucket)->bits();
    } else {
      value++->initialize(pick(bucket)->copy_as_element());
    }
  }
  return list;
}

}  // namespace

std::span<Int> make_int_list(Array& list, size_t count) {
  return {static_cast<Int*>(make_list(list, Layout::Ints, count).elements), count};
}

std::span<double> make_float_list(Array& list, size_t count) {
  return {static_cast<double*>(make_list(list, Layout::Floats, count).elements), count};
}

Array repeated_list(const Value& value, size_t count) {
  Array list;
  if (value.is_number()) {
    std::fill_n(make_list(list, value.is_int() ? Layout::Ints : Layout::Floats, count).numbers(), count,
                value.bits());
  } else {
    for (Value& element : std::span(make_list(list, Layout::Values, count).values(), count))
      element.initialize(value);
  }
  return list;
}

Array list_of_keys(const Array& array) {
  if (array.empty()) return {};
  if (may_have_string_keys(array)) {
    return list_from_buckets(*array.data(), [](const Bucket& bucket) {
      return bucket.key ? Borrowed(Type::String, reinterpret_cast<uintptr_t>(bucket.key))
                        : Borrowed(Type::Int, bucket.index);
    });
  }
  Array keys;
  Int* key = make_int_list(keys, array.size()).data();
  for (Array::Position position = 0; position < array.end_position(); ++position) {
    if (array.value_at(position)) *key++ = position;
  }
  return keys;
}

Array list_of_values(const Array& array) {
  if (array.empty()) return {};
  if (is_pristine_list(array)) return array;
  if (may_have_string_keys(array)) {
    return list_from_buckets(*array.data(), [](const Bucket& bucket) { return Borrowed(bucket.value); });
  }
  Array values = Array::list(array.size());
  for (auto [key, value] : array.stored()) values.append(value.copy_as_element());
  return values;
}

Array reversed_list(const Array& source) {
  if (source.empty()) return {};
  const ArrayData& from = *source.data();
  Array list;
  ArrayData& to = make_list(list, from.layout, from.size);
  if (from.holds_numbers()) {
    std::reverse_copy(from.numbers(), from.numbers() + from.size, to.numbers());
  } else {
    Value* place = to.values() + from.size;
    for (const Value& value : std::span(from.values(), from.size))
      (--place)->initialize(value.copy_as_element());
  }
  return list;
}

std::optional<Array> copy_if_keys_are_strings(const Array& source) {
  const ArrayData& from = *source.data();
  if (from.layout != Layout::Hash || from.is_tracked) return std::nullopt;
  if (!std::all_of(from.buckets(), from.buckets() + from.used,
                   [](const Bucket& bucket) { return bucket.key; }))
    return std::nullopt;
  ArrayData* copy = copy_array(from);
  copy->cursor = 0;
  copy->next_index = INT64_MIN;
  return Array::adopt(copy);
}

void append_elements(Array& target, const Array& source, size_t first, size_t count) {
  if (count == 0) return;
  ArrayData& to = target.unshare();
  const ArrayData& from = *source.data();
  if (to.holds_numbers() && to.used == 0 && from.holds_numbers()) to.layout = from.layout;
  if (to.holds_numbers() && from.layout == Layout::Values) convert_array(to, Layout::Values);
  if ((to.layout != from.layout && to.layout != Layout::Values) || to.next_index > to.used) {
    for (size_t i = first; i < first + count; ++i) target.append(source.value_at(i)->copy_as_element());
    return;
  }
  reserve_elements(to, to.used + count);
  Value* place = to.holds_numbers() ? nullptr : to.values() + to.used;
  if (to.holds_numbers()) {
    std::memcpy(to.numbers() + to.used, from.numbers() + first, count * sizeof(uint64_t));
  } else if (from.holds_numbers()) {
    Type type = from.number_type();
    for (uint64_t bits : std::span(from.numbers() + first, count))
      place++->initialize(Value::from_bits(type, bits));
  } else {
    for (const Value& value : std::span(from.values() + first, count))
      place++->initialize(value.copy_as_element());
  }
  to.used += count;
  to.size += count;
}

Value remove_first(Array& list) {
  ArrayData& data = list.unshare();
  Value first = list.value_at(0)->steal();
  size_t width = data.holds_numbers() ? sizeof(uint64_t) : sizeof(Value);
  data.size = --data.used;
  std::memmove(data.elements, static_cast<char*>(data.elements) + width, data.used * width);
  data.cursor = 0;
  data.next_index = 0;
  if (data.is_tracked) {
    for (uint32_t* position : ArrayTracker::positions_in(data)) *position -= *position > 0;
  }
  return first;
}

}  // namespace phorc
