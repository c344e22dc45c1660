#pragma once

#include <cstdint>
#include <string_view>
#include <utility>

#include "parser/arena.h"
#include "parser/grammar/brackets.h"
#include "parser/grammar/reporter.h"
#include "parser/lexer/lexer.h"

namespace phorc::parser {

// A token as the grammar's actions see it. Trivial, because it lives in the parser stack's union.
struct Terminal {
  const char* start;
  uint32_t length;
  uint32_t line;
  ast::Node* literal;  // the value of a number, a string or inline HTML
  TokenKind kind;

  [[nodiscard]] std::string_view text() const { return {start, length}; }
};

// Feeds the grammar: drops what it does not need, decodes literals and reports malformed tokens.
class TokenReader {
 public:
  TokenReader(std::string_view source, const Options& options, ast::Arena& arena, Reporter& reporter)
      : lexer_(source, options), arena_(arena), reporter_(reporter), is_multibyte_(options.multibyte) {}

  Terminal next();
  [[nodiscard]] const Token& last() const { return last_; }

  // The latest doc comment that no declaration has taken and no `}` has followed.
  std::string_view take_doc_comment() { return std::exchange(doc_comment_, {}); }

  Lexer& lexer() { return lexer_; }
  [[nodiscard]] bool is_multibyte() const { return is_multibyte_; }

 private:
  bool skip(const Token& token);
  void track_brackets(const Token& token);
  ast::Node* decode(const Token& token, Lexer::Mode mode);
  ast::Node* decode_number(const Token& token);
  ast::Node* decode_offset_number(const Token& token);
  ast::Node* decode_quoted_string(const Token& token);
  ast::Node* decode_string_content(const Token& token, Lexer::Mode mode);
  ast::Node* make_string(std::string_view text, uint32_t line);

  Lexer lexer_;
  ast::Arena& arena_;
  Reporter& reporter_;
  bool is_multibyte_;
  Brackets brackets_;
  std::string_view doc_comment_;
  Token last_;
};

}  // namespace phorc::parser
