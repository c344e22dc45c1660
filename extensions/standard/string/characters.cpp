// The functions that look at or change a string byte by byte.
#include "extensions/standard/string/characters.stub.h"

#include <ranges>

#include <cctype>

#include "extensions/random/generators.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

enum CountMode : uint8_t { kAllCounts, kUsedCounts, kUnusedCounts, kUsedBytes, kUnusedBytes };
enum WordFormat : uint8_t { kWordCount, kWordList, kWordsByPosition };

String with_first_byte(String string, char first) {
  if (!string.empty() && string[0] != first) string.mutable_data()[0] = first;
  return string;
}

char rotate_letter(char c) {
  if (!ascii::is_letter(c)) return c;
  return char(to_lower(c) < 'n' ? c + 13 : c - 13);
}

Status check_alphanumeric(StringView text) {
  if (text.empty()) return refuse_empty(1);
  if (std::ranges::all_of(text,
                          [](char c) { return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z'); }))
    return {};
  return argument_error(1, "must be composed only of alphanumeric ASCII characters");
}

// Counts up or down by one, where a digit at `ends` wraps to the one at `starts`. False if the first one
// wraps.
bool count_on(String& text, int step, StringView ends, StringView starts) {
  for (char& c : std::span(text.mutable_data(), text.size()) | std::views::reverse) {
    size_t kind = ends.find(c);
    c = kind == kNotFound ? char(c + step) : starts[kind];
    if (kind == kNotFound) return true;
  }
  return false;
}

}  // namespace

Result<Int> ord(const String& character) {
  if (character.size() != 1 && since_85()) [[unlikely]] {
    builtin_diagnostic(
        kDeprecated,
        character.empty()
            ? "Providing an empty string is deprecated"
            : "Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead");
  }
  return uint8_t(character[0]);
}

Result<String> chr(Int codepoint) {
  if (uint64_t(codepoint) > UINT8_MAX && since_85()) [[unlikely]] {
    builtin_diagnostic(
        kDeprecated,
        "Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in "
        "the [0, 255] interval. The value used will be constrained using % 256");
  }
  return String::of_byte(char(codepoint));
}

Result<String> str_increment(const String& string) {
  TRY(check_alphanumeric(string));
  String next(string.view());
  if (count_on(next, 1, "9Zz", "0Aa")) return next;
  return String::concat(next[0] == '0' ? "1" : next.view().substr(0, 1), next);
}

Result<String> str_decrement(const String& string) {
  TRY(check_alphanumeric(string));
  String previous(string.view());
  bool has_wrapped = !count_on(previous, -1, "0Aa", "9Zz");
  if (string[0] == '0' || (has_wrapped && string.size() == 1))
    return argument_error(1, "\"{}\" is out of decrement range", string);
  return has_wrapped || (previous[0] == '0' && previous.size() > 1) ? slice(previous, 1) : previous;
}

Result<String> strtolower(const String& string) {
  return ascii::lower_case(string);
}
Result<String> strtoupper(const String& string) {
  return ascii::upper_case(string);
}
Result<String> ucfirst(const String& string) {
  return with_first_byte(string, ascii::to_upper(string[0]));
}
Result<String> lcfirst(const String& string) {
  return with_first_byte(string, to_lower(string[0]));
}

Result<String> ucwords(const String& string, const String& separators) {
  if (string.empty()) return string;
  ByteSet set = ByteSet::with_ranges(separators);
  String result = string;
  bool starts_word = true;
  for (char& c : std::span(result.mutable_data(), string.size())) {
    if (starts_word) c = ascii::to_upper(c);
    starts_word = set.has(c);
  }
  return result;
}

Result<String> strrev(const String& string) {
  String result = String::uninitialized(string.size());
  char* target = result.mutable_data();
  const char* source = string.end();
  for (uint64_t word = 0; size_t(source - string.begin()) >= sizeof(word); target += sizeof(word)) {
    std::memcpy(&word, source -= sizeof(word), sizeof(word));
    word = std::byteswap(word);
    std::memcpy(target, &word, sizeof(word));
  }
  std::reverse_copy(string.begin(), source, target);
  return result;
}

Result<String> str_rot13(const String& string) {
  String result = String::uninitialized(string.size());
  std::transform(string.begin(), string.end(), result.mutable_data(),
                 [](char c) { return rotate_letter(c); });
  return result;
}

Result<String> str_shuffle(const String& string) {
  String result = string;
  char* bytes = result.mutable_data();
  for (size_t last = result.size(); last-- > 1;)
    std::swap(bytes[last], bytes[default_generator().between(0, Int(last))]);
  return result;
}

Result<Value> count_chars(const String& string, Int mode) {
  if (mode < kAllCounts || mode > kUnusedBytes)
    return argument_error(2, "must be between 0 and 4 (inclusive)");
  Int counts[256] = {};
  for (uint8_t byte : string) ++counts[byte];
  Array table;
  StringBuilder bytes;
  bool wants_used = mode == kUsedCounts || mode == kUsedBytes;
  for (int byte = 0; byte < 256; ++byte) {
    if (mode != kAllCounts && (counts[byte] != 0) != wants_used) continue;
    if (mode >= kUsedBytes) {
      bytes << char(byte);
    } else {
      table.set(byte, counts[byte]);
    }
  }
  return mode >= kUsedBytes ? Value(bytes.take()) : Value(table);
}

Result<Value> str_word_count(const String& string, Int format, const Value& characters) {
  if (format < kWordCount || format > kWordsByPosition)
    return argument_error(2, "must be a valid format value");
  ByteSet extra =
      characters.is_null() || string.empty() ? ByteSet() : ByteSet::with_ranges(characters.as_string());
  auto in_word = [&](char c) { return std::isalpha(uint8_t(c)) || c == '\'' || c == '-' || extra.has(c); };
  const char* cursor = string.begin();
  const char* end = string.end();
  if ((*cursor == '\'' || *cursor == '-') && !extra.has(*cursor)) ++cursor;
  if (cursor < end && end[-1] == '-' && !extra.has('-')) --end;
  Array words;
  Int count = 0;
  for (; (cursor = std::find_if(cursor, end, in_word)) != end; ++count) {
    StringView word(cursor, std::find_if_not(cursor, end, in_word));
    if (format != kWordCount) words.set(format == kWordList ? count : cursor - string.begin(), word);
    cursor = word.end();
  }
  return format == kWordCount ? Value(count) : Value(words);
}

Result<String> utf8_encode(const String& string) {
  StringBuilder out;
  for (uint8_t byte : string) utf8::append(out, byte);
  return out.take();
}

Result<String> utf8_decode(const String& string) {
  StringBuilder out;
  for (StringView rest = string; !rest.empty();) {
    auto [code, length] = utf8::decode(rest);
    out << (code <= 0xff ? char(code) : '?');
    rest.remove_prefix(length);
  }
  return out.take();
}

}  // namespace phorc::ext
