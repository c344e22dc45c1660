// Keys for how English words sound: Soundex, and Lawrence Philips's Metaphone.
#include "extensions/standard/string/phonetics.stub.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

bool is_one_of(char c, StringView letters) {
  return letters.contains(c);
}
bool is_vowel(char c) {
  return is_one_of(c, "AEIOU");
}
bool is_front_vowel(char c) {
  return is_one_of(c, "EIY");
}

// In a key, "0" is the sound of TH and "X" that of SH.
class Metaphone {
 public:
  explicit Metaphone(const String& word) : word_(ascii::upper_case(word.c_str())) {}

  String run(size_t limit) {
    position_ = std::find_if(word_.begin(), word_.end(), ascii::is_letter) - word_.begin();
    out_ << initial_sound();
    for (; at(0) && out_.size() < limit; ++position_) {
      if (ascii::is_letter(at(0)) && (at(0) != at(-1) || at(0) == 'C')) out_ << sound();
    }
    return out_.take();
  }

 private:
  char at(ptrdiff_t offset) const {
    return position_ + offset < word_.size() ? word_[position_ + offset] : '\0';
  }
  bool reads(StringView letters) const { return word_.view().substr(position_).starts_with(letters); }
  StringView letter() const { return word_.view().substr(position_, 1); }

  StringView skipping(size_t count, StringView sound) {
    position_ += count;
    return sound;
  }

  StringView initial_sound() {
    if (reads("AE")) return skipping(2, "E");
    if (reads("GN") || reads("KN") || reads("PN")) return skipping(2, "N");
    if (reads("WR")) return skipping(2, "R");
    if (at(0) == 'W' && (at(1) == 'H' || is_vowel(at(1)))) return skipping(2, "W");
    if (at(0) == 'X') return skipping(1, "S");
    return is_vowel(at(0)) ? skipping(1, letter()) : "";
  }

  StringView sound_of_c() {
    if (is_front_vowel(at(1))) return skipping(1, reads("CIA") ? "X" : at(-1) == 'S' ? "" : "S");
    return at(1) == 'H' ? skipping(1, "X") : "K";
  }

  StringView sound_of_g() {
    if (at(1) == 'H') return is_one_of(at(-3), "BDH") || at(-4) == 'H' ? "" : skipping(1, "F");
    if (at(1) == 'N') return !ascii::is_letter(at(2)) || reads("GNED") ? "" : "K";
    return is_front_vowel(at(1)) && at(-1) != 'G' ? "J" : "K";
  }

  StringView sound_of_t() {
    if (reads("TIO") || reads("TIA")) return "X";
    if (at(1) == 'H') return skipping(1, "0");
    return reads("TCH") ? "" : "T";
  }

  StringView sound() {
    switch (at(0)) {
      case 'B': return at(-1) == 'M' ? "" : "B";
      case 'C': return sound_of_c();
      case 'D': return at(1) == 'G' && is_front_vowel(at(2)) ? skipping(1, "J") : "T";
      case 'G': return sound_of_g();
      case 'H': return is_vowel(at(1)) && !is_one_of(at(-1), "CGPST") ? "H" : "";
      case 'K': return at(-1) == 'C' ? "" : "K";
      case 'P': return at(1) == 'H' ? "F" : "P";
      case 'Q': return "K";
      case 'S': return reads("SIO") || reads("SIA") ? "X" : at(1) == 'H' ? skipping(1, "X") : "S";
      case 'T': return sound_of_t();
      case 'V': return "F";
      case 'W':
      case 'Y': return is_vowel(at(1)) ? letter() : "";
      case 'X': return "KS";
      case 'Z': return "S";
      default: return is_vowel(at(0)) ? "" : letter();
    }
  }

  String word_;
  size_t position_ = 0;
  StringBuilder out_;
};

}  // namespace

Result<String> soundex(const String& string) {
  // By letter. One without a code, '0', still separates equal codes.
  constexpr StringView kCodes = "01230120022455012623010202";

  StringBuilder out;
  char previous = '\0';
  for (char c : string) {
    if (!ascii::is_letter(c) || out.size() == 4) continue;
    char code = kCodes[to_lower(c) - 'a'];
    if (out.size() == 0) {
      out << ascii::to_upper(c);
    } else if (code > '0' && code != previous) {
      out << code;
    }
    previous = code;
  }
  out.repeat('0', 4 - out.size());
  return out.take();
}

Result<String> metaphone(const String& string, Int max_phonemes) {
  if (max_phonemes < 0) return argument_error(2, "must be greater than or equal to 0");
  return Metaphone(string).run(max_phonemes == 0 ? SIZE_MAX : max_phonemes);
}

}  // namespace phorc::ext
