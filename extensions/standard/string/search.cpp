#include "extensions/standard/string/search.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

Value position_or_false(size_t position) {
  return position == kNotFound ? Value(false) : Value(position);
}

// A negative offset counts from the end.
Result<size_t> resolve_offset(size_t size, Int offset, uint32_t number = 3) {
  if (offset < 0) offset += Int(size);
  if (offset < 0 || size_t(offset) > size)
    return argument_error(number, "must be contained in argument #1 ($haystack)");
  return size_t(offset);
}

// Folds the haystack a block at a time, so that an early match in a long string stays cheap.
size_t find_ignoring_case(StringView haystack, const String& needle, size_t start) {
  String folded = ascii::lower_case(needle);
  for (size_t block = 256 + needle.size();; start += block, block *= 2) {
    StringView part = haystack.substr(start, block + needle.size());
    size_t found = find_bytes(to_lower(part), folded);
    if (found != kNotFound) return start + found;
    if (part.end() == haystack.end()) return kNotFound;
  }
}

Value part_around(const String& haystack, size_t position, bool before) {
  if (position == kNotFound) return false;
  return before ? slice(haystack, 0, position) : slice(haystack, position);
}

StringView window_of(StringView text, Int offset, std::optional<Int> length) {
  Window window = Window::within(text.size(), offset, length);
  return text.substr(window.start, window.length);
}

}  // namespace

Result<Value> strpos(const String& haystack, const String& needle, Int offset) {
  return position_or_false(find_bytes(haystack, needle, TRY(resolve_offset(haystack.size(), offset))));
}

Result<Value> stripos(const String& haystack, const String& needle, Int offset) {
  return position_or_false(
      find_ignoring_case(haystack, needle, TRY(resolve_offset(haystack.size(), offset))));
}

Result<Value> strrpos(const String& haystack, const String& needle, Int offset) {
  size_t limit = TRY(resolve_offset(haystack.size(), offset));
  // A negative offset bounds where a match may start; a positive one, where the search ends.
  if (offset < 0) return position_or_false(haystack.view().rfind(needle, limit));
  StringView rest = haystack.view().substr(limit);
  size_t found = needle.size() == 1 ? rest.rfind(needle[0]) : rest.rfind(needle);
  return position_or_false(found == kNotFound ? found : limit + found);
}

Result<Value> strripos(const String& haystack, const String& needle, Int offset) {
  return strrpos(ascii::lower_case(haystack), ascii::lower_case(needle), offset);
}

Result<Value> strstr(const String& haystack, const String& needle, bool before_needle) {
  return part_around(haystack, find_bytes(haystack, needle), before_needle);
}

Result<Value> stristr(const String& haystack, const String& needle, bool before_needle) {
  return part_around(haystack, find_ignoring_case(haystack, needle, 0), before_needle);
}

Result<Value> strrchr(const String& haystack, const String& needle, bool before_needle) {
  return part_around(haystack, haystack.view().rfind(needle[0]), before_needle);
}

Result<bool> str_contains(const String& haystack, const String& needle) {
  return find_bytes(haystack, needle) != kNotFound;
}

Result<bool> str_starts_with(const String& haystack, const String& needle) {
  return haystack.view().starts_with(needle.view());
}
Result<bool> str_ends_with(const String& haystack, const String& needle) {
  return haystack.view().ends_with(needle.view());
}

Result<Value> strpbrk(const String& string, const String& characters) {
  if (characters.empty()) return argument_error(2, "must be a non-empty string");
  size_t position = ByteSet(characters.view()).find(string);
  return part_around(string, position == string.size() ? kNotFound : position, false);
}

Result<Int> strspn(const String& string, const String& characters, Int offset, std::optional<Int> length) {
  return Int(ByteSet(characters.view()).skip(window_of(string, offset, length)));
}

Result<Int> strcspn(const String& string, const String& characters, Int offset, std::optional<Int> length) {
  // With no characters, PHP before 8.4 stops at a NUL byte.
  ByteSet stops(characters.empty() && !since_84() ? StringView("\0", 1) : characters.view());
  return Int(stops.find(window_of(string, offset, length)));
}

Result<Int> substr_count(const String& haystack, const String& needle, Int offset,
                         std::optional<Int> length) {
  if (needle.empty()) return refuse_empty(2);
  StringView text = haystack.view().substr(TRY(resolve_offset(haystack.size(), offset)));
  if (length) text = text.substr(0, TRY(resolve_offset(text.size(), *length, 4)));
  if (needle.size() == 1) return std::count(text.begin(), text.end(), needle[0]);
  Int count = 0;
  for (size_t at = 0; (at = find_bytes(text, needle, at)) != kNotFound; at += needle.size()) ++count;
  return count;
}

Result<Int> substr_compare(const String& haystack, const String& needle, Int offset,
                           std::optional<Int> length, bool case_insensitive) {
  if (length == 0) return 0;
  if (length.value_or(0) < 0) return argument_error(4, "must be greater than or equal to 0");
  size_t start = TRY(resolve_offset(haystack.size(), std::max(offset, -Int(haystack.size()))));
  StringView left = haystack.view().substr(start, length.value_or(-1));
  StringView right = needle.view().substr(0, length.value_or(-1));
  if (case_insensitive) return ascii::compare_ignoring_case(left, right);
  auto [a, b] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  if (a != left.end() && b != right.end()) return uint8_t(*a) - uint8_t(*b);
  return int(a != left.end()) - int(b != right.end());
}

Result<Int> strnatcmp(const String& string1, const String& string2) {
  return compare_naturally(string1, string2, false);
}
Result<Int> strnatcasecmp(const String& string1, const String& string2) {
  return compare_naturally(string1, string2, true);
}

}  // namespace phorc::ext
