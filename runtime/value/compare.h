#pragma once

#include "runtime/value/value.h"

// PHP's comparisons. They see through references, and may run user code that leaves an exception.
namespace phorc {

// -1, 0 or 1, as `<=>`. Values that cannot be ordered give 1 either way round.
int compare(const Value& left, const Value& right);
bool loosely_equal(const Value& left, const Value& right);
bool identical(const Value& left, const Value& right);

template <typename Number>
constexpr int three_way(Number left, Number right) {
  return left == right ? 0 : left < right ? -1 : 1;
}

inline int compare_bytes(StringView left, StringView right) {
  return three_way(left.compare(right), 0);
}
// As numbers if both are numeric, else as bytes.
int compare_strings(StringView left, StringView right);
int compare_arrays(const Array& left, const Array& right);

inline bool strings_loosely_equal(const StringData* left, const StringData* right) {
  if (left->bytes()[0] > '9' || right->bytes()[0] > '9') return same_bytes(left, right);
  return left == right || compare_strings(left->view(), right->view()) == 0;
}

}  // namespace phorc
