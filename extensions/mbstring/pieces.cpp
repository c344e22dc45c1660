// Measuring and cutting text by characters, bytes and columns.
#include "extensions/mbstring/pieces.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/mbstring/unicode/characters.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

using namespace mb;

// A negative start or length counts from the end.
Int start_within(Int start, Int size) {
  return start < 0 ? std::max<Int>(size + start, 0) : start;
}
size_t length_within(std::optional<Int> length, Int start, Int size) {
  if (!length) return kAll;
  return *length < 0 ? std::max<Int>(std::max<Int>(size - start, 0) + *length, 0) : *length;
}

Array split_by_decoding(StringView text, const Encoding& encoding, size_t length) {
  Array pieces;
  Encoder out(encoding);
  size_t count = 0;
  Decoder in(text, encoding);
  in.run([&](char32_t code) {
    out.put(code);
    if (++count % length == 0) pieces.append(out.finish());
  });
  if (count % length != 0) pieces.append(out.finish());
  return pieces;
}

// The last boundary between characters that is at most `limit` bytes into the text.
size_t boundary_before(StringView text, const Encoding& encoding, size_t limit) {
  if (encoding.fixed_size) return std::min(limit, text.size()) / encoding.fixed_size * encoding.fixed_size;
  if (limit >= text.size()) return text.size();
  size_t position = ascii_prefix(text.substr(0, limit));
  for (size_t next = position; next <= limit; next += (*encoding.lead_sizes)[uint8_t(text[next])])
    position = next;
  return position;
}

String cut_by_decoding(StringView text, const Encoding& encoding, size_t start, size_t length) {
  Encoder out(encoding);
  Decoder in(text, encoding);
  length = std::min(length, text.size() - start);
  bool is_full = false;
  in.run([&](char32_t code) {
    if (is_full || in.position() <= start) return;
    Encoder::Mark before = out.mark();
    out.put(code);
    is_full = out.measure_finished(std::ranges::size) > length;
    if (!is_full) return;
    out.rewind(before);
    in.stop();
  });
  return out.finish();
}

Int width_of(char32_t code) {
  return unicode::character(code).flags & unicode::kWide ? 2 : 1;
}

Int width_of(StringView text, const Encoding& encoding) {
  size_t plain = encoding.has(Encoding::kAsciiSuperset) ? ascii_prefix(text) : 0;
  Int width = Int(plain);
  for_each_code(text.substr(plain), encoding, [&](char32_t code) { width += width_of(code); });
  return width;
}

String trim_to_width(const String& text, const Encoding& encoding, size_t start, Int width,
                     const String& marker) {
  Vector<char32_t> codes = code_points(text, encoding);
  auto kept = std::span(codes).subspan(std::min(start, codes.size()));
  Int needed = 0;
  for (char32_t code : kept) needed += width_of(code);
  bool fits = needed <= width;
  if (fits && start == 0 && std::ranges::count(kept, kBadInput) == 0) return text;
  if (!fits && (width -= width_of(marker, encoding)) <= 0) return marker;
  Encoder out(encoding, substitution());
  for (char32_t code : kept) {
    if ((width -= width_of(code)) < 0) break;
    out.put(code);
  }
  return fits ? out.finish() : String::concat(out.finish(), marker);
}

Result<const Encoding*> stateless_encoding(const Value& name, StringView function) {
  const Encoding* encoding = TRY(encoding_argument(name, 2));
  if (encoding->has(Encoding::kShifting) || encoding->has(Encoding::kTransfer))
    return value_error("{}() does not support the \"{}\" encoding", function, encoding->name);
  return encoding;
}

}  // namespace

Result<Int> mb_strlen(const String& string, const Value& encoding) {
  return Int(count_characters(string, *TRY(encoding_argument(encoding, 2))));
}

Result<String> mb_substr(const String& string, Int start, std::optional<Int> length, const Value& encoding) {
  if (start == INT64_MIN || length == INT64_MIN)
    return argument_error(start == INT64_MIN ? 2 : 3, "must be between {} and {}", INT64_MIN + 1, INT64_MAX);
  const Encoding& used = *TRY(encoding_argument(encoding, 4));
  Int count = start < 0 || length.value_or(0) < 0 ? Int(count_characters(string, used)) : 0;
  start = start_within(start, count);
  return substring(string, used, start, length_within(length, start, count));
}

Result<Array> mb_str_split(const String& string, Int length, const Value& encoding) {
  if (length <= 0) return argument_error(2, "must be greater than 0");
  const Encoding& used = *TRY(encoding_argument(encoding, 3));
  if (!used.fixed_size && !used.lead_sizes) return split_by_decoding(string, used, length);
  Array pieces;
  for (StringView rest = string; rest.size() >= std::max<size_t>(used.fixed_size, 1);) {
    bool is_one_lead = length == 1 && used.lead_sizes;
    size_t size = is_one_lead ? std::min<size_t>((*used.lead_sizes)[uint8_t(rest[0])], rest.size())
                              : skip_characters(rest, used, length);
    if (rest.size() - size < used.fixed_size) size = rest.size();
    pieces.append(rest.substr(0, size));
    rest.remove_prefix(size);
  }
  return pieces;
}

Result<String> mb_strcut(const String& string, Int start, std::optional<Int> length, const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 4));
  Int size = Int(string.size());
  start = start_within(start, size);
  if (start >= size) return String();
  size_t limit = length_within(length, start, size);
  if (!used.fixed_size && !used.lead_sizes) return cut_by_decoding(string, used, start, limit);
  size_t offset = boundary_before(string, used, start);
  return slice(string, offset, boundary_before(string.view().substr(offset), used, limit));
}

Result<Int> mb_strwidth(const String& string, const Value& encoding) {
  return width_of(string, *TRY(encoding_argument(encoding, 2)));
}

Result<String> mb_strimwidth(const String& string, Int start, Int width, const String& trim_marker,
                             const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 5));
  Int count = start == 0 ? 0 : Int(count_characters(string, used));
  if (start < 0) start += count;
  if (!within(start, 0, count)) return argument_error(2, "is out of range");
  if (width < 0 && since_83())
    builtin_diagnostic(kDeprecated, "passing a negative integer to argument #3 ($width) is deprecated");
  if (width < 0) width += width_of(substring(string, used, start), used);
  if (width < 0) return argument_error(3, "is out of range");
  return trim_to_width(string, used, start, width, trim_marker);
}

Result<Value> mb_ord(const String& string, const Value& encoding) {
  if (string.empty()) return argument_error(1, "must not be empty");
  Decoder in(string, *TRY(stateless_encoding(encoding, "mb_ord")));
  std::optional<char32_t> first;
  in.run([&](char32_t code) {
    first = first.value_or(code);
    in.stop();
  });
  return first.value_or(kBadInput) == kBadInput ? Value(false) : Value(uint32_t{*first});
}

Result<Value> mb_chr(Int codepoint, const Value& encoding) {
  const Encoding& used = *TRY(stateless_encoding(encoding, "mb_chr"));
  if (!within(codepoint, 0, unicode::kLastCode)) return false;
  if (used.name.starts_with("UTF-8") && utf8::is_surrogate(codepoint)) return false;
  Encoder out(used);
  out.put(codepoint);
  String bytes = out.finish();
  return out.error_count() ? Value(false) : Value(bytes);
}

}  // namespace phorc::ext
