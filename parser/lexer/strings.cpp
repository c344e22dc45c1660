// The lexer's scanning of quoted strings and heredocs.

#include <algorithm>

#include "parser/lexer/characters.h"
#include "parser/lexer/lexer.h"

namespace phorc::parser {

namespace {

bool starts_interpolation(const char* position) {
  if (position[0] == '$') return is_label_start(position[1]) || position[1] == '{';
  return position[0] == '{' && position[1] == '$';
}

const char* skip_blanks(const char* position) {
  while (is_blank(*position)) ++position;
  return position;
}

}  // namespace

Token Lexer::scan_single_quoted(const char* body) {
  for (const char* position = body; position != limit_; ++position) {
    if (*position == '\'') return emit_multiline(TokenKind::QuotedString, position + 1);
    if (*position == '\\' && position + 1 != limit_) ++position;
  }
  return emit(TokenKind::StringContent, limit_);
}

const char* Lexer::find_quoted_content_end(const char* position, char quote) const {
  for (; position != limit_ && *position != quote && !starts_interpolation(position); ++position) {
    if (*position == '\\' && position + 1 != limit_) ++position;
  }
  return position;
}

Token Lexer::scan_double_quoted(const char* body) {
  const char* end = find_quoted_content_end(body, '"');
  if (*end == '"') return emit_multiline(TokenKind::QuotedString, end + 1);
  return emit_and_switch(TokenKind::DoubleQuote, body, Mode::DoubleQuotes);
}

Token Lexer::scan_string_content() {
  if (mode_ == Mode::Heredoc) return scan_heredoc_content();
  const bool in_quotes = mode_ == Mode::DoubleQuotes;
  const char quote = in_quotes ? '"' : '`';
  if (*cursor_ == quote) {
    return emit_and_switch(in_quotes ? TokenKind::DoubleQuote : TokenKind::Backtick, cursor_ + 1, Mode::Php);
  }
  return emit_multiline(TokenKind::StringContent, find_quoted_content_end(cursor_, quote));
}

Token Lexer::start_heredoc(const char* body) {
  const char* label = std::find_if(cursor_ + 3, body, is_label_start);
  heredoc_labels_.emplace_back(label, std::find_if_not(label, body, is_label_part));
  if (closes_heredoc(body)) {
    mode_ = Mode::HeredocEnd;
  } else {
    mode_ = label[-1] == '\'' ? Mode::Nowdoc : Mode::Heredoc;
  }
  return emit_multiline(TokenKind::HeredocStart, body);
}

// As in PHP, a label that is the very end of the source closes nothing.
bool Lexer::closes_heredoc(const char* line_start) const {
  const std::string_view label = heredoc_labels_.back();
  const std::string_view rest(skip_blanks(line_start), limit_);
  return rest.size() > label.size() && rest.starts_with(label) && !is_label_part(rest[label.size()]);
}

Token Lexer::scan_heredoc_content() {
  const bool interpolates = mode_ == Mode::Heredoc;
  const char* position = cursor_;
  while (position != limit_ && !(interpolates && starts_interpolation(position))) {
    const char c = *position++;
    if (c == '\\' && interpolates && position != limit_ && !is_newline(*position)) ++position;
    if (!is_newline(c) || !closes_heredoc(position)) continue;
    mode_ = Mode::HeredocEnd;
    const Token token = emit_multiline(TokenKind::StringContent, position);
    --reported_line_;
    return token;
  }
  return emit_multiline(TokenKind::StringContent, position);
}

Token Lexer::end_heredoc() {
  const char* end = skip_blanks(cursor_) + heredoc_labels_.back().size();
  heredoc_labels_.pop_back();
  return emit_and_switch(TokenKind::HeredocEnd, end, Mode::Php);
}

}  // namespace phorc::parser
