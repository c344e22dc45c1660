// The functions that change an array in place.
#include "extensions/standard/array/editing.stub.h"

#include "extensions/random/generators.h"
#include "extensions/standard/array/elements.h"

namespace phorc::ext {
namespace {

size_t elements_before(const Array& array, Array::Position end) {
  size_t count = 0;
  for (auto position = array.seek(0); position < std::min(end, array.end_position()); ++count) {
    position = array.seek(position + 1);
  }
  return count;
}

// A foreach by reference goes on with the element that it would have reached, or the first one after the
// replacement if that element is removed.
void move_trackers(Array& array, Window window, size_t inserted) {
  if (!array.data()->is_tracked) return;
  for (Array::Position* position : ArrayTracker::positions_in(array.unshare())) {
    size_t index = elements_before(array, *position);
    if (index >= window.start)
      index = std::max(index, window.start + window.length) - window.length + inserted;
    *position = index;
  }
}

// Replaces the elements in the window, renumbers, and gives those removed.
Array splice(Array& array, Window window, const Array& replacement) {
  array.unshare();
  Array result = empty_like(array, array.size() - window.length + replacement.size());
  Array removed;
  auto insert = [&] {
    for (auto [key, value] : replacement.stored()) result.append(value);
  };
  size_t end = window.start + window.length;
  if (is_dense(array)) {
    append_elements(result, array, 0, window.start);
    append_elements(removed, array, window.start, window.length);
    insert();
    append_elements(result, array, end, array.size() - end);
  } else {
    size_t index = 0;
    for (auto [key, value] : array.stored()) {
      if (index == end) insert();
      add_renumbered(index >= window.start && index < end ? removed : result, key, value);
      ++index;
    }
    if (index == end) insert();
  }
  move_trackers(array, window, replacement.size());
  array.replace_elements(std::move(result));
  return removed;
}

template <typename Element>
void shuffle_elements(std::span<Element> elements) {
  MersenneTwister& generator = default_generator();
  for (size_t last = elements.size(); last-- > 1;)
    std::swap(elements[last], elements[generator.between(0, Int(last))]);
}

}  // namespace

Result<Int> array_push(Reference& array, Arguments values) {
  for (const Value& value : values) TRY(append_checked(array.value.as_array(), value));
  return Int(array.value.as_array().size());
}

Result<Value> array_pop(Reference& array) {
  return array.value.as_array().empty() ? Value() : unwrap(array.value.as_array().pop());
}

Result<Value> array_shift(Reference& array) {
  Array& elements = array.value.as_array();
  if (elements.empty()) return Value();
  if (is_dense(elements)) return unwrap(remove_first(elements));
  return splice(elements, {0, 1}, {}).value_at(0)->deref();
}

Result<Int> array_unshift(Reference& array, Arguments values) {
  splice(array.value.as_array(), {0, 0}, Array::of(values));
  return Int(array.value.as_array().size());
}

Result<Array> array_splice(Reference& array, Int offset, std::optional<Int> length,
                           const Value& replacement) {
  Array inserted = to_array(replacement);
  Array& elements = array.value.as_array();
  return splice(elements, Window::within(elements.size(), offset, length), inserted);
}

Result<Value> shuffle(Reference& array) {
  Array& elements = array.value.as_array();
  Array shuffled;
  if (std::span<const Int> numbers = ints_of(elements); !numbers.empty()) {
    std::span<Int> copy = make_int_list(shuffled, numbers.size());
    std::copy(numbers.begin(), numbers.end(), copy.begin());
    shuffle_elements(copy);
  } else {
    Vector<Value> values;
    values.reserve(elements.size());
    for (auto [key, value] : elements.stored()) values.push_back(value.copy_as_element());
    shuffle_elements(std::span(values));
    shuffled = Array::of(values);
  }
  elements.replace_elements(std::move(shuffled));
  return true;
}

}  // namespace phorc::ext
