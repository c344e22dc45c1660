#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "parser/lexer/token.h"
#include "parser/options.h"

namespace phorc::parser {

// Splits source into tokens, whitespace, comments and tags included, so that their texts add up to
// the source. It never fails: judging and decoding the tokens is the parser's job.
class Lexer {
 public:
  enum class Mode : uint8_t {
    Html,
    Php,
    PropertyName,  // after `->`, where keywords are plain identifiers
    DoubleQuotes,
    Backticks,
    Heredoc,
    Nowdoc,
    HeredocEnd,
    VariableName,  // after "${"
    Offset,        // within the brackets of "$a[0]"
  };

  // Keeps a copy of the source, which the tokens refer to.
  explicit Lexer(std::string_view source, const Options& options = {});
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  // After the last token, returns TokenKind::End forever.
  Token next();

  // How the next token will be read.
  [[nodiscard]] Mode mode() const { return mode_; }

  // The line that PHP reports after the last token: generally the one where that token ends.
  [[nodiscard]] uint32_t line() const { return reported_line_; }

  [[nodiscard]] size_t offset() const { return offset_of(cursor_); }
  [[nodiscard]] size_t offset_of(const char* position) const { return position - source_.data(); }

  // Gives up the rest of the source, as `__halt_compiler();` requires, and returns it.
  std::string_view skip_rest();

 private:
  // In rules.re.
  Token scan_php();
  Token scan_property_name();
  Token scan_offset();
  Token scan_interpolated();

  // In lexer.cpp.
  Token scan_html();
  Token scan_line_comment();
  Token scan_block_comment();
  Token scan_variable_name();
  Token close_tag(const char* end);
  [[nodiscard]] Token integer(const char* end);
  [[nodiscard]] size_t open_tag_length(const char* position) const;

  // In strings.cpp.
  Token scan_single_quoted(const char* body);
  Token scan_double_quoted(const char* body);
  Token scan_string_content();
  Token start_heredoc(const char* body);
  Token scan_heredoc_content();
  Token end_heredoc();
  [[nodiscard]] const char* find_quoted_content_end(const char* position, char quote) const;
  [[nodiscard]] bool closes_heredoc(const char* line_start) const;

  Token emit(TokenKind kind, const char* end) {
    const Token token{kind, line_, {cursor_, static_cast<size_t>(end - cursor_)}};
    cursor_ = end;
    reported_line_ = line_;
    return token;
  }

  Token emit_multiline(TokenKind kind, const char* end);
  Token emit_and_switch(TokenKind kind, const char* end, Mode mode);
  Token emit_and_push(TokenKind kind, const char* end, Mode mode);
  Token emit_and_pop(TokenKind kind, const char* end);
  void pop_mode();

  std::string source_;  // its terminating NUL makes one byte of lookahead always safe
  const char* cursor_;
  const char* limit_;
  uint32_t line_ = 1;
  uint32_t reported_line_ = 1;
  bool short_open_tag_;
  Mode mode_;
  std::vector<Mode> outer_modes_;
  std::vector<std::string_view> heredoc_labels_;
};

}  // namespace phorc::parser
