#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <utility>

#include <optional>
#include "parser/ast.h"
#include "parser/grammar/reporter.h"
#include "parser/grammar/token_reader.h"
#include "parser/parser.h"

namespace phorc::parser {

// What the grammar's actions call to make the tree.
class Builder {
 public:
  using Node = ast::Node;
  using Kind = ast::Kind;
  using Children = std::initializer_list<Node*>;

  Builder(TokenReader& tokens, Reporter& reporter, ParseResult& result)
      : tokens_(tokens), reporter_(reporter), result_(result), arena_(result.arena) {}

  // A node takes the line of its first child that is present, or else the lexer's.
  Node* node(Kind kind, Children children = {});

  template <typename Flags>
  Node* node(Kind kind, Flags flags, Children children) {
    return flagged(node(kind, children), static_cast<uint32_t>(flags));
  }

  // A node that takes its text and line from `name`, without the `$` of a variable.
  Node* named(Kind kind, const Terminal& name, Children children = {});

  // A node that `append` can extend.
  Node* list(Kind kind, Children items = {});
  Node* append(Node* list, Node* item);
  Node* append_statement(Node* block, Node* statement);

  static Node* flagged(Node* node, uint32_t flags);
  Node* ended(Node* node);

  Node* word(const Terminal& token);
  Node* variable(const Terminal& token);
  Node* name(const Terminal& token);
  Node* builtin_type(const Terminal& keyword);
  Terminal keyword_as_identifier(const Terminal& keyword);

  Node* binary(ast::BinaryOp op, Node* left, Node* right) { return node(Kind::Binary, op, {left, right}); }
  Node* compound(ast::BinaryOp op, Node* left, Node* right) {
    return node(Kind::AssignOp, op, {left, right});
  }
  Node* concat(Node* left, Node* right);
  Node* magic(ast::Magic constant) { return node(Kind::MagicConstant, constant, {}); }
  Node* class_constant(Node* owner, const Terminal& name);
  static Node* array(Node* elements, ast::ArraySyntax syntax);
  Node* heredoc(const Terminal& opening, Node* parts, const Terminal& closing);
  Node* negative_offset(Node* offset);

  // In declarations.cpp.
  Terminal take_doc_comment();
  Node* documented(Node* node, const Terminal& doc_comment);
  Node* declaration(Kind kind, const Terminal& keyword, std::string_view name, const Terminal& doc_comment,
                    uint32_t flags, Children children);
  Node* parameter(uint32_t flags, Node* type, const Terminal& name, const Terminal& doc_comment, Node* value);
  static Node* with_attributes(Node* declaration, Node* attributes);
  static uint32_t public_by_default(uint32_t modifiers);
  uint32_t add_class_modifier(uint32_t modifiers, uint32_t modifier);
  uint32_t add_member_modifier(uint32_t modifiers, uint32_t modifier);
  Node* with_text(Node* node, std::string_view text);
  Node* use_element(const Terminal& name, Node* alias);
  Node* use_group(const Terminal& prefix, Node* elements);
  static Node* use_of_kind(Node* elements, uint32_t kind);
  Node* checked_directives(Node* directives);
  Node* halt_compiler();
  Node* misplaced_halt_compiler();

  // In levels.cpp: syntax that not every language level has.
  // Fails with a syntax error at `unexpected`, or else at the last token read.
  void require(bool is_allowed, std::optional<TokenKind> unexpected = {},
               std::optional<TokenKind> expected = {});
  Node* with_child(Node* node, Node* child);
  Node* dynamic_class_constant(Node* owner, Node* name);
  Node* keyword_call(const Terminal& keyword, Node* arguments);
  Node* exit(const Terminal& keyword, Node* arguments);
  Node* constants_with_attributes(Node* constants, Node* attributes);
  uint32_t add_anonymous_modifier(uint32_t modifiers, uint32_t modifier);
  uint32_t add_parameter_modifier(uint32_t modifiers, uint32_t modifier);
  Node* checked_modifiers(Node* member);

  void finish(Node* root) { result_.root = ended(root); }

 private:
  uint32_t current_line() { return tokens_.lexer().line(); }
  uint32_t line_of(Children children);
  void compile_error(std::string message);
  void refuse_modifiers(uint32_t refused, std::string_view subject, uint32_t line);

  TokenReader& tokens_;
  Reporter& reporter_;
  ParseResult& result_;
  ast::Arena& arena_;
};

}  // namespace phorc::parser
