#include "extensions/mbstring/kana.h"

#include "extensions/mbstring/kana.stub.h"
#include "extensions/mbstring/text.h"
#include "extensions/standard/string/bytes.h"

namespace phorc {
namespace mb::kana {
namespace {

// In the order of the narrow ones.
constexpr std::u32string_view kWide =
    U"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ"
    U"タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";
constexpr char32_t kFromHiragana = U'ア' - U'あ';
constexpr char32_t kFromAscii = U'Ａ' - U'A';

bool is_katakana(char32_t code) {
  return within(code, U'ァ', U'ン');
}
bool is_hiragana(char32_t code) {
  return within(code, U'ぁ', U'ん');
}

char32_t swap_for(char32_t code, std::u32string_view from, std::u32string_view to) {
  size_t index = from.find(code);
  return index == from.npos ? code : to[index];
}

// False if the character has no narrow form.
bool put_narrow(Encoder& out, char32_t wide) {
  if (!within(wide, U'、', U'ー')) return false;
  wide = swap_for(wide, U"ヮヰヱ", U"ワイエ");
  for (char32_t narrow = kFirstNarrow; is_narrow(narrow); ++narrow) {
    for (char32_t mark : {U'\0', kVoicedMark, kSemiVoicedMark}) {
      if ((mark ? join(narrow, mark) : widen(narrow)) != wide) continue;
      out.put(narrow);
      if (mark) out.put(mark);
      return true;
    }
  }
  return false;
}

// Whether a mode asks to change the width of an ASCII character. `flags` are those for all, letters and
// digits.
bool covers(const ByteSet& mode, StringView flags, char32_t code) {
  if (!within(code, '!', '}')) return false;
  char c = char(code);
  return (mode.has(flags[0]) && !StringView("\"'\\").contains(c)) ||
         (mode.has(flags[1]) && ascii::is_letter(c)) || (mode.has(flags[2]) && is_digit(c));
}

char32_t convert_latin(const ByteSet& mode, char32_t code) {
  if (covers(mode, "ARN", code)) return code + kFromAscii;
  if (covers(mode, "arn", code - kFromAscii)) return code - kFromAscii;
  if (mode.has('a') && code == U'−') return '-';
  if (mode.has('S') && code == ' ') return U'\u3000';
  if (mode.has('s') && code == U'\u3000') return ' ';
  if (mode.has('M')) return swap_for(code, U"\"'\\~¥‾", U"”’￥￣￥￣");
  return mode.has('m') ? swap_for(code, U"‘’“”‾＼￣￥", U"''\"\"~\\~\\") : code;
}

// Gives how many characters it has used.
size_t convert_one(Encoder& out, const ByteSet& mode, char32_t code, char32_t next) {
  if (is_narrow(code) && (mode.has('K') || mode.has('H'))) {
    char32_t joined = mode.has('V') ? join(code, next) : 0;
    if (joined == U'ヴ' && mode.has('H')) joined = 0;
    char32_t wide = joined ? joined : widen(code);
    out.put(mode.has('H') && is_katakana(wide) ? wide - kFromHiragana : wide);
    return joined ? 2 : 1;
  }
  bool is_shared = !is_hiragana(code) && !is_katakana(code) && code != U'ヴ';
  if (mode.has('k') && put_narrow(out, code)) return 1;
  if (mode.has('h') && is_hiragana(code) && put_narrow(out, code + kFromHiragana)) return 1;
  if (mode.has('h') && is_shared && put_narrow(out, code)) return 1;
  if (mode.has('C') && (is_hiragana(code) || within(code, U'ゝ', U'ゞ'))) {
    out.put(code + kFromHiragana);
  } else if (mode.has('c') && (is_katakana(code) || within(code, U'ヽ', U'ヾ'))) {
    out.put(code - kFromHiragana);
  } else {
    out.put(convert_latin(mode, code));
  }
  return 1;
}

Status check_mode(StringView letters) {
  if (size_t bad = letters.find_first_not_of("ARNSKHMCarnskhmcV"); bad != kNotFound)
    return argument_error(2, "contains invalid flag: '{}'", letters[bad]);
  for (StringView pairs = "Aa Ar Ra Rr An Na Nn Ss Kk Hh Mm Cc HK hC hc kC kc"; !pairs.empty();) {
    StringView pair = take_field(pairs, ' ');
    if (letters.contains(pair[0]) && letters.contains(pair[1]))
      return argument_error(2, "must not combine '{}' and '{}' flags", pair[0], pair[1]);
  }
  return {};
}

}  // namespace

char32_t widen(char32_t narrow) {
  return kWide[narrow - kFirstNarrow];
}

char32_t join(char32_t narrow, char32_t mark) {
  bool takes_both = within(narrow, U'ﾊ', U'ﾎ');
  if (mark == kVoicedMark && narrow == U'ｳ') return U'ヴ';
  if (mark == kVoicedMark && (takes_both || within(narrow, U'ｶ', U'ﾄ'))) return widen(narrow) + 1;
  return mark == kSemiVoicedMark && takes_both ? widen(narrow) + 2 : 0;
}

}  // namespace mb::kana

Result<String> ext::mb_convert_kana(const String& string, const String& mode, const Value& encoding) {
  TRY(mb::kana::check_mode(mode));
  const mb::Encoding& used = *TRY(mb::encoding_argument(encoding, 3));
  ByteSet flags(mode.view());
  Vector<char32_t> codes = mb::code_points(string, used);
  mb::Encoder out(used, mb::substitution());
  for (size_t i = 0; i < codes.size();)
    i += mb::kana::convert_one(out, flags, codes[i], i + 1 < codes.size() ? codes[i + 1] : 0);
  return out.finish();
}

}  // namespace phorc
