#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace phorc::ffi {

struct Token {
  enum Kind : uint8_t { End, Name, Keyword, Punctuator, Integer, Real, Character, Text, Invalid };

  Kind kind = End;
  // Of a keyword, the standard spelling: "const" for `__const__`.
  std::string_view text;
  uint32_t line = 1;

  bool is(std::string_view word) const { return (kind == Keyword || kind == Punctuator) && text == word; }
  // For messages: its text, or a name for its kind such as "<ID>".
  std::string describe() const;
};

// Skips comments and the preprocessor's lines. A copy goes on from the same place.
class Lexer {
 public:
  explicit Lexer(std::string_view source) : rest_(source) {}

  Token next();

 private:
  void skip_blanks();
  std::string_view take(size_t length);
  Token scan_word();
  Token scan_number();
  Token scan_quoted(size_t prefix);
  Token make(Token::Kind kind, size_t length) { return {kind, take(length), line_}; }

  std::string_view rest_;
  uint32_t line_ = 1;
};

}  // namespace phorc::ffi
