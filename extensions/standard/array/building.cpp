// The functions that make an array of one value, or from several others.
#include "extensions/standard/array/building.stub.h"

#include "extensions/standard/array/elements.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

constexpr size_t kMaxPadding = 1048576;

// An int stays one; anything else is converted to a string first.
Status set_by_value(Array& target, const Value& key, Value value) {
  if (key.is_int()) {
    target.set(key.as_int(), std::move(value));
  } else {
    target.set(TRY(to_string(key)), std::move(value));
  }
  return {};
}

void append_renumbered(Array& target, const Array& source) {
  if (is_dense(source)) return append_elements(target, source, 0, source.size());
  for (auto [key, value] : source.stored()) add_renumbered(target, key, value.copy_as_element());
}

// Only references make cycles, so they are what the guards mark.
Counted* cycle_marker(const Value& element) {
  static constinit Counted unmarked{-1, 0};
  return element.is_reference() || element.is_object() ? element.counted() : &unmarked;
}

Status merge_recursively(Array& target, const Array& source) {
  check_native_stack();
  for (auto [key, element] : source.stored()) {
    if (key.is_int()) {
      TRY(append_checked(target, element.copy_as_element()));
    } else if (Value* place = target.find_place(key)) {
      Value existing = place->take();
      *place = Value();
      RecursionGuard guard(cycle_marker(existing.is_reference() ? existing : kNull));
      if (guard.is_recursive()) return throw_error("Recursion detected");
      Array merged = existing.deref().is_null() ? Array::of({Value()}) : to_array(existing);
      if (!existing.is_reference()) existing = Value();
      const Value& value = element.deref();
      RecursionGuard source_guard(cycle_marker(value));
      if (source_guard.is_recursive()) return throw_error("Recursion detected");
      TRY(value.is_array() || value.is_object() ? merge_recursively(merged, to_array(value))
                                                : append_checked(merged, value));
      *place = std::move(merged);
    } else {
      target.set(key, element.copy_as_element());
    }
  }
  return {};
}

Status replace_recursively(Array& target, const Array& source) {
  check_native_stack();
  for (auto [key, element] : source.stored()) {
    Borrowed existing = element.deref().is_array() ? target.find(key) : Borrowed();
    if (!existing || !existing->deref().is_array()) {
      target.set(key, element.copy_as_element());
      continue;
    }
    RecursionGuard guard(cycle_marker(element));
    if (guard.is_recursive()) return throw_error("Recursion detected");
    Value nested = unwrap(std::exchange(target.place(key), Value()));
    TRY(replace_recursively(nested.as_array(), element.deref().as_array()));
    target.set(key, std::move(nested));
  }
  return {};
}

}  // namespace

Result<Array> array_fill(Int start_index, Int count, const Value& value) {
  if (count < 0) return argument_error(2, "must be greater than or equal to 0");
  if (count == 0) return Array();
  if (count >= ArrayData::kMaxSize) return argument_error(2, "is too large");
  if (start_index == 0) return repeated_list(value, count);
  if (start_index > INT64_MAX - count + 1) {
    return throw_error("Cannot add element to the array as the next element is already occupied");
  }
  Array result = start_index > 0 && start_index < 8 ? value_list(start_index + count) : Array::map(count);
  for (Int i = 0; i < count; ++i) result.set(start_index + i, value);
  return result;
}

Result<Array> array_fill_keys(const Array& keys, const Value& value) {
  Array result = Array::map(keys.size());
  for (auto [index, key] : keys) TRY(set_by_value(result, key, value));
  return result;
}

Result<Array> array_pad(const Array& array, Int length, const Value& value) {
  uint64_t size = length < 0 ? -uint64_t(length) : uint64_t(length);
  if (size <= array.size()) return array;
  if (since_83() && size >= ArrayData::kMaxSize)
    return argument_error(2, "must not exceed the maximum allowed array size");
  if (!since_83() && size - array.size() > kMaxPadding)
    return argument_error(2, "must be less than or equal to {}", kMaxPadding);
  Array padding = repeated_list(value, size - array.size());
  Array result = Array::list(size);
  append_renumbered(result, length < 0 ? padding : array);
  append_renumbered(result, length < 0 ? array : padding);
  return result;
}

Result<Array> array_combine(const Array& keys, const Array& values) {
  if (keys.size() != values.size()) {
    return argument_error(1, "and argument #2 ($values) must have the same number of elements");
  }
  Array result = Array::map(keys.size());
  Array::Position position = values.seek(0);
  for (auto [index, key] : keys) {
    TRY(set_by_value(result, key, values.value_at(position)->copy_as_element()));
    position = values.seek(position + 1);
  }
  return result;
}

Result<Array> array_merge(Arguments arrays) {
  size_t total = 0;
  const Array* model = nullptr;
  for (const Value& argument : arrays) {
    const Array& array = argument.as_array();
    total += array.size();
    if (!array.empty() && (!model || (may_have_string_keys(array) && !array.is_list()))) model = &array;
  }
  if (!model) return Array();
  if (model->size() == total && is_pristine_list(*model)) return *model;
  if (std::optional<Array> result = copy_if_keys_are_strings(arrays[0].as_array())) {
    for (const Value& argument : arrays.subspan(1)) append_renumbered(*result, argument.as_array());
    return std::move(*result);
  }
  Array result = model->key_at(model->seek(0)).is_string() ? Array::map(total) : Array::list(total);
  for (const Value& argument : arrays) append_renumbered(result, argument.as_array());
  return result;
}

Result<Array> array_merge_recursive(Arguments arrays) {
  Array result;
  for (const Value& argument : arrays) TRY(merge_recursively(result, argument.as_array()));
  return result;
}

Result<Array> array_replace(const Array& array, Arguments replacements) {
  Array result = array;
  for (const Value& replacement : replacements) {
    for (auto [key, value] : replacement.as_array().stored()) result.set(key, value.copy_as_element());
  }
  return result;
}

Result<Array> array_replace_recursive(const Array& array, Arguments replacements) {
  Array result = array;
  for (const Value& replacement : replacements) TRY(replace_recursively(result, replacement.as_array()));
  return result;
}

}  // namespace phorc::ext
