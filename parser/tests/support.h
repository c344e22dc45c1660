#pragma once

#include <string>
#include <string_view>

#include "parser/dump.h"
#include "parser/parser.h"
#include "parser/print.h"

namespace phorc::parser::testing {

inline ParseResult parse_code(std::string_view code) {
  return parse(code, {.start_in_php = true});
}

// "message @line", or "ok".
inline std::string error_of(std::string_view code) {
  const ParseResult result = parse_code(code);
  return result.error ? result.error->message + " @" + std::to_string(result.error->line) : "ok";
}

// Applies `describe` to an expression's tree, or gives the error.
inline std::string describe_expression(const std::string& code, auto describe) {
  const ParseResult result = parse_code(code + ";");
  return result.error ? result.error->message : std::string(describe(result.root->child(0)->child(0)));
}

inline std::string printed(const std::string& code) {
  return describe_expression(code, [](const ast::Node* node) { return ast::print(node); });
}

inline std::string dumped(const std::string& code) {
  return describe_expression(code, ast::dump);
}

inline std::string text_of(const std::string& code) {
  return describe_expression(code, [](const ast::Node* node) { return node->text; });
}

}  // namespace phorc::parser::testing
