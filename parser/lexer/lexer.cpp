#include "parser/lexer/lexer.h"

#include <algorithm>
#include <utility>

#include "parser/lexer/characters.h"
#include "parser/lexer/numbers.h"

namespace phorc::parser {

Lexer::Lexer(std::string_view source, const Options& options)
    : source_(source),
      cursor_(source_.data()),
      limit_(source_.data() + source_.size()),
      short_open_tag_(options.short_open_tag),
      mode_(options.start_in_php ? Mode::Php : Mode::Html) {
  if (!options.skip_shebang || !source.starts_with("#!")) return;
  size_t newline = source.find('\n');
  if (newline == std::string_view::npos) newline = source.rfind('\r');
  if (newline == std::string_view::npos) return;
  cursor_ += newline + 1;
  reported_line_ = line_ = 2;
}

Token Lexer::next() {
  if (cursor_ == limit_) return emit(TokenKind::End, limit_);
  switch (mode_) {
    case Mode::Php: return scan_php();
    case Mode::Html: return scan_html();
    case Mode::PropertyName: return scan_property_name();
    case Mode::DoubleQuotes:
    case Mode::Backticks:
    case Mode::Heredoc: return scan_interpolated();
    case Mode::Nowdoc: return scan_heredoc_content();
    case Mode::HeredocEnd: return end_heredoc();
    case Mode::VariableName: return scan_variable_name();
    case Mode::Offset: return scan_offset();
  }
  std::unreachable();
}

std::string_view Lexer::skip_rest() {
  const std::string_view rest(cursor_, limit_);
  cursor_ = limit_;
  return rest;
}

// Zero when no opening tag starts at `position`. `<?php` takes one whitespace character with it.
size_t Lexer::open_tag_length(const char* position) const {
  const std::string_view rest(position, limit_);
  if (!rest.starts_with("<?")) return 0;
  if (rest.starts_with("<?=")) return 3;
  if (equals_lowercase(rest.substr(2, 3), "php")) {
    const std::string_view after = rest.substr(5);
    if (after.empty()) return 5;
    if (after.starts_with("\r\n")) return 7;
    if (is_blank(after.front()) || is_newline(after.front())) return 6;
  }
  return short_open_tag_ ? 2 : 0;
}

Token Lexer::scan_html() {
  if (const size_t length = open_tag_length(cursor_)) {
    mode_ = Mode::Php;
    return emit_multiline(length == 3 ? TokenKind::OpenTagWithEcho : TokenKind::OpenTag, cursor_ + length);
  }
  const char* end = std::find(cursor_, limit_, '<');
  while (end != limit_ && open_tag_length(end) == 0) end = std::find(end + 1, limit_, '<');
  return emit_multiline(TokenKind::InlineHtml, end);
}

Token Lexer::close_tag(const char* end) {
  mode_ = Mode::Html;
  const Token token = emit_multiline(TokenKind::CloseTag, end);
  reported_line_ = token.line;
  return token;
}

Token Lexer::scan_line_comment() {
  const char* end = cursor_;
  while (end != limit_ && !is_newline(*end) && (end[0] != '?' || end[1] != '>')) ++end;
  return emit(TokenKind::Comment, end);
}

Token Lexer::scan_block_comment() {
  const std::string_view rest(cursor_, limit_);
  const bool is_doc = rest.starts_with("/**") && (is_blank(cursor_[3]) || is_newline(cursor_[3]));
  const size_t close = rest.find("*/", 2);
  const char* end = close == std::string_view::npos ? limit_ : cursor_ + close + 2;
  return emit_multiline(is_doc ? TokenKind::DocComment : TokenKind::Comment, end);
}

Token Lexer::scan_variable_name() {
  mode_ = Mode::Php;
  if (is_label_start(*cursor_)) {
    const char* end = std::find_if_not(cursor_, limit_, is_label_part);
    if (*end == '[' || *end == '}') return emit(TokenKind::VariableName, end);
  }
  return scan_php();
}

Token Lexer::integer(const char* end) {
  constexpr ptrdiff_t kLongestSafeLiteral = 17;
  const bool fits = end - cursor_ <= kLongestSafeLiteral || integer_value({cursor_, end}).has_value();
  return emit(fits ? TokenKind::Integer : TokenKind::Float, end);
}

Token Lexer::emit_multiline(TokenKind kind, const char* end) {
  const Token token = emit(kind, end);
  line_ += count_newlines(token.text);
  reported_line_ = line_;
  return token;
}

Token Lexer::emit_and_switch(TokenKind kind, const char* end, Mode mode) {
  mode_ = mode;
  return emit(kind, end);
}

Token Lexer::emit_and_push(TokenKind kind, const char* end, Mode mode) {
  outer_modes_.push_back(mode_);
  return emit_and_switch(kind, end, mode);
}

Token Lexer::emit_and_pop(TokenKind kind, const char* end) {
  pop_mode();
  return emit(kind, end);
}

void Lexer::pop_mode() {
  if (outer_modes_.empty()) return;
  mode_ = outer_modes_.back();
  outer_modes_.pop_back();
}

}  // namespace phorc::parser
