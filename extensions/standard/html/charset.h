#pragma once

#include "extensions/standard/string/utf8.h"

namespace phorc::html {

// A character set that the HTML functions know. Of the East Asian ones they know only where characters end.
class Charset {
 public:
  enum class Kind : uint8_t { Utf8, SingleByte, Big5, Gb2312, ShiftJis, EucJp };
  // A valid character whose code point is not known.
  static constexpr char32_t kUnmapped = 0x110000;

  // `names` are separated by spaces, and the first is the one that iconv knows.
  constexpr Charset(Kind kind, const char* names) : kind_(kind), names_(names) {}
  // An empty name means the default. An unknown one warns and gives UTF-8.
  static const Charset& named(StringView name);
  static const Charset& utf8();

  bool is_utf8() const { return kind_ == Kind::Utf8; }
  // Whether its own numbers for characters are their code points.
  bool follows_unicode() const;
  bool is_east_asian() const { return kind_ > Kind::SingleByte; }
  // The first character of a text that is not empty.
  utf8::Decoded decode(StringView text) const { return is_utf8() ? utf8::decode(text) : decode_legacy(text); }
  // False if the set lacks the character.
  bool append(StringBuilder& out, char32_t code) const;

 private:
  bool has_name(StringView name) const;
  utf8::Decoded decode_legacy(StringView text) const;
  // The code points of the bytes from 128.
  const char32_t* upper_half() const;

  Kind kind_;
  const char* names_;
  mutable char32_t* upper_half_ = nullptr;
};

}  // namespace phorc::html
