#include "extensions/standard/array/ordering.h"

#include <cmath>

#include "extensions/standard/array/hybrid_sort.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/call/repeated_call.h"
#include "runtime/error/exception.h"
#include "runtime/value/compare.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

template <auto kCompare>
int compare_as_strings(const Value& left, const Value& right) {
  String left_text = to_string(left).take();
  return has_exception() ? 0 : kCompare(left_text, to_string(right).take());
}

int compare_as_numbers(const Value& left, const Value& right) {
  double left_number = to_float(left);
  return three_way(left_number, to_float(right));
}

int collate(const String& left, const String& right) {
  return std::strcoll(left.c_str(), right.c_str());
}

template <bool kIgnoresCase>
int natural_order(StringView left, StringView right) {
  return compare_naturally(left, right, kIgnoresCase);
}

// Enum cases have no order, yet equal ones must end up together: they go last, by identity.
int compare_regularly(const Value& left, const Value& right) {
  int order = compare(left, right);
  const Value& other = right.deref();
  if (order != 1 || !other.is_object() || !other.as_object()->cls->is_enum()) return order;
  return left.deref().is_object() ? three_way(left.deref().as_object()->handle, other.as_object()->handle)
                                  : -1;
}

void sort_stably(SortItems& items, auto order) {
  hybrid_sort(items.data(), items.size(), [&](const SortItem& left, const SortItem& right) {
    auto result = order(left.value(), right.value());
    return result != 0 ? result > 0 : left.position > right.position;
  });
}

// For items whose order is that of one unsigned number each.
struct Ranked {
  uint64_t rank;
  size_t index;
};

// Stable. Only the bytes in which the ranks differ take a pass.
void radix_sort(Vector<Ranked>& ranked) {
  uint64_t differences = 0;
  for (const Ranked& item : ranked) differences |= item.rank ^ ranked[0].rank;
  Vector<Ranked> spare(ranked.size());
  for (int shift = 0; shift < 64; shift += 8) {
    if (uint8_t(differences >> shift) == 0) continue;
    uint32_t starts[256] = {};
    for (const Ranked& item : ranked) ++starts[uint8_t(item.rank >> shift)];
    uint32_t total = 0;
    for (uint32_t& start : starts) total += std::exchange(start, total);
    for (const Ranked& item : ranked) spare[starts[uint8_t(item.rank >> shift)]++] = item;
    ranked.swap(spare);
  }
}

uint64_t rank_of(const Value& value) {
  constexpr uint64_t kSign = uint64_t{1} << 63;
  if (value.is_int()) return value.bits() ^ kSign;
  if (value.is_float()) return value.as_float() < 0 ? ~value.bits() : value.bits() | kSign;
  uint64_t prefix = 0;
  std::memcpy(&prefix, value.as_string().data(), std::min(value.as_string().size(), sizeof(prefix)));
  return std::byteswap(prefix);
}

// Ints, floats other than NaN, or strings by their bytes: one type, in a total order.
void sort_uniform(SortItems& items, bool descending) {
  constexpr size_t kRadixMinimum = 256;
  Vector<Ranked> ranked(items.size());
  for (size_t i = 0; i < items.size(); ++i)
    ranked[i] = {rank_of(items[i].value()) ^ -uint64_t{descending}, i};
  bool are_strings = items[0].type == Type::String;
  auto less = [&](const Ranked& left, const Ranked& right) {
    if (left.rank != right.rank) return left.rank < right.rank;
    auto text = [&](const Ranked& item) { return items[item.index].value().as_string().view(); };
    int order = are_strings ? text(left).compare(text(right)) : 0;
    return order != 0 ? (order < 0) != descending : left.index < right.index;
  };
  if (ranked.size() >= kRadixMinimum) radix_sort(ranked);
  for (auto run = ranked.begin(); run != ranked.end() && (are_strings || ranked.size() < kRadixMinimum);) {
    auto differs = [&](const Ranked& item) {
      return ranked.size() >= kRadixMinimum && item.rank != run->rank;
    };
    auto end = std::find_if(run, ranked.end(), differs);
    std::sort(run, end, less);
    run = end;
  }
  SortItems sorted(items.size());
  for (size_t i = 0; i < items.size(); ++i) sorted[i] = items[ranked[i].index];
  items.swap(sorted);
}

bool is_uniform(const SortItems& items, Int flags) {
  auto all = [&](Type type, auto fits) {
    return std::all_of(items.begin(), items.end(),
                       [&](auto& item) { return item.type == type && fits(item.value()); });
  };
  auto any = [](const Value&) { return true; };
  if (flags == kSortString) return all(Type::String, any);
  if (flags != kSortRegular && flags != kSortNumeric) return false;
  if (all(Type::Float, [](const Value& value) { return !std::isnan(value.as_float()); })) return true;
  if (flags == kSortNumeric) {
    return all(Type::Int, [](const Value& value) { return std::fabs(value.as_number()) < 0x1p53; });
  }
  return all(Type::Int, any) || all(Type::String, [](const Value& value) {
           return value.as_string()[0] > '9' || !parse_numeric(value.as_string()).is_numeric();
         });
}

}  // namespace

Comparison comparison_for(Int flags) {
  bool ignores_case = (flags & kSortIgnoringCase) != 0;
  switch (flags & ~Int{kSortIgnoringCase}) {
    case kSortNumeric: return compare_as_numbers;
    case kSortString:
      return ignores_case ? compare_as_strings<ascii::compare_ignoring_case>
                          : compare_as_strings<compare_bytes>;
    case kSortNatural:
      return ignores_case ? compare_as_strings<natural_order<true>>
                          : compare_as_strings<natural_order<false>>;
    case kSortLocaleString: return compare_as_strings<collate>;
    default: return compare_regularly;
  }
}

SortItems items_of(const Array& array, SortBy by) {
  SortItems items(array.size());
  Array::Position position = array.seek(0);
  for (SortItem& item : items) {
    if (by == SortBy::Values) {
      Borrowed value = array.value_at(position);
      item = {value->bits(), value->type(), position};
    } else if (ArrayKey key = array.key_at(position); key.is_int()) {
      item = {uint64_t(key.as_int()), Type::Int, position};
    } else {
      item = {reinterpret_cast<uintptr_t>(key.as_string().get()), Type::String, position};
    }
    position = array.seek(position + 1);
  }
  return items;
}

void sort_items(SortItems& items, Int flags, bool descending) {
  if (items.size() < 2) return;
  if (is_uniform(items, flags)) return sort_uniform(items, descending);
  Comparison comparison = comparison_for(flags);
  int sign = descending ? -1 : 1;
  sort_stably(items, [=](const Value& left, const Value& right) { return sign * comparison(left, right); });
}

Int call_comparison(const Callable& callback, const Value& left, const Value& right) {
  Result<Value> result = call(callback, {left, right});
  return result.failed() ? 0 : to_int(*result);
}

void sort_items(SortItems& items, const Callable& callback) {
  bool has_warned = false;
  RepeatedCall compare(callback);
  sort_stably(items, [&](const Value& left, const Value& right) -> Int {
    Result<Value> result = compare(left, right);
    if (result->is_int()) [[likely]]
      return result->as_int();
    if (!result->is_bool()) return result.failed() ? 0 : to_int(*result);
    if (!std::exchange(has_warned, true)) {
      builtin_diagnostic(
          kDeprecated,
          "Returning bool from comparison function is deprecated, return an integer less than, "
          "equal to, or greater than zero");
    }
    // False stands for both "less" and "equal".
    return result->as_bool() ? 1 : -three_way<Int>(call_comparison(callback, right, left), 0);
  });
}

}  // namespace phorc
