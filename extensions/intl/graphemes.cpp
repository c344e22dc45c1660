// Strings as the characters that a reader sees (Unicode's grapheme clusters).
#include "extensions/intl/graphemes.stub.h"

#include <unicode/ubrk.h>
#include <unicode/utext.h>

#include "extensions/intl/normalizer.stub.h"
#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using Graphemes = Vector<StringView>;

enum class Case : bool { Counts, Ignored };
enum class From : bool { Start, End };

bool is_continuation(char byte) {
  return (byte & 0xC0) == 0x80;
}

// At most `limit` of them.
Graphemes split(StringView text, size_t limit = SIZE_MAX) {
  UErrorCode error = U_ZERO_ERROR;
  static UBreakIterator* const breaks = ubrk_open(UBRK_CHARACTER, "", nullptr, 0, &error);
  UText source = UTEXT_INITIALIZER;
  ubrk_setUText(breaks, utext_openUTF8(&source, text.data(), Int(text.size()), &error), &error);
  Graphemes graphemes;
  for (int32_t start = 0, end = 0; graphemes.size() < limit && (end = ubrk_next(breaks)) != UBRK_DONE;
       start = end)
    graphemes.push_back(text.substr(start, end - start));
  utext_close(&source);
  return graphemes;
}

size_t byte_offset(StringView text, const Graphemes& graphemes, Int index) {
  return size_t(index) < graphemes.size() ? graphemes[index].data() - text.data() : text.size();
}

// Graphemes that mean the same have the same key.
Vector<String> keys_of(StringView text, Case sensitivity) {
  constexpr Int kComposed = 16;
  constexpr Int kFolded = 48;
  Vector<String> keys;
  for (StringView grapheme : split(text))
    keys.push_back(
        normalizer_normalize(grapheme, sensitivity == Case::Ignored ? kFolded : kComposed)->as_string());
  return keys;
}

Result<Value> find(StringView haystack, StringView needle, Int offset, Case sensitivity, From from) {
  if (!intl::check_text(haystack) || !intl::check_text(needle)) return false;
  Vector<String> all = keys_of(haystack, sensitivity);
  Vector<String> wanted = keys_of(needle, sensitivity);
  auto count = Int(all.size());
  if (offset > count || offset < -count)
    return argument_error(3, "must be contained in argument #1 ($haystack)");
  Int first = offset >= 0 ? offset : from == From::Start ? count + offset : 0;
  Int last = std::min(count - Int(wanted.size()), offset < 0 && from == From::End ? count + offset : count);
  for (Int step = 0; step <= last - first; ++step) {
    Int at = from == From::Start ? first + step : last - step;
    if (std::equal(wanted.begin(), wanted.end(), all.begin() + at,
                   [](StringView left, StringView right) { return left == right; }))
      return at;
  }
  return false;
}

Result<Value> part_at(StringView haystack, StringView needle, bool is_before, Case sensitivity) {
  Value index = TRY(find(haystack, needle, 0, sensitivity, From::Start));
  if (!index.is_int()) return false;
  size_t offset = byte_offset(haystack, split(haystack), index.as_int());
  return is_before ? haystack.substr(0, offset) : haystack.substr(offset);
}

Status check_count(Int count, uint32_t number) {
  constexpr Int kMax = UINT32_MAX / 4;
  if (count > 0 && count <= kMax) return {};
  return argument_error(number, "must be greater than 0 and less than or equal to {}", kMax);
}

}  // namespace

Result<Value> grapheme_strlen(const String& string) {
  return intl::check_text(string) ? Value(split(string).size()) : Value();
}

Result<Value> grapheme_substr(const String& string, Int offset, std::optional<Int> length) {
  if (offset != int32_t(offset)) return argument_error(2, "is too large");
  if (length && *length != int32_t(*length)) return argument_error(3, "is too large");
  if (!intl::check_text(string)) return false;
  Graphemes graphemes = split(string);
  auto count = Int(graphemes.size());
  Int first = offset < 0 ? std::max<Int>(count + offset, 0) : offset;
  Int end = !length ? count : *length < 0 ? count + *length : first + *length;
  size_t start = byte_offset(string, graphemes, first);
  return string.view().substr(start, byte_offset(string, graphemes, std::max(end, first)) - start);
}

Result<Value> grapheme_strpos(const String& haystack, const String& needle, Int offset) {
  return find(haystack, needle, offset, Case::Counts, From::Start);
}

Result<Value> grapheme_stripos(const String& haystack, const String& needle, Int offset) {
  return find(haystack, needle, offset, Case::Ignored, From::Start);
}

Result<Value> grapheme_strrpos(const String& haystack, const String& needle, Int offset) {
  return find(haystack, needle, offset, Case::Counts, From::End);
}

Result<Value> grapheme_strripos(const String& haystack, const String& needle, Int offset) {
  return find(haystack, needle, offset, Case::Ignored, From::End);
}

Result<Value> grapheme_strstr(const String& haystack, const String& needle, bool before_needle) {
  return part_at(haystack, needle, before_needle, Case::Counts);
}

Result<Value> grapheme_stristr(const String& haystack, const String& needle, bool before_needle) {
  return part_at(haystack, needle, before_needle, Case::Ignored);
}

Result<Value> grapheme_extract(const String& haystack, Int size, Int type, Int offset, Reference& next) {
  enum Unit : Int { kGraphemes, kBytes, kCodePoints };
  if (offset < 0) offset += Int(haystack.size());
  TRY(assign(next, offset));
  if (type < kGraphemes || type > kCodePoints)
    return argument_error(
        3, "must be one of GRAPHEME_EXTR_COUNT, GRAPHEME_EXTR_MAXBYTES, or GRAPHEME_EXTR_MAXCHARS");
  if (size_t(offset) >= haystack.size() || haystack.size() >= INT32_MAX) return false;
  if (size < 0) return argument_error(2, "must be greater than or equal to 0");
  while (is_continuation(haystack[offset])) ++offset;
  StringView rest = haystack.view().substr(offset);
  if (rest.empty()) return false;
  size_t taken = 0;
  for (StringView grapheme : split(rest, size)) {
    size -= type == kGraphemes ? 1
                               : Int(grapheme.size()) -
                                     (type == kBytes ? 0 : std::ranges::count_if(grapheme, is_continuation));
    if (size >= 0) taken += grapheme.size();
  }
  TRY(assign(next, offset + Int(taken)));
  return rest.substr(0, taken);
}

Result<Value> grapheme_str_split(const String& string, Int length) {
  TRY(check_count(length, 2));
  Graphemes graphemes = split(string);
  Array pieces;
  for (Int first = 0; first < std::ssize(graphemes); first += length) {
    size_t start = byte_offset(string, graphemes, first);
    pieces.append(string.view().substr(start, byte_offset(string, graphemes, first + length) - start));
  }
  return pieces;
}

Result<Value> grapheme_levenshtein(const String& string1, const String& string2, Int insertion,
                                   Int replacement, Int deletion) {
  for (uint32_t number = 3; Int cost : {insertion, replacement, deletion}) TRY(check_count(cost, number++));
  if (!intl::check_text(string1) || !intl::check_text(string2)) return false;
  Vector<String> target = keys_of(string2, Case::Counts);
  // The distance from what has been read to each prefix of the target.
  Vector<Int> row(target.size() + 1);
  for (size_t i = 0; i < row.size(); ++i) row[i] = Int(i) * insertion;
  for (const String& key : keys_of(string1, Case::Counts)) {
    Int diagonal = std::exchange(row[0], row[0] + deletion);
    for (size_t i = 0; i < target.size(); ++i) {
      Int replaced = diagonal + (key.view() == target[i].view() ? 0 : replacement);
      diagonal = std::exchange(row[i + 1], std::min({replaced, row[i] + insertion, row[i + 1] + deletion}));
    }
  }
  return row.back();
}

}  // namespace phorc::ext
