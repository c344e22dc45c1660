#include "extensions/standard/array/sorting.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/array/hybrid_sort.h"
#include "extensions/standard/array/ordering.h"
#include "runtime/value/list.h"

namespace phorc::ext {
namespace {

enum class Keys : bool { Renumber, Keep };

Array rearranged(const Array& source, const SortItems& items, Keys keys) {
  Array result = keys == Keys::Keep ? Array::map(items.size()) : Array::list(items.size());
  for (const SortItem& item : items) {
    if (keys == Keys::Keep) {
      result.set(source.key_at(item.position), *source.value_at(item.position));
    } else {
      push(result, *source.value_at(item.position));
    }
  }
  if (keys == Keys::Keep)
    result.data()->next_index = std::max(result.data()->next_index, source.data()->next_index);
  return result;
}

// PHP code that ran during the sort may have put anything in the variable.
Status store(Reference& variable, Array sorted) {
  if (!variable.value.is_array()) return assign(variable, std::move(sorted));
  variable.value.as_array().replace_elements(std::move(sorted));
  return check_exception();
}

Result<Value> sort_variable(Reference& variable, SortBy by, Keys keys, const auto&... order) {
  Array source = variable.value.as_array();
  if (source.empty()) return true;
  SortItems items = items_of(source, by);
  sort_items(items, order...);
  source = rearranged(source, items, keys);
  TRY(store(variable, std::move(source)));
  return true;
}

// Long lists of ints take a radix sort that needs no more than a second list.
Array sorted_ints(std::span<const Int> numbers, bool descending) {
  Array lists[2];
  std::span<Int> from = make_int_list(lists[0], numbers.size());
  std::copy(numbers.begin(), numbers.end(), from.begin());
  if (numbers.size() < 128) {
    std::sort(from.begin(), from.end());
  } else {
    std::span<Int> to = make_int_list(lists[1], numbers.size());
    auto [lowest, highest] = std::minmax_element(numbers.begin(), numbers.end());
    uint64_t base = *lowest;
    for (int shift = 0; shift < int(std::bit_width(uint64_t(*highest) - base)); shift += 8) {
      uint32_t starts[256] = {};
      for (uint64_t number : from) ++starts[uint8_t((number - base) >> shift)];
      uint32_t total = 0;
      for (uint32_t& start : starts) total += std::exchange(start, total);
      for (Int number : from) to[starts[uint8_t((uint64_t(number) - base) >> shift)]++] = number;
      std::swap(from, to);
      std::swap(lists[0], lists[1]);
    }
  }
  if (descending) std::reverse(from.begin(), from.end());
  return std::move(lists[0]);
}

Result<Value> sort_list(Reference& variable, Int flags, bool descending) {
  std::span<const Int> numbers = ints_of(variable.value.as_array());
  if (numbers.empty() || flags != kSortRegular) {
    return sort_variable(variable, SortBy::Values, Keys::Renumber, flags, descending);
  }
  TRY(store(variable, sorted_ints(numbers, descending)));
  return true;
}

struct Column {
  const Value* argument;
  Array array;
  SortItems items;
  std::optional<int> sign = std::nullopt;
  Comparison comparison = nullptr;
};

Status read_multisort_argument(Vector<Column>& columns, const Value& argument, uint32_t number) {
  const Value& value = argument.deref();
  if (value.is_array()) {
    columns.push_back({&argument, value.as_array(), items_of(value.as_array(), SortBy::Values)});
    return {};
  }
  if (!value.is_int()) return argument_type_error(number, "must be an array or a sort flag");
  Int flag = value.as_int() & ~Int{kSortIgnoringCase};
  if (flag < kSortRegular || flag > kSortNatural) return argument_error(number, "must be a valid sort flag");
  if (columns.empty())
    return argument_type_error(number, "must be an array or a sort flag that has not already been specified");
  Column& column = columns.back();
  bool is_direction = flag == kSortAscending || flag == kSortDescending;
  if (is_direction ? column.sign.has_value() : column.comparison != nullptr) {
    return argument_type_error(number, "must be an array or a sort flag that has not already been specified");
  }
  if (is_direction) {
    column.sign = value.as_int() == kSortDescending ? -1 : 1;
  } else {
    column.comparison = comparison_for(value.as_int());
  }
  return {};
}

Array rearranged_column(const Column& column, const Vector<uint32_t>& rows) {
  Array result = Array::list(rows.size());
  for (uint32_t row : rows) {
    const SortItem& item = column.items[row];
    if (ArrayKey key = column.array.key_at(item.position); key.is_string()) {
      result.set(key, item.value());
    } else {
      result.append(item.value());
    }
  }
  return result;
}

Result<Array> unique_strings(const Array& array) {
  Array seen = Array::map(array.size());
  Array result = empty_like(array, array.size());
  for (auto [key, value] : array.stored()) {
    size_t count = seen.size();
    if (value.is_int()) {
      seen.place(value.as_int());
    } else if (value.is_string()) {
      seen.place(value.as_string());
    } else {
      seen.place(TRY(to_string(value)));
    }
    if (seen.size() == count) continue;
    if (key.is_int() && size_t(key.as_int()) == result.size() && is_pristine_list(result)) {
      push(result, value.copy_as_element());
    } else {
      result.set(key, value.copy_as_element());
    }
  }
  return result;
}

}  // namespace

Result<Value> sort(Reference& array, Int flags) {
  return sort_list(array, flags, false);
}
Result<bool> rsort(Reference& array, Int flags) {
  return TRY(sort_list(array, flags, true)).as_bool();
}

Result<Value> asort(Reference& array, Int flags) {
  return sort_variable(array, SortBy::Values, Keys::Keep, flags, false);
}

Result<Value> arsort(Reference& array, Int flags) {
  return sort_variable(array, SortBy::Values, Keys::Keep, flags, true);
}

Result<Value> ksort(Reference& array, Int flags) {
  if (flags == kSortRegular && is_pristine_list(array.value.as_array())) return true;
  return sort_variable(array, SortBy::Keys, Keys::Keep, flags, false);
}

Result<Value> krsort(Reference& array, Int flags) {
  return sort_variable(array, SortBy::Keys, Keys::Keep, flags, true);
}

Result<bool> natsort(Reference& array) {
  return TRY(asort(array, kSortNatural)).as_bool();
}
Result<bool> natcasesort(Reference& array) {
  return TRY(asort(array, kSortNatural | kSortIgnoringCase)).as_bool();
}

Result<Value> usort(Reference& array, const Callable& callback) {
  return sort_variable(array, SortBy::Values, Keys::Renumber, callback);
}

Result<Value> uasort(Reference& array, const Callable& callback) {
  return sort_variable(array, SortBy::Values, Keys::Keep, callback);
}

Result<Value> uksort(Reference& array, const Callable& callback) {
  return sort_variable(array, SortBy::Keys, Keys::Keep, callback);
}

Result<bool> array_multisort(const Value& array, Arguments rest) {
  Vector<Column> columns;
  TRY(read_multisort_argument(columns, array, 1));
  for (size_t i = 0; i < rest.size(); ++i) TRY(read_multisort_argument(columns, rest[i], i + 2));
  Vector<uint32_t> rows(columns[0].items.size());
  for (Column& column : columns) {
    if (column.items.size() != rows.size()) return value_error("Array sizes are inconsistent");
    if (!column.comparison) column.comparison = comparison_for(kSortRegular);
  }
  for (size_t i = 0; i < rows.size(); ++i) rows[i] = i;
  hybrid_sort(rows.data(), rows.size(), [&](uint32_t left, uint32_t right) {
    for (const Column& column : columns) {
      int order = column.comparison(column.items[left].value(), column.items[right].value());
      if (order != 0) return order * column.sign.value_or(1) > 0;
    }
    return left > right;
  });
  TRY(check_exception());
  for (const Column& column : columns) {
    if (column.argument->is_reference())
      TRY(store(column.argument->as_reference(), rearranged_column(column, rows)));
  }
  return true;
}

Result<Array> array_unique(const Array& array, Int flags) {
  if (array.size() <= 1) return array;
  if (flags == kSortString) return unique_strings(array);
  SortItems items = items_of(array, SortBy::Values);
  sort_items(items, flags, false);
  Comparison comparison = comparison_for(flags);
  Array result = array;
  const SortItem* kept = items.data();
  for (const SortItem& item : std::span(items).subspan(1)) {
    if (comparison(kept->value(), item.value()) != 0) {
      kept = &item;
    } else {
      const SortItem* later = kept->position > item.position ? std::exchange(kept, &item) : &item;
      result.remove(array.key_at(later->position));
    }
  }
  return result;
}

}  // namespace phorc::ext
