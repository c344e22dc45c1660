// Changing the two ends of a text.
#include "extensions/mbstring/edges.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/mbstring/unicode/characters.h"
#include "extensions/standard/empty_argument.h"

namespace phorc::ext {
namespace {

using namespace mb;

// The values are those of STR_PAD_*.
enum Side : uint8_t { kLeft, kRight, kBoth };

bool is_blank(char32_t code) {
  constexpr std::u32string_view kOthers = U" \x85\xa0\u1680\u180e\u2028\u2029\u202f\u205f\u3000";
  return code == 0 || within(code, '\t', '\r') || within(code, 0x2000, 0x200a) || kOthers.contains(code);
}

Result<String> trim(const String& text, const Value& characters, const Value& encoding, Side side) {
  const Encoding& used = *TRY(encoding_argument(encoding, 3));
  Vector<char32_t> listed =
      characters.is_null() ? Vector<char32_t>() : code_points(characters.as_string(), used);
  std::ranges::sort(listed);
  auto is_trimmed = [&](char32_t code) {
    return characters.is_null() ? is_blank(code) : std::ranges::binary_search(listed, code);
  };
  Vector<char32_t> codes = code_points(text, used);
  size_t start = 0;
  size_t end = codes.size();
  while (side != kRight && start < end && is_trimmed(codes[start])) ++start;
  while (side != kLeft && start < end && is_trimmed(codes[end - 1])) --end;
  if (end - start == codes.size()) return text;
  Encoder out(used, substitution());
  for (size_t i = start; i < end; ++i) out.put(codes[i]);
  return out.finish();
}

Result<String> change_first(const String& text, const Value& encoding, unicode::Case wanted) {
  const Encoding& used = *TRY(encoding_argument(encoding, 2));
  String first = substring(text, used, 0, 1);
  String changed = convert_case(first, used, wanted);
  return changed.view() == first.view() ? text : String::concat(changed, substring(text, used, 1));
}

}  // namespace

Result<String> mb_str_pad(const String& string, Int length, const String& pad_string, Int pad_type,
                          const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 5));
  size_t size = count_characters(string, used);
  if (length <= Int(size)) return string;
  size_t unit = count_characters(pad_string, used);
  if (unit == 0) return refuse_empty(3, "must be a non-empty string");
  if (!within(pad_type, kLeft, kBoth))
    return argument_error(4, "must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH");
  size_t missing = length - size;
  if (missing / unit >= INT64_MAX / 2 / pad_string.size()) return throw_error("String size overflow");
  size_t before = pad_type == kLeft ? missing : pad_type == kBoth ? missing / 2 : 0;
  size_t after = missing - before;
  String left_rest = substring(pad_string, used, 0, before % unit);
  String right_rest = substring(pad_string, used, 0, after % unit);
  String result = String::uninitialized((before / unit + after / unit) * pad_string.size() +
                                        left_rest.size() + string.size() + right_rest.size());
  char* target = result.mutable_data();
  auto put = [&](StringView piece, size_t times) {
    while (times-- > 0) target = std::ranges::copy(piece, target).out;
  };
  put(pad_string, before / unit);
  put(left_rest, 1);
  put(string, 1);
  put(pad_string, after / unit);
  put(right_rest, 1);
  return result;
}

Result<String> mb_trim(const String& string, const Value& characters, const Value& encoding) {
  return trim(string, characters, encoding, kBoth);
}

Result<String> mb_ltrim(const String& string, const Value& characters, const Value& encoding) {
  return trim(string, characters, encoding, kLeft);
}

Result<String> mb_rtrim(const String& string, const Value& characters, const Value& encoding) {
  return trim(string, characters, encoding, kRight);
}

Result<String> mb_ucfirst(const String& string, const Value& encoding) {
  return change_first(string, encoding, unicode::kTitle);
}

Result<String> mb_lcfirst(const String& string, const Value& encoding) {
  return change_first(string, encoding, unicode::kLower);
}

}  // namespace phorc::ext
