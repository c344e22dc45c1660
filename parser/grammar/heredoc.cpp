#include "parser/grammar/heredoc.h"

#include <algorithm>
#include <string>

#include "parser/grammar/escapes.h"
#include "parser/lexer/characters.h"

namespace phorc::parser {

namespace {

using ast::Kind;
using ast::Node;

constexpr const char* kMixedIndentation = "Invalid indentation - tabs and spaces cannot be mixed";

std::string too_little_indentation(std::string_view indentation) {
  return "Invalid body indentation level (expecting an indentation level of at least " +
         std::to_string(indentation.size()) + ")";
}

// With its line break, if it has one.
std::string_view first_line(std::string_view text) {
  const size_t newline = text.find_first_of("\r\n");
  if (newline == std::string_view::npos) return text;
  return text.substr(0, newline + (text.substr(newline).starts_with("\r\n") ? 2 : 1));
}

// A blank line may have less than the full indentation.
std::string_view dedent_line(std::string_view text, std::string_view indentation, uint32_t line,
                             Reporter& reporter) {
  for (const char expected : indentation) {
    if (!text.empty() && is_newline(text.front())) break;
    if (text.empty() || !is_blank(text.front())) {
      reporter.fail(too_little_indentation(indentation), line);
      break;
    }
    if (text.front() != expected) reporter.fail(kMixedIndentation, line);
    text.remove_prefix(1);
  }
  return text;
}

// The last part ends with the line break before the closing token, which is not part of the value.
std::string dedent(const Node& part, std::string_view indentation, bool is_first, bool is_last,
                   Reporter& reporter) {
  std::string out;
  std::string_view rest = part.text;
  bool at_line_start = is_first;
  for (uint32_t line = part.line; !rest.empty() || (at_line_start && !is_last); ++line) {
    std::string_view text = first_line(rest);
    rest.remove_prefix(text.size());
    const bool ends_line = !text.empty() && is_newline(text.back());
    if (at_line_start) text = dedent_line(text, indentation, line, reporter);
    if (is_last && rest.empty()) text = text.substr(0, text.find_first_of("\r\n"));
    out += text;
    at_line_start = ends_line;
  }
  return out;
}

}  // namespace

Node* finish_heredoc(const Terminal& opening, Node* parts, std::string_view closing, ast::Arena& arena,
                     Reporter& reporter) {
  const bool is_nowdoc = opening.text().contains('\'');
  const std::string_view indentation = closing.substr(0, closing.find_first_not_of(" \t"));
  if (indentation.contains(' ') && indentation.contains('\t')) {
    reporter.fail(kMixedIndentation, parts->size() == 0 ? parts->line : parts->children.back()->line);
  }
  if (parts->size() == 0) return arena.make(Kind::String, parts->line);
  if (!parts->child(0)->is(Kind::String) && !indentation.empty()) {
    reporter.fail(too_little_indentation(indentation), opening.line);
  }

  for (Node* part : *parts) {
    if (!part->is(Kind::String)) continue;
    const std::string text =
        dedent(*part, indentation, part == parts->children.front(), part == parts->children.back(), reporter);
    part->text = arena.copy(is_nowdoc ? text : decode_escapes(text, '\0', part->line, reporter));
  }
  if (parts->size() == 1) return parts->child(0);

  const auto removed = std::ranges::remove_if(
      parts->children, [](const Node* part) { return part->is(Kind::String) && part->text.empty(); });
  parts->children = parts->children.first(parts->size() - removed.size());
  return parts;
}

}  // namespace phorc::parser
