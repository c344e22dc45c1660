// Searching, which is done in UTF-8 whatever the encoding.
#include "extensions/mbstring/search.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace mb;

enum SearchFlag : uint8_t { kLast = 1, kCaseless = 2 };

String searchable(const String& text, const Encoding& encoding, int flags) {
  String folded = flags & kCaseless ? convert_case(text, encoding, kFoldSimply) : text;
  return encoding.is_utf8() ? folded : convert(folded, encoding, kUtf8);
}

size_t count_leads(StringView text) {
  size_t count = 0;
  for (char byte : text) count += !utf8::is_continuation(byte);
  return count;
}

// Where the character at an offset starts, or kNotFound. A negative offset counts from the end.
size_t position_of(StringView text, Int offset) {
  if (offset == 0) return 0;
  if (offset > 0) {
    size_t last = skip_characters(text, kUtf8, offset - 1);
    return last == text.size() ? kNotFound : last + skip_characters(text.substr(last), kUtf8, 1);
  }
  size_t position = text.size();
  while (offset < 0 && position > 0) offset += !utf8::is_continuation(text[--position]);
  return offset < 0 ? kNotFound : position;
}

Result<Value> find(const String& haystack, const String& needle, Int offset, const Encoding& encoding,
                   int flags) {
  if (flags & kCaseless && haystack.empty()) return false;
  String converted = searchable(haystack, encoding, flags);
  String sought = searchable(needle, encoding, flags);
  StringView text = converted;
  size_t start = position_of(text, offset);
  if (start == kNotFound) return argument_error(3, "must be contained in argument #1 ($haystack)");
  size_t found = kNotFound;
  if (!(flags & kLast)) {
    found = sought.empty() ? start : find_bytes(text, sought, start);
  } else if (size_t last = text.rfind(sought, offset < 0 ? start : kNotFound); offset < 0 || last >= start) {
    found = last;
  }
  return found == kNotFound ? Value(false) : Value(count_leads(text.substr(0, found)));
}

Result<Value> divide(const String& haystack, const String& needle, bool gives_start, const Value& encoding,
                     int flags) {
  const Encoding& used = *TRY(encoding_argument(encoding, 4));
  Value found = TRY(find(haystack, needle, 0, used, flags));
  if (!found.is_int()) return false;
  return gives_start ? substring(haystack, used, 0, found.as_int())
                     : substring(haystack, used, found.as_int());
}

}  // namespace

Result<Value> mb_strpos(const String& haystack, const String& needle, Int offset, const Value& encoding) {
  return find(haystack, needle, offset, *TRY(encoding_argument(encoding, 4)), 0);
}

Result<Value> mb_strrpos(const String& haystack, const String& needle, Int offset, const Value& encoding) {
  return find(haystack, needle, offset, *TRY(encoding_argument(encoding, 4)), kLast);
}

Result<Value> mb_stripos(const String& haystack, const String& needle, Int offset, const Value& encoding) {
  return find(haystack, needle, offset, *TRY(encoding_argument(encoding, 4)), kCaseless);
}

Result<Value> mb_strripos(const String& haystack, const String& needle, Int offset, const Value& encoding) {
  return find(haystack, needle, offset, *TRY(encoding_argument(encoding, 4)), kLast | kCaseless);
}

Result<Value> mb_strstr(const String& haystack, const String& needle, bool before_needle,
                        const Value& encoding) {
  return divide(haystack, needle, before_needle, encoding, 0);
}

Result<Value> mb_strrchr(const String& haystack, const String& needle, bool before_needle,
                         const Value& encoding) {
  return divide(haystack, needle, before_needle, encoding, kLast);
}

Result<Value> mb_stristr(const String& haystack, const String& needle, bool before_needle,
                         const Value& encoding) {
  return divide(haystack, needle, before_needle, encoding, kCaseless);
}

Result<Value> mb_strrichr(const String& haystack, const String& needle, bool before_needle,
                          const Value& encoding) {
  return divide(haystack, needle, before_needle, encoding, kLast | kCaseless);
}

Result<Int> mb_substr_count(const String& haystack, const String& needle, const Value& encoding) {
  if (needle.empty()) return argument_error(2, "must not be empty");
  const Encoding& used = *TRY(encoding_argument(encoding, 3));
  // Bad input matches only other bad input.
  constexpr Substitution kUnusedCharacter = {.character = 0xdfff};
  String text = convert(haystack, used, kUtf8, kUnusedCharacter);
  String sought = convert(needle, used, kUtf8, kUnusedCharacter);
  if (sought.empty()) return argument_error(2, "must not be empty");
  Int count = 0;
  for (size_t at = 0; (at = find_bytes(text, sought, at)) != kNotFound; at += sought.size()) ++count;
  return count;
}

}  // namespace phorc::ext
