// The functions that look at or change a string byte by byte.
#include "extensions/standard/string/characters.stub.h"

#include <cctype>

#include "extensions/random/generators.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"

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

}  // namespace

Result<Int> ord(const String& character) {
  return uint8_t(character[0]);
}
Result<String> chr(Int codepoint) {
  return String::of_byte(char(codepoint));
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
