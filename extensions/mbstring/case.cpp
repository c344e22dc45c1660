#include "extensions/mbstring/case.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/mbstring/unicode/characters.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"

namespace phorc {
namespace mb {
namespace {

using namespace unicode;

constexpr Int kFirstSimpleMode = 4;
constexpr char32_t kCapitalSigma = 0x3a3;
constexpr char32_t kFinalSigma = 0x3c2;

bool continues_word(std::span<const char32_t> rest) {
  auto next =
      std::ranges::find_if(rest, [](char32_t code) { return !(character(code).flags & kCaseIgnorable); });
  return next != rest.end() && character(*next).flags & kCased;
}

// Zero for the characters that Turkish treats as other languages do.
char32_t turkish_case(char32_t code, Case wanted) {
  constexpr char32_t kDottedCapital = 0x130;
  constexpr char32_t kDotlessSmall = 0x131;
  if (wanted == kUpper || wanted == kTitle) return code == 'i' ? kDottedCapital : 0;
  return code == 'I' ? kDotlessSmall : code == kDottedCapital ? 'i' : 0;
}

}  // namespace

String convert_case(const String& text, const Encoding& encoding, Int mode) {
  auto wanted = Case(mode % kFirstSimpleMode);
  if (encoding.is_utf8() && wanted != kTitle && is_ascii(text))
    return wanted == kUpper ? ascii::upper_case(text) : ascii::lower_case(text);

  bool is_turkish = encoding.name == "ISO-8859-9";
  bool is_in_word = false;
  Encoder out(encoding, substitution());
  Vector<char32_t> codes;  // Decoded at the first sigma that could end a word.
  size_t count = 0;
  for_each_code(text, encoding, [&](char32_t code) {
    const Character& found = character(code);
    ++count;
    if (code == kCapitalSigma && is_in_word && (mode == kLower || mode == kTitle) && since_83()) {
      if (codes.empty()) codes = code_points(text, encoding);
      if (!continues_word(std::span(codes).subspan(count))) return out.put(kFinalSigma);
    }
    Case applied = wanted == kTitle && is_in_word ? kLower : wanted;
    if (!(found.flags & kCaseIgnorable) && code != kBadInput) is_in_word = found.flags & kCased;
    if (char32_t special = is_turkish ? turkish_case(code, applied) : 0) return out.put(special);
    if (!found.expansion || mode >= kFirstSimpleMode) return out.put(code + found.case_distances[applied]);
    for (const char32_t* part = kExpansions[found.expansion][applied]; *part; ++part) out.put(*part);
  });
  return out.finish();
}

}  // namespace mb

namespace ext {

Result<String> mb_convert_case(const String& string, Int mode, const Value& encoding) {
  const mb::Encoding* used = TRY(mb::encoding_argument(encoding, 3));
  if (!mb::within(mode, 0, mb::kFoldSimply))
    return argument_error(2, "must be one of the MB_CASE_* constants");
  return mb::convert_case(string, *used, mode);
}

Result<String> mb_strtoupper(const String& string, const Value& encoding) {
  return mb::convert_case(string, *TRY(mb::encoding_argument(encoding, 2)), mb::unicode::kUpper);
}

Result<String> mb_strtolower(const String& string, const Value& encoding) {
  return mb::convert_case(string, *TRY(mb::encoding_argument(encoding, 2)), mb::unicode::kLower);
}

}  // namespace ext
}  // namespace phorc
