#include "extensions/core/strings.stub.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

// The difference of the first bytes that differ, or else the order of the lengths.
Int compare_prefixes(StringView left, StringView right, size_t limit, bool ignores_case) {
  left = left.substr(0, limit);
  right = right.substr(0, limit);
  size_t shared = std::min(left.size(), right.size());
  if (!ignores_case) {
    if (int order = std::memcmp(left.data(), right.data(), shared)) return order;
  }
  for (size_t i = 0; ignores_case && i < shared; ++i) {
    if (int order = uint8_t(to_lower(left[i])) - uint8_t(to_lower(right[i]))) return order;
  }
  return three_way(left.size(), right.size());
}

}  // namespace

Result<Int> strlen(const String& string) {
  return Int(string.size());
}

Result<Int> strcmp(const String& left, const String& right) {
  return compare_prefixes(left, right, SIZE_MAX, false);
}

Result<Int> strncmp(const String& left, const String& right, Int length) {
  if (length < 0) return argument_error(3, "must be greater than or equal to 0");
  return compare_prefixes(left, right, length, false);
}

Result<Int> strcasecmp(const String& left, const String& right) {
  return compare_prefixes(left, right, SIZE_MAX, true);
}

Result<Int> strncasecmp(const String& left, const String& right, Int length) {
  if (length < 0) return argument_error(3, "must be greater than or equal to 0");
  return compare_prefixes(left, right, length, true);
}

}  // namespace phorc::ext
