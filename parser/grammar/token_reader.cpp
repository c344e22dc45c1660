#include "parser/grammar/token_reader.h"

#include <algorithm>

#include "parser/grammar/escapes.h"
#include "parser/language_level.h"
#include "parser/lexer/characters.h"
#include "parser/lexer/numbers.h"

namespace phorc::parser {

using ast::Kind;
using ast::Node;

namespace {

TokenKind kind_in_grammar(TokenKind kind) {
  if (kind == TokenKind::OpenTagWithEcho) return TokenKind::Echo;
  return kind == TokenKind::CloseTag ? TokenKind::Semicolon : kind;
}

bool is_real_cast(const Token& token) {
  return token.kind == TokenKind::FloatCast && token.text.find_first_of("rR") != std::string_view::npos;
}

// Empty for any token but a cast that has a shorter spelling.
std::string cast_deprecation(const Token& token) {
  if (token.kind < TokenKind::IntCast || token.kind > TokenKind::BoolCast) return {};
  constexpr std::string_view kSpellings[][2] = {
      {"integer", "int"}, {"double", "float"}, {"boolean", "bool"}, {"binary", "string"}};
  std::string_view word = token.text.substr(token.text.find_first_not_of("( \t"));
  for (auto [written, canonical] : kSpellings) {
    if (!equals_lowercase(word.substr(0, written.size()), written)) continue;
    return "Non-canonical cast (" + std::string(written) + ") is deprecated, use the (" +
           std::string(canonical) + ") cast instead";
  }
  return {};
}

}  // namespace

Terminal TokenReader::next() {
  for (;;) {
    const Lexer::Mode mode = lexer_.mode();
    const Token token = lexer_.next();
    if (skip(token)) continue;
    if (mode != Lexer::Mode::Offset || token.kind == TokenKind::End) track_brackets(token);
    if (token.kind == TokenKind::CloseBrace) doc_comment_ = {};
    if (is_real_cast(token))
      reporter_.fail("The (real) cast has been removed, use (float) instead", token.line);
    if (std::string message = since_85() ? cast_deprecation(token) : ""; !message.empty())
      reporter_.warn(std::move(message), token.line, DiagnosticKind::Deprecated);
    last_ = token;
    return {.start = token.text.data(),
            .length = static_cast<uint32_t>(token.text.size()),
            .line = token.line,
            .literal = decode(token, mode),
            .kind = kind_in_grammar(token.kind)};
  }
}

bool TokenReader::skip(const Token& token) {
  switch (token.kind) {
    case TokenKind::DocComment: doc_comment_ = token.text; [[fallthrough]];
    case TokenKind::Comment:
      if (token.text.starts_with("/*") && !token.text.substr(2).ends_with("*/")) {
        reporter_.fail("Unterminated comment starting line " + std::to_string(token.line), token.line);
      }
      return true;
    case TokenKind::Whitespace:
    case TokenKind::OpenTag: return true;
    default: return false;
  }
}

void TokenReader::track_brackets(const Token& token) {
  switch (token.kind) {
    case TokenKind::OpenParen: brackets_.open('(', token.line); break;
    case TokenKind::OpenBracket:
    case TokenKind::OpenAttribute: brackets_.open('[', token.line); break;
    case TokenKind::OpenBrace:
    case TokenKind::DollarBrace:
    case TokenKind::BraceDollar: brackets_.open('{', token.line); break;
    case TokenKind::CloseParen: brackets_.close('(', ')', token.line, reporter_); break;
    case TokenKind::CloseBracket: brackets_.close('[', ']', token.line, reporter_); break;
    case TokenKind::CloseBrace: brackets_.close('{', '}', token.line, reporter_); break;
    case TokenKind::End: brackets_.finish(token.line, reporter_); break;
    default: break;
  }
}

Node* TokenReader::decode(const Token& token, Lexer::Mode mode) {
  switch (token.kind) {
    case TokenKind::Integer:
    case TokenKind::Float: return decode_number(token);
    case TokenKind::OffsetNumber: return decode_offset_number(token);
    case TokenKind::QuotedString: return decode_quoted_string(token);
    case TokenKind::StringContent: return decode_string_content(token, mode);
    case TokenKind::InlineHtml: return make_string(token.text, token.line);
    default: return nullptr;
  }
}

Node* TokenReader::decode_number(const Token& token) {
  if (is_invalid_octal(token.text)) reporter_.fail("Invalid numeric literal", token.line);
  if (token.kind == TokenKind::Float) {
    Node* node = arena_.make(Kind::Float, token.line);
    node->number = float_value(token.text);
    return node;
  }
  Node* node = arena_.make(Kind::Int, token.line);
  node->integer = integer_value(token.text).value_or(0);
  return node;
}

// Within a string, only a canonical decimal offset is an integer.
Node* TokenReader::decode_offset_number(const Token& token) {
  const std::string_view text = token.text;
  const bool is_canonical = std::ranges::all_of(text, is_digit) && (text.size() == 1 || text.front() != '0');
  return is_canonical && integer_value(text) ? decode_number(token) : make_string(text, token.line);
}

Node* TokenReader::decode_quoted_string(const Token& token) {
  const char quote = token.text.back();
  std::string_view body = token.text.substr(token.text.front() == quote ? 1 : 2);
  body.remove_suffix(1);
  if (!body.contains('\\')) return make_string(body, token.line);
  if (quote == '\'') return make_string(decode_single_quoted(body), token.line);
  return make_string(decode_escapes(body, quote, token.line, reporter_), token.line);
}

Node* TokenReader::decode_string_content(const Token& token, Lexer::Mode mode) {
  if (mode != Lexer::Mode::DoubleQuotes && mode != Lexer::Mode::Backticks) {
    // Left raw for finish_heredoc().
    Node* node = arena_.make(Kind::String, token.line);
    node->text = token.text;
    return node;
  }
  const char quote = mode == Lexer::Mode::DoubleQuotes ? '"' : '`';
  return make_string(decode_escapes(token.text, quote, token.line, reporter_), token.line);
}

Node* TokenReader::make_string(std::string_view text, uint32_t line) {
  Node* node = arena_.make(Kind::String, line);
  node->text = arena_.copy(text);
  return node;
}

}  // namespace phorc::parser
