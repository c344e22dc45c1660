// The builder's part for syntax that not every language level has.

#include <string>

#include "parser/grammar/builder.h"
#include "parser/grammar/syntax_error.h"
#include "parser/language_level.h"

namespace phorc::parser {

using ast::Node;
namespace flag = ast::flag;

namespace {

constexpr std::pair<uint32_t, TokenKind> kModifiers[] = {
    {flag::kStatic, TokenKind::Static},
    {flag::kAbstract, TokenKind::Abstract},
    {flag::kFinal, TokenKind::Final},
    {flag::kReadonly, TokenKind::Readonly},
    {flag::kPublic, TokenKind::Public},
    {flag::kProtected, TokenKind::Protected},
    {flag::kPrivate, TokenKind::Private},
    {flag::kPublic << flag::kSetShift, TokenKind::PublicSet},
    {flag::kProtected << flag::kSetShift, TokenKind::ProtectedSet},
    {flag::kPrivate << flag::kSetShift, TokenKind::PrivateSet},
};

}  // namespace

void Builder::require(bool is_allowed, std::optional<TokenKind> unexpected,
                      std::optional<TokenKind> expected) {
  if (is_allowed) return;
  const Token& last = tokens_.last();
  reporter_.fail(syntax_error_message(unexpected.value_or(last.kind), last.text,
                                      expected ? std::span(&*expected, 1) : std::span<TokenKind>()),
                 current_line());
}

Node* Builder::with_child(Node* node, Node* child) {
  Node* children = list(Kind::List);
  for (Node* earlier : *node) append(children, earlier);
  node->children = append(children, child)->children;
  return node;
}

Node* Builder::dynamic_class_constant(Node* owner, Node* name) {
  require(since_83(), {}, TokenKind::OpenParen);
  return node(Kind::ClassConstant, {owner, name});
}

Node* Builder::keyword_call(const Terminal& keyword, Node* arguments) {
  Node* name = with_text(arena_.make(Kind::Name, keyword.line), token_info(keyword.kind).description);
  return node(Kind::Call, {flagged(name, std::to_underlying(ast::NameKind::FullyQualified)), arguments});
}

Node* Builder::exit(const Terminal& keyword, Node* arguments) {
  if (since_84()) return keyword_call(keyword, arguments);
  Node* status = arguments->size() == 0 ? nullptr : arguments->child(0);
  require(!arguments->is(Kind::CallableConvert) && !(status && status->is(Kind::Unpack)),
          TokenKind::Ellipsis);
  require(!status || !status->is(Kind::NamedArgument), TokenKind::Colon);
  require(arguments->size() <= 1, TokenKind::Comma);
  return node(Kind::Exit, {status});
}

Node* Builder::constants_with_attributes(Node* constants, Node* attributes) {
  require(since_85(), TokenKind::Const);
  for (Node* constant : *constants) with_child(constant, attributes);
  return constants;
}

void Builder::refuse_modifiers(uint32_t refused, std::string_view subject, uint32_t line) {
  for (auto [bit, token] : kModifiers) {
    if ((refused & bit) == 0) continue;
    return reporter_.fail("Cannot use the " + std::string(token_info(token).description) + " modifier on " +
                              std::string(subject),
                          line, DiagnosticKind::CompileError);
  }
}

uint32_t Builder::add_anonymous_modifier(uint32_t modifiers, uint32_t modifier) {
  require(since_83());
  refuse_modifiers(modifier & ~flag::kReadonly, "an anonymous class", current_line());
  return add_class_modifier(modifiers, modifier);
}

uint32_t Builder::add_parameter_modifier(uint32_t modifiers, uint32_t modifier) {
  uint32_t refused = modifier & (flag::kStatic | flag::kAbstract | (since_85() ? 0 : flag::kFinal));
  require(refused == 0 || since_83(), {}, TokenKind::Variable);
  refuse_modifiers(refused, "a parameter", current_line());
  return add_member_modifier(modifiers, modifier);
}

// At 8.2, the compiler reports these.
Node* Builder::checked_modifiers(Node* member) {
  if (!since_83()) return member;
  uint32_t flags = member->flags;
  if (member->is(Kind::ClassConstantGroup)) {
    refuse_modifiers(flags & ~(flag::kVisibilityMask | flag::kFinal), "a class constant", member->line);
  } else if (member->has(flag::kHook)) {
    refuse_modifiers(flags & ~flag::kFinal, "a property hook", member->line);
  } else if (member->is(Kind::Method)) {
    refuse_modifiers(flags & (flag::kReadonly | flag::kSetVisibilityMask), "a method", member->line);
  } else if (!since_84()) {
    refuse_modifiers(flags & (flag::kAbstract | flag::kFinal), "a property", member->line);
  }
  if (member->has(flag::kAbstract))
    refuse_modifiers(flags & flag::kFinal,
                     member->is(Kind::Method) ? "an abstract method" : "an abstract property", member->line);
  return member;
}

}  // namespace phorc::parser
