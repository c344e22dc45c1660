#include "parser/grammar/syntax_error.h"
#include "parser/language_level.h"

namespace phorc::parser {

namespace {

constexpr size_t kMostAlternatives = 4;
constexpr size_t kExcerptLength = 30;

std::string in_quotes(std::string_view text) {
  return '"' + std::string(text) + '"';
}

bool is_quote(char c) {
  return c == '"' || c == '\'';
}

std::string excerpt(std::string_view text) {
  constexpr std::string_view kEllipsis = "...";
  text = text.substr(0, text.find('\n'));
  if (!text.empty() && is_quote(text.front())) text.remove_prefix(1);
  if (!text.empty() && is_quote(text.back())) text.remove_suffix(1);
  const bool is_long = text.size() > kExcerptLength + kEllipsis.size();
  if (is_long) text = text.substr(0, kExcerptLength);
  std::string shown(text.substr(0, text.find('\0')));
  if (is_long) shown += kEllipsis;
  return in_quotes(shown);
}

std::string hexadecimal(unsigned char byte) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  return {'0', 'x', kDigits[byte / 16], kDigits[byte % 16]};
}

std::string describe_unexpected(TokenKind kind, std::string_view text) {
  const TokenInfo& info = token_info(kind);
  if (kind == TokenKind::End) return std::string(info.description);
  if (kind == TokenKind::DoubleQuote) return "double-quote mark";
  if (kind == TokenKind::BadCharacter) return "character " + hexadecimal(text.front());
  if (kind == TokenKind::FloatCast && since_85()) return "token \"(float)\"";
  if (info.is_fixed) return "token " + in_quotes(info.description);
  if (kind == TokenKind::QuotedString && is_quote(text.front())) {
    return (text.front() == '"' ? "double-quoted string " : "single-quoted string ") + excerpt(text);
  }
  return std::string(info.description) + ' ' + excerpt(text);
}

std::string describe_expected(TokenKind kind) {
  const TokenInfo& info = token_info(kind);
  if (kind == TokenKind::Ampersand) return since_84() ? "token \"&\"" : "amp";
  return info.is_fixed ? in_quotes(info.description) : std::string(info.description);
}

}  // namespace

std::string syntax_error_message(TokenKind kind, std::string_view text, std::span<const TokenKind> expected) {
  std::string message = "syntax error, unexpected " + describe_unexpected(kind, text);
  if (expected.size() > kMostAlternatives) return message;
  std::string_view separator = ", expecting ";
  for (const TokenKind alternative : expected) {
    message += separator;
    message += describe_expected(alternative);
    separator = " or ";
  }
  return message;
}

}  // namespace phorc::parser
