#pragma once

#include "runtime/call/call.h"

// The orders that the sorting and set functions use.
namespace phorc {

enum SortFlag : uint8_t {
  kSortRegular = 0,
  kSortNumeric = 1,
  kSortString = 2,
  kSortDescending = 3,
  kSortAscending = 4,
  kSortLocaleString = 5,
  kSortNatural = 6,
  kSortIgnoringCase = 8,
};

// Below, at or above zero. A comparison may leave an exception.
using Comparison = int (*)(const Value&, const Value&);
Comparison comparison_for(Int flags);

// An element's value or key, borrowed from an array that must stay unchanged, and the element's position.
struct SortItem {
  uint64_t bits;
  Type type;
  Array::Position position;

  const Value& value() const { return *reinterpret_cast<const Value*>(this); }
};
using SortItems = Vector<SortItem>;

enum class SortBy : bool { Values, Keys };

// References stay references, since PHP code can change what they hold during a sort.
SortItems items_of(const Array& array, SortBy by);

// Both are stable.
void sort_items(SortItems& items, Int flags, bool descending);
void sort_items(SortItems& items, const Callable& callback);

// Zero if the callback throws.
Int call_comparison(const Callable& callback, const Value& left, const Value& right);

}  // namespace phorc
