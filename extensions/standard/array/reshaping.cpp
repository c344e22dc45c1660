// The functions that derive a new array from the elements of one.
#include "extensions/standard/array/reshaping.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/call/repeated_call.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

enum FilterMode : uint8_t { kUseBoth = 1, kUseKey = 2 };

// A row's element or property, if it has one.
Result<std::optional<Value>> cell_of(const Value& row, const Value& column) {
  if (row.is_array()) {
    Borrowed cell = row.as_array().find(as_key(column));
    return cell ? std::optional(cell->deref()) : std::nullopt;
  }
  if (!row.is_object()) return std::nullopt;
  Object object = row.as_object();
  String name = as_key(column).to_string();
  PropertyAccess access{object, name, current_scope()};
  if (!TRY(has_property(access, Presence::Exists)) && !TRY(has_property(access, Presence::IsSet)))
    return std::nullopt;
  return unwrap(TRY(read_property(access)));
}

Result<Value> call_with_row(const Callable& callback, Arguments row) {
  return callback ? call(callback, row) : Result<Value>(Array::of(row));
}

Result<Array> map_several(const Callable& callback, const Array& first, Arguments others) {
  struct Source {
    const Array& array;
    Array::Position position;
  };
  Vector<Source> sources{{first, 0}};
  size_t longest = first.size();
  for (const Value& other : others) {
    sources.push_back({other.as_array(), 0});
    longest = std::max(longest, other.as_array().size());
  }
  Array result = Array::list(longest);
  Vector<Value> row;
  while (result.size() < longest) {
    row.clear();
    for (auto& [array, position] : sources) {
      position = array.seek(position);
      row.push_back(position < array.end_position() ? *array.value_at(position++) : kNull);
    }
    result.append(TRY(call_with_row(callback, row)));
  }
  return result;
}

Result<bool> passes_filter(const RepeatedCall& test, Int mode, ArrayKey key, const Value& value) {
  Value outcome = TRY(mode == kUseKey    ? test(key.to_value())
                      : mode == kUseBoth ? test(value, key.to_value())
                                         : test(value));
  return outcome.is_bool() ? outcome.as_bool() : to_bool(outcome);
}

}  // namespace

Result<Array> array_slice(const Array& array, Int offset, std::optional<Int> length, bool preserve_keys) {
  Window window = Window::within(array.size(), offset, length);
  Array result;
  if (is_dense(array) && (!preserve_keys || window.start == 0)) {
    append_elements(result, array, window.start, window.length);
    return result;
  }
  if (window.length == 0) return result;
  result = empty_like(array, window.length);
  bool has_holes = array.size() != array.end_position();
  Array::Position position = array.seek(has_holes ? 0 : window.start);
  for (size_t i = 0; has_holes && i < window.start; ++i) position = array.seek(position + 1);
  for (; result.size() < window.length; position = array.seek(position + 1)) {
    Value value = array.value_at(position)->copy_as_element();
    if (preserve_keys) {
      result.set(array.key_at(position), std::move(value));
    } else {
      add_renumbered(result, array.key_at(position), std::move(value));
    }
  }
  return result;
}

Result<Array> array_keys(const Array& array, const Value& filter_value, bool strict) {
  if (filter_value.is_undefined()) return list_of_keys(array);
  Array keys;
  for (auto [key, value] : array) {
    if (strict ? identical(filter_value, value) : loosely_equal(filter_value, value))
      keys.append(key.to_value());
  }
  return keys;
}

Result<Array> array_values(const Array& array) {
  return list_of_values(array);
}

Result<Array> array_column(const Array& array, const Value& column_key, const Value& index_key) {
  Array result = Array::list(index_key.is_null() ? array.size() : 0);
  for (auto [key, row] : array) {
    if (row.is_array() && index_key.is_null() && !column_key.is_null()) {
      if (Borrowed cell = row.as_array().find(as_key(column_key))) push(result, cell->deref());
      continue;
    }
    std::optional<Value> cell = column_key.is_null() ? std::optional(row) : TRY(cell_of(row, column_key));
    if (!cell) continue;
    std::optional<Value> index = index_key.is_null() ? std::nullopt : TRY(cell_of(row, index_key));
    if (!index) {
      result.append(std::move(*cell));
    } else {
      result.set(as_key(TRY(to_key_value(*index))), std::move(*cell));
    }
  }
  return result;
}

Result<Array> array_reverse(const Array& array, bool preserve_keys) {
  if (!preserve_keys && is_dense(array)) return reversed_list(array);
  Array result = preserve_keys ? Array::map(array.size()) : empty_like(array, array.size());
  for (Array::Position position = array.end_position(); position-- > 0;) {
    Borrowed value = array.value_at(position);
    if (value && preserve_keys) result.set(array.key_at(position), value->copy_as_element());
    if (value && !preserve_keys) add_renumbered(result, array.key_at(position), value->copy_as_element());
  }
  return result;
}

Result<Array> array_flip(const Array& array) {
  Array result = Array::map(array.size());
  for (auto [key, value] : array) {
    if (value.is_int() || value.is_string()) {
      result.set(as_key(value), key.to_value());
    } else {
      builtin_warning("Can only flip string and integer values, entry skipped");
    }
  }
  return result;
}

Result<Array> array_change_key_case(const Array& array, Int to_upper) {
  Array result = empty_like(array, array.size());
  for (auto [key, value] : array.stored()) {
    if (key.is_int()) {
      result.set(key, value.copy_as_element());
    } else {
      result.set((to_upper ? ascii::upper_case : ascii::lower_case)(key.as_string()),
                 value.copy_as_element());
    }
  }
  return result;
}

Result<Array> array_chunk(const Array& array, Int length, bool preserve_keys) {
  if (length < 1) return argument_error(2, "must be greater than 0");
  size_t size = std::min<size_t>(length, array.size());
  Array chunks;
  Array chunk;
  for (auto [key, value] : array.stored()) {
    if (chunk.empty()) chunk = preserve_keys ? Array::map(size) : Array::list(size);
    if (preserve_keys) {
      chunk.set(key, value.copy_as_element());
    } else {
      chunk.append(value.copy_as_element());
    }
    if (chunk.size() == size) chunks.append(std::exchange(chunk, Array()));
  }
  if (!chunk.empty()) chunks.append(std::move(chunk));
  return chunks;
}

Result<Array> array_count_values(const Array& array) {
  Array counts;
  for (auto [key, value] : array) {
    if (value.is_int() || value.is_string()) {
      Value& count = counts.place(as_key(value));
      count.initialize(count.is_null() ? 1 : count.as_int() + 1);
    } else {
      builtin_warning("Can only count string and integer values, entry skipped");
    }
  }
  return counts;
}

Result<Array> array_filter(const Array& array, const Callable& callback, Int mode) {
  Array result;
  RepeatedCall test(callback);
  for (auto [key, value] : array.stored()) {
    if (callback ? TRY(passes_filter(test, mode, key, value)) : to_bool(value))
      result.set(key, value.copy_as_element());
  }
  return result;
}

Result<Array> array_map(const Callable& callback, const Array& array, Arguments arrays) {
  if (!arrays.empty()) return map_several(callback, array, arrays);
  if (!callback || array.empty()) return array;
  Array result = empty_like(array, array.size());
  bool appends = is_dense(array);
  RepeatedCall map(callback);
  for (auto [key, value] : array.stored()) {
    Value mapped = TRY(map(value));
    if (appends) {
      push(result, std::move(mapped));
    } else {
      result.set(key, std::move(mapped));
    }
  }
  return result;
}

Result<Value> array_reduce(const Array& array, const Callable& callback, const Value& initial) {
  Value carry = initial;
  RepeatedCall fold(callback);
  for (auto [key, value] : array.stored()) carry = TRY(fold(std::move(carry), value));
  return carry;
}

}  // namespace phorc::ext
