#include "parser/grammar/builder.h"

#include <string>

#include "parser/grammar/heredoc.h"
#include "parser/lexer/characters.h"

namespace phorc::parser {

using ast::Node;

uint32_t Builder::line_of(Children children) {
  for (const Node* child : children) {
    if (child != nullptr) return child->line;
  }
  return current_line();
}

Node* Builder::node(Kind kind, Children children) {
  return ended(arena_.make(kind, line_of(children), children));
}

Node* Builder::named(Kind kind, const Terminal& name, Children children) {
  Node* node = arena_.make(kind, name.line, children);
  return with_text(node, name.text().substr(name.kind == TokenKind::Variable ? 1 : 0));
}

Node* Builder::with_text(Node* node, std::string_view text) {
  node->text = arena_.copy(text);
  return node;
}

Node* Builder::list(Kind kind, Children items) {
  Node* list = arena_.make(kind, line_of(items));
  for (Node* item : items) arena_.append(list, item);
  return list;
}

Node* Builder::append(Node* list, Node* item) {
  arena_.append(list, item);
  return list;
}

// An empty statement is dropped. The block's `integer` is the position of the first one, from 1.
Node* Builder::append_statement(Node* block, Node* statement) {
  if (statement == nullptr && block->integer == 0) block->integer = static_cast<int64_t>(block->size()) + 1;
  return statement == nullptr ? block : append(block, statement);
}

Node* Builder::flagged(Node* node, uint32_t flags) {
  node->flags |= flags;
  return node;
}

Node* Builder::ended(Node* node) {
  node->end_line = current_line();
  return node;
}

Node* Builder::word(const Terminal& token) {
  return flagged(named(Kind::String, token), ast::flag::kBareWord);
}

Node* Builder::variable(const Terminal& token) {
  return node(Kind::Var, {word(token)});
}

Node* Builder::name(const Terminal& token) {
  Node* node = named(Kind::Name, token);
  if (token.kind == TokenKind::FullyQualifiedName || token.kind == TokenKind::RelativeName) {
    node->text.remove_prefix(node->text.find('\\') + 1);
    node->flags = std::to_underlying(token.kind == TokenKind::RelativeName ? ast::NameKind::Relative
                                                                           : ast::NameKind::FullyQualified);
  } else if (token.kind == TokenKind::Static) {
    node->text = "static";
  }
  return node;
}

Node* Builder::builtin_type(const Terminal& keyword) {
  Node* node = arena_.make(Kind::BuiltinType, keyword.line);
  node->text = token_info(keyword.kind).description;
  return node;
}

Terminal Builder::keyword_as_identifier(const Terminal& keyword) {
  if (keyword.text() == "<?=") reporter_.fail("Cannot use \"<?=\" as an identifier", current_line());
  result_.keywords_as_identifiers.push_back(tokens_.lexer().offset_of(keyword.start));
  return keyword;
}

// PHP joins literals while parsing, so `('A' . 'B')::f()` names a class and `assert()` shows 'AB'.
// Only short ones are joined here, or a long chain would take quadratic space.
Node* Builder::concat(Node* left, Node* right) {
  constexpr size_t kLongestJoined = 256;
  const auto is_literal = [](const Node* side) { return side->is(Kind::String) || side->is(Kind::Int); };
  if (!is_literal(left) || !is_literal(right) || left->text.size() + right->text.size() > kLongestJoined) {
    return binary(ast::BinaryOp::Concat, left, right);
  }
  const auto text_of = [](const Node* side) {
    return side->is(Kind::Int) ? std::to_string(side->integer) : std::string(side->text);
  };
  return with_text(arena_.make(Kind::String, left->line), text_of(left) + text_of(right));
}

Node* Builder::class_constant(Node* owner, const Terminal& name) {
  if (equals_lowercase(name.text(), "class")) return node(Kind::ClassName, {owner});
  return node(Kind::ClassConstant, {owner, word(name)});
}

// The grammar reads what follows a trailing comma, and the inside of `[]`, as one hole.
Node* Builder::array(Node* elements, ast::ArraySyntax syntax) {
  if (elements->children.back() == nullptr)
    elements->children = elements->children.first(elements->size() - 1);
  return flagged(elements, std::to_underlying(syntax));
}

Node* Builder::heredoc(const Terminal& opening, Node* parts, const Terminal& closing) {
  return finish_heredoc(opening, parts, closing.text(), arena_, reporter_);
}

Node* Builder::negative_offset(Node* offset) {
  if (offset->is(Kind::String)) return with_text(offset, '-' + std::string(offset->text));
  if (offset->integer == 0) return with_text(node(Kind::String), "-0");
  offset->integer = -offset->integer;
  return offset;
}

}  // namespace phorc::parser
