#include "extensions/ffi/c/lexer.h"

#include <algorithm>

namespace phorc::ffi {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kKeywords[] = {
    "_Alignas",   "_Alignof",      "_Atomic",    "_Bool",     "_Complex",   "_Noreturn",    "__asm__",
    "__cdecl",    "__attribute__", "__declspec", "__stdcall", "__fastcall", "__vectorcall", "__extension__",
    "__thiscall", "auto",          "char",       "const",     "double",     "enum",         "extern",
    "float",      "inline",        "int",        "long",      "register",   "restrict",     "short",
    "signed",     "sizeof",        "static",     "struct",    "typedef",    "union",        "unsigned",
    "void",       "volatile"};

constexpr std::pair<std::string_view, std::string_view> kSpellings[] = {
    {"__const", "const"},         {"__const__", "const"},          {"__restrict", "restrict"},
    {"__restrict__", "restrict"}, {"__volatile", "volatile"},      {"__volatile__", "volatile"},
    {"__inline", "inline"},       {"__inline__", "inline"},        {"__signed", "signed"},
    {"__signed__", "signed"},     {"__alignof", "_Alignof"},       {"__alignof__", "_Alignof"},
    {"__complex", "_Complex"},    {"__complex__", "_Complex"},     {"complex", "_Complex"},
    {"__asm", "__asm__"},         {"__attribute", "__attribute__"}};

constexpr std::string_view kLongPunctuators[] = {"...", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "->"};

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

bool is_word_character(char c) {
  return is_digit(c) || c == '_' || ((c | 32) >= 'a' && (c | 32) <= 'z');
}

bool is_hexadecimal(std::string_view number) {
  return number.starts_with("0x") || number.starts_with("0X");
}

}  // namespace

std::string Token::describe() const {
  switch (kind) {
    case End: return "<EOF>";
    case Name: return "<ID>";
    case Integer:
      return is_hexadecimal(text) ? "<HEXNUMBER>" : text[0] == '0' ? "<OCTNUMBER>" : "<DECNUMBER>";
    case Real: return "<FLOATNUMBER>";
    case Character: return "<CHARACTER>";
    case Text: return "<STRING>";
    default: return std::string(text);
  }
}

std::string_view Lexer::take(size_t length) {
  std::string_view taken = rest_.substr(0, length);
  rest_.remove_prefix(taken.size());
  line_ += std::ranges::count(taken, '\n');
  return taken;
}

void Lexer::skip_blanks() {
  for (;;) {
    take(rest_.find_first_not_of(" \t\r\n\f\v"));
    if (rest_.starts_with('#') || rest_.starts_with("//")) {
      while (take(rest_.find('\n')).ends_with('\\')) take(1);
    } else if (size_t end = rest_.starts_with("/*") ? rest_.find("*/", 2) : rest_.npos; end != rest_.npos) {
      take(end + 2);
    } else {
      return;
    }
  }
}

Token Lexer::scan_word() {
  size_t length = std::ranges::find_if_not(rest_, is_word_character) - rest_.begin();
  std::string_view word = rest_.substr(0, length);
  bool is_prefix = word == "L" || word == "u" || word == "U" || word == "u8";
  if (is_prefix && length < rest_.size() && "'\""sv.contains(rest_[length])) return scan_quoted(length);
  Token token =
      make(std::ranges::find(kKeywords, word) != std::end(kKeywords) ? Token::Keyword : Token::Name, length);
  for (auto [spelling, standard] : kSpellings) {
    if (word == spelling) return {Token::Keyword, standard, line_};
  }
  return token;
}

Token Lexer::scan_number() {
  std::string_view exponents = is_hexadecimal(rest_) ? "pP" : "eE";
  bool is_real = false;
  size_t length = 0;
  for (; length < rest_.size(); ++length) {
    char c = rest_[length];
    bool is_sign = (c == '+' || c == '-') && exponents.contains(rest_[length - 1]);
    if (!is_word_character(c) && c != '.' && !is_sign) break;
    is_real |= c == '.' || exponents.contains(c);
  }
  return make(is_real ? Token::Real : Token::Integer, length);
}

Token Lexer::scan_quoted(size_t prefix) {
  take(prefix);
  char quote = rest_[0];
  for (size_t i = 1; i < rest_.size(); i += rest_[i] == '\\' ? 2 : 1) {
    if (rest_[i] == quote) return make(quote == '"' ? Token::Text : Token::Character, i + 1);
  }
  return make(Token::Invalid, 1);
}

Token Lexer::next() {
  skip_blanks();
  if (rest_.empty()) return make(Token::End, 0);
  char first = rest_[0];
  if (is_digit(first) || (first == '.' && rest_.size() > 1 && is_digit(rest_[1]))) return scan_number();
  if (is_word_character(first)) return scan_word();
  if (first == '"' || first == '\'') return scan_quoted(0);
  for (std::string_view punctuator : kLongPunctuators) {
    if (rest_.starts_with(punctuator)) return make(Token::Punctuator, punctuator.size());
  }
  bool is_known = "()[]{},;:?*/%+-~!&|^<>=."sv.contains(first) && !rest_.starts_with("/*");
  return make(is_known ? Token::Punctuator : Token::Invalid, 1);
}

}  // namespace phorc::ffi
