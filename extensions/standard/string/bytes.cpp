#include "extensions/standard/string/bytes.h"

#include <algorithm>

#include "runtime/error/diagnostics.h"

namespace phorc {
namespace {

template <char kConvert(char)>
String convert_case(const String& text) {
  StringView source = text;
  if (std::all_of(source.begin(), source.end(), [](char c) { return kConvert(c) == c; })) return text;
  String result = String::uninitialized(source.size());
  char* __restrict target = result.mutable_data();
  for (size_t i = 0; i < source.size(); ++i) target[i] = kConvert(source[i]);
  return result;
}

StringView range_problem(StringView list, size_t dots) {
  if (dots == 0) return ", no character to the left of '..'";
  if (dots + 2 >= list.size()) return ", no character to the right of '..'";
  return uint8_t(list[dots - 1]) > uint8_t(list[dots + 2]) ? ", '..'-range needs to be incrementing" : "";
}

// Reads as NUL past the end.
struct Cursor {
  StringView text;
  size_t position = 0;

  char peek(size_t ahead = 0) const { return position + ahead < text.size() ? text[position + ahead] : '\0'; }
  bool at_end() const { return position >= text.size(); }
};

// Of two runs of digits the longer is greater, unless they are fractions, where the first difference decides.
int compare_digit_runs(Cursor& left, Cursor& right) {
  bool fractional = left.peek() == '0' || right.peek() == '0';
  for (int bias = 0;; ++left.position, ++right.position) {
    bool left_goes_on = is_digit(left.peek());
    bool right_goes_on = is_digit(right.peek());
    if (!left_goes_on || !right_goes_on) return left_goes_on ? 1 : right_goes_on ? -1 : bias;
    if (bias == 0 && left.peek() != right.peek()) bias = left.peek() < right.peek() ? -1 : 1;
    if (bias != 0 && fractional) return bias;
  }
}

}  // namespace

String ascii::lower_case(const String& text) {
  return convert_case<to_lower>(text);
}

String ascii::upper_case(const String& text) {
  return convert_case<to_upper>(text);
}

int ascii::compare_ignoring_case(StringView left, StringView right) {
  for (size_t i = 0; i < std::min(left.size(), right.size()); ++i) {
    if (int difference = uint8_t(to_lower(left[i])) - uint8_t(to_lower(right[i]))) return difference;
  }
  return int(left.size() > right.size()) - int(left.size() < right.size());
}

ByteSet ByteSet::with_ranges(StringView list) {
  ByteSet set;
  for (size_t i = 0; i < list.size(); ++i) {
    if (i + 3 < list.size() && list.substr(i + 1, 2) == ".." && uint8_t(list[i + 3]) >= uint8_t(list[i])) {
      for (int byte = uint8_t(list[i]); byte <= uint8_t(list[i + 3]); ++byte) set.add(char(byte));
      i += 3;
    } else if (list[i] == '.' && list.substr(i, 2) == "..") {
      builtin_warning("Invalid '..'-range{}", range_problem(list, i));
    } else {
      set.add(list[i]);
    }
  }
  return set;
}

size_t find_bytes(StringView haystack, StringView needle, size_t start) {
  if (needle.size() > haystack.size() - start) return kNotFound;
  if (needle.empty()) return start;
  if (needle.size() == 1) return haystack.find(needle[0], start);
  const char* cursor = haystack.data() + start;
  const char* last = haystack.end() - needle.size();
  // memchr wins while the first byte is rare; memmem, which is linear at worst, takes over if it is not.
  for (int misses = 0; misses < 16 && cursor <= last; ++misses, ++cursor) {
    cursor = static_cast<const char*>(std::memchr(cursor, needle[0], last - cursor + 1));
    if (!cursor) return kNotFound;
    if (cursor[needle.size() - 1] != needle.back()) continue;
    if (needle.size() <= 2 || std::memcmp(cursor, needle.data(), needle.size()) == 0) {
      return cursor - haystack.data();
    }
  }
  const void* found = memmem(cursor, haystack.end() - cursor, needle.data(), needle.size());
  return found ? static_cast<const char*>(found) - haystack.data() : kNotFound;
}

String to_hex(StringView bytes) {
  String result = String::uninitialized(heap::checked_size(bytes.size(), 2, 0));
  char* target = result.mutable_data();
  for (uint8_t byte : bytes) {
    *target++ = kLowerDigits[byte >> 4];
    *target++ = kLowerDigits[byte & 15];
  }
  return result;
}

int compare_naturally(StringView left_text, StringView right_text, bool ignore_case) {
  if (left_text.empty() || right_text.empty()) return int(!left_text.empty()) - int(!right_text.empty());
  Cursor left{left_text};
  Cursor right{right_text};
  for (Cursor* cursor : {&left, &right}) {
    while (cursor->peek() == '0' && is_digit(cursor->peek(1))) ++cursor->position;
  }
  while (true) {
    while (ascii::is_space(left.peek())) ++left.position;
    while (ascii::is_space(right.peek())) ++right.position;
    if (is_digit(left.peek()) && is_digit(right.peek())) {
      if (int order = compare_digit_runs(left, right)) return order;
      if (left.at_end() || right.at_end()) break;
    }
    uint8_t a = ignore_case ? ascii::to_upper(left.peek()) : left.peek();
    uint8_t b = ignore_case ? ascii::to_upper(right.peek()) : right.peek();
    if (a != b) return a < b ? -1 : 1;
    ++left.position;
    ++right.position;
    if (left.at_end() || right.at_end()) break;
  }
  return int(right.at_end()) - int(left.at_end());
}

}  // namespace phorc
