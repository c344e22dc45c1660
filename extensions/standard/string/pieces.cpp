// Cutting strings apart and putting them together.
#include "extensions/standard/string/pieces.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

enum PadType : uint8_t { kPadLeft, kPadRight, kPadBoth };
enum Ends : uint8_t { kStart = 1, kEnd = 2 };

constexpr StringView kDefaultTrimmed(" \n\r\t\v\0", 6);
constexpr ByteSet kDefaultTrimmedSet(kDefaultTrimmed);

struct Tokenizer {
  String text;
  size_t position = 0;
  bool has_text = false;
};
constinit RequestLocal<Tokenizer> tokenizer;

String trim_where(const String& string, int ends, auto is_trimmed) {
  const char* start = string.begin();
  const char* end = string.end();
  while (ends & kStart && start != end && is_trimmed(*start)) ++start;
  while (ends & kEnd && start != end && is_trimmed(end[-1])) --end;
  return slice(string, start - string.begin(), end - start);
}

String trim_ends(const String& string, const String& characters, int ends) {
  if (characters == kDefaultTrimmed)
    return trim_where(string, ends, [](char c) { return kDefaultTrimmedSet.has(c); });
  if (characters.size() == 1) return trim_where(string, ends, [&](char c) { return c == characters[0]; });
  ByteSet set = ByteSet::with_ranges(characters);
  return trim_where(string, ends, [&](char c) { return set.has(c); });
}

// Fills by doubling what is already there.
void fill_repeating(char* target, size_t size, StringView unit) {
  if (unit.size() == 1) {
    std::memset(target, unit[0], size);
    return;
  }
  size_t filled = put_bytes(target, unit.substr(0, size)) - target;
  for (; filled < size; filled *= 2) std::memcpy(target + filled, target, std::min(filled, size - filled));
}

// Nothing unless every element is a string.
std::optional<String> join_strings(StringView separator, const Array& array) {
  Array list = list_of_values(array);
  std::span<const Value> pieces = values_of(list);
  if (pieces.empty()) return std::nullopt;
  size_t size = 0;
  for (const Value& piece : pieces) {
    if (!piece.is_string()) return std::nullopt;
    size += piece.as_string().size();
  }
  String result = String::uninitialized(heap::checked_size(pieces.size() - 1, separator.size(), size));
  char* target = put_bytes(result.mutable_data(), pieces[0].as_string());
  for (const Value& piece : pieces.subspan(1))
    target = put_bytes(put_bytes(target, separator), piece.as_string());
  return result;
}

Result<String> join_values(StringView separator, const Array& pieces) {
  if (pieces.size() <= 1) return pieces.empty() ? String() : to_string(*pieces.value_at(pieces.seek(0)));
  if (std::optional<String> joined = join_strings(separator, pieces)) return std::move(*joined);
  StringBuilder out;
  StringView between;
  for (auto [key, piece] : pieces) {
    out << std::exchange(between, separator);
    if (piece.is_int()) {
      out << piece.as_int();
    } else {
      out << TRY(to_string(piece));
    }
  }
  return out.take();
}

// With a break of one byte and no cutting, spaces are replaced in place.
String wrap_in_place(String string, Int width, char line_break) {
  char* text = string.mutable_data();
  Int line_start = 0;
  Int last_space = 0;
  for (Int i = 0; i < Int(string.size()); ++i) {
    bool is_full = i - line_start >= width;
    if (text[i] == line_break) {
      line_start = last_space = i + 1;
      continue;
    }
    if (text[i] == ' ') last_space = i;
    if (is_full && (text[i] == ' ' || line_start != last_space)) {
      text[last_space] = line_break;
      line_start = last_space + 1;
    }
  }
  return string;
}

String wrap_by_copying(StringView text, Int width, StringView line_break, bool cuts) {
  StringBuilder out;
  size_t line_start = 0;
  size_t last_space = 0;
  auto end_line = [&](size_t end, size_t next_start) {
    out << text.substr(line_start, end - line_start) << line_break;
    line_start = next_start;
  };
  for (size_t i = 0; i < text.size(); ++i) {
    bool is_full = Int(i - line_start) >= width;
    if (text[i] == line_break[0] && i + line_break.size() < text.size() &&
        text.substr(i).starts_with(line_break)) {
      end_line(i, i + line_break.size());
      last_space = line_start;
      i = line_start - 1;
    } else if (text[i] == ' ') {
      if (is_full) end_line(i, i + 1);
      last_space = i;
    } else if (is_full && line_start < last_space) {
      end_line(last_space, last_space + 1);
      ++last_space;
    } else if (is_full && cuts) {
      end_line(i, i);
      last_space = i;
    }
  }
  out << text.substr(line_start);
  return out.take();
}

}  // namespace

Result<String> substr(const String& string, Int offset, std::optional<Int> length) {
  Window window = Window::within(string.size(), offset, length);
  return window.length == string.size() ? string
                                        : String(StringView(string.data() + window.start, window.length));
}

Result<Array> explode(const String& separator, const String& string, Int limit) {
  if (separator.empty()) return refuse_empty(1);
  Array pieces = value_list(4);
  size_t start = 0;
  while (limit < 0 || Int(pieces.size()) + 1 < limit) {
    size_t found = find_bytes(string, separator, start);
    if (found == kNotFound) break;
    push(pieces, String(StringView(string.data() + start, found - start)));
    start = found + separator.size();
  }
  pieces.append(slice(string, start));
  for (; limit < 0 && !pieces.empty(); ++limit) pieces.pop();
  return pieces;
}

Result<String> implode(const Value& separator, const Value& array) {
  if (array.is_null()) {
    if (separator.is_array()) return join_values("", separator.as_array());
    return type_error("{}(): Argument #1 ($array) must be of type array, string given",
                      vm.frame->function().name);
  }
  if (separator.is_array()) return argument_type_error(1, "must be of type string, array given");
  return join_values(separator.as_string(), array.as_array());
}

Result<Array> str_split(const String& string, Int length) {
  if (length < 1) return argument_error(2, "must be greater than 0");
  Array pieces = value_list((string.size() + length - 1) / length);
  for (size_t start = 0; start < string.size(); start += length) pieces.append(slice(string, start, length));
  return pieces;
}

Result<String> chunk_split(const String& string, Int length, const String& separator) {
  if (length < 1) return argument_error(2, "must be greater than 0");
  size_t chunks = std::max<size_t>((string.size() + length - 1) / length, 1);
  String result = String::uninitialized(heap::checked_size(chunks, separator.size(), string.size()));
  char* target = result.mutable_data();
  for (size_t i = 0; i < chunks; ++i)
    target = put_bytes(put_bytes(target, string.view().substr(i * length, length)), separator);
  return result;
}

Result<Value> strtok(const String& string, const Value& token) {
  Tokenizer& state = *tokenizer;
  if (!token.is_null()) state = {string, 0, true};
  if (!state.has_text && since_83()) {
    builtin_warning("Both arguments must be provided when starting tokenization");
    return false;
  }
  if (state.position >= state.text.size()) return false;
  ByteSet delimiters((token.is_null() ? string : token.as_string()).view());
  size_t start = delimiters.skip(state.text, state.position);
  if (start >= state.text.size()) {
    state = {};
    return false;
  }
  size_t end = delimiters.find(state.text, start);
  state.position = end + 1;
  return slice(state.text, start, end - start);
}

Result<String> trim(const String& string, const String& characters) {
  return trim_ends(string, characters, kStart | kEnd);
}
Result<String> ltrim(const String& string, const String& characters) {
  return trim_ends(string, characters, kStart);
}
Result<String> rtrim(const String& string, const String& characters) {
  return trim_ends(string, characters, kEnd);
}

Result<String> str_pad(const String& string, Int length, const String& pad_string, Int pad_type) {
  if (length <= Int(string.size())) return string;
  if (pad_string.empty()) return refuse_empty(3, "must be a non-empty string");
  if (pad_type < kPadLeft || pad_type > kPadBoth) {
    return argument_error(4, "must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH");
  }
  size_t padding = length - string.size();
  size_t before = pad_type == kPadLeft ? padding : pad_type == kPadBoth ? padding / 2 : 0;
  String result = String::uninitialized(length);
  char* target = result.mutable_data();
  fill_repeating(target, before, pad_string);
  fill_repeating(put_bytes(target + before, string), padding - before, pad_string);
  return result;
}

Result<String> str_repeat(const String& string, Int times) {
  if (times < 0) return argument_error(2, "must be greater than or equal to 0");
  if (string.empty() || times == 0) return String();
  if (times == 1) return string;
  String result = String::uninitialized(heap::checked_size(string.size(), times, 32) - 32);
  fill_repeating(result.mutable_data(), result.size(), string);
  return result;
}

Result<String> wordwrap(const String& string, Int width, const String& line_break, bool cut_long_words) {
  if (string.empty()) return string;
  if (line_break.empty()) return refuse_empty(3);
  if (width == 0 && cut_long_words) return argument_error(4, "cannot be true when argument #2 ($width) is 0");
  if (line_break.size() == 1 && !cut_long_words) return wrap_in_place(string, width, line_break[0]);
  return wrap_by_copying(string, width, line_break, cut_long_words);
}

Result<String> nl2br(const String& string, bool use_xhtml) {
  static constexpr ByteSet kLineEnds(StringView("\r\n"));
  StringView text = string;
  StringBuilder out;
  size_t copied = 0;
  for (size_t at = 0; (at = kLineEnds.find(text, at)) < text.size();) {
    out << text.substr(copied, at - copied) << (use_xhtml ? "<br />" : "<br>");
    copied = at;
    at += kLineEnds.has(string[at + 1]) && string[at + 1] != string[at] ? 2 : 1;
  }
  if (out.size() == 0) return string;
  out << text.substr(copied);
  return out.take();
}

}  // namespace phorc::ext
