// The builder's part for declarations, with the few checks that PHP makes on them while parsing.

#include <string>

#include <cstdio>
#include "parser/grammar/builder.h"
#include "parser/language_level.h"
#include "parser/lexer/characters.h"

namespace phorc::parser {

using ast::Node;
namespace flag = ast::flag;

namespace {

std::string repeated_modifier_message(uint32_t modifier) {
  const auto message = [](const char* name) {
    return "Multiple " + std::string(name) + " modifiers are not allowed";
  };
  switch (modifier) {
    case flag::kAbstract: return message("abstract");
    case flag::kFinal: return message("final");
    case flag::kStatic: return message("static");
    case flag::kReadonly: return message("readonly");
    default: return message("access type");
  }
}

bool is_abstract_and_final(uint32_t modifiers) {
  return (modifiers & flag::kAbstract) != 0 && (modifiers & flag::kFinal) != 0;
}

size_t attributes_index(const Node& declaration) {
  if (declaration.is(ast::Kind::Parameter)) return 2;
  if (declaration.is(ast::Kind::ClassConstantGroup)) return 1;
  return declaration.is(ast::Kind::Class) ? 3 : declaration.size() - 1;
}

std::string_view without_leading_backslash(std::string_view name) {
  return name.substr(name.starts_with('\\') ? 1 : 0);
}

std::string unsupported_encoding(const Node* name) {
  std::string text;
  if (name->is(ast::Kind::Int)) text = std::to_string(name->integer);
  if (name->is(ast::Kind::Float)) {
    text.resize(32);
    text.resize(std::snprintf(text.data(), text.size(), "%.14G", name->number));
  }
  return "Unsupported encoding [" + text + "]";
}

}  // namespace

void Builder::compile_error(std::string message) {
  reporter_.fail(std::move(message), current_line(), DiagnosticKind::CompileError);
}

Terminal Builder::take_doc_comment() {
  const std::string_view text = tokens_.take_doc_comment();
  return {.start = text.data(), .length = static_cast<uint32_t>(text.size()), .kind = TokenKind::DocComment};
}

Node* Builder::documented(Node* node, const Terminal& doc_comment) {
  if (doc_comment.length != 0) node->doc_comment = arena_.copy(doc_comment.text());
  return node;
}

Node* Builder::declaration(Kind kind, const Terminal& keyword, std::string_view name,
                           const Terminal& doc_comment, uint32_t flags, Children children) {
  Node* node = with_text(arena_.make(kind, keyword.line, children), name);
  return ended(documented(flagged(node, flags), doc_comment));
}

Node* Builder::parameter(uint32_t flags, Node* type, const Terminal& name, const Terminal& doc_comment,
                         Node* value) {
  Node* node = named(Kind::Parameter, name, {type, value, nullptr});
  if (type != nullptr) node->line = type->line;
  return documented(flagged(node, flags), doc_comment);
}

Node* Builder::with_attributes(Node* declaration, Node* attributes) {
  declaration->children[attributes_index(*declaration)] = attributes;
  return declaration;
}

uint32_t Builder::public_by_default(uint32_t modifiers) {
  return (modifiers & flag::kVisibilityMask) == 0 ? modifiers | flag::kPublic : modifiers;
}

uint32_t Builder::add_class_modifier(uint32_t modifiers, uint32_t modifier) {
  if ((modifiers & modifier) != 0) compile_error(repeated_modifier_message(modifier));
  if (is_abstract_and_final(modifiers | modifier)) {
    compile_error("Cannot use the final modifier on an abstract class");
  }
  return modifiers | modifier;
}

uint32_t Builder::add_member_modifier(uint32_t modifiers, uint32_t modifier) {
  uint32_t rivals = modifier;
  for (uint32_t mask : {flag::kVisibilityMask, flag::kSetVisibilityMask})
    rivals |= (modifier & mask) != 0 ? mask : 0;
  if ((modifiers & rivals) != 0) compile_error(repeated_modifier_message(modifier));
  if (is_abstract_and_final(modifiers | modifier) && !since_83()) {
    compile_error("Cannot use the final modifier on an abstract class member");
  }
  return modifiers | modifier;
}

Node* Builder::use_element(const Terminal& name, Node* alias) {
  Node* node = named(Kind::UseElement, name, {alias});
  node->text = without_leading_backslash(node->text);
  return node;
}

Node* Builder::use_group(const Terminal& prefix, Node* elements) {
  elements->line = prefix.line;
  return with_text(elements, without_leading_backslash(prefix.text()));
}

Node* Builder::use_of_kind(Node* elements, uint32_t kind) {
  for (Node* element : *elements) element->flags = kind;
  return elements;
}

Node* Builder::checked_directives(Node* directives) {
  directives->kind = Kind::List;
  for (const Node* directive : *directives) {
    if (!equals_lowercase(directive->text, "encoding")) continue;
    const Node* value = directive->child(0);
    if (!value->is(Kind::String) && !value->is(Kind::Int) && !value->is(Kind::Float)) {
      compile_error("Encoding must be a literal");
    }
    // Whoever converted the source has checked the name.
    if (tokens_.is_multibyte() && value->is(Kind::String)) continue;
    reporter_.warn(
        tokens_.is_multibyte()
            ? unsupported_encoding(value)
            : "declare(encoding=...) ignored because Zend multibyte feature is turned off by settings",
        current_line());
  }
  return directives;
}

Node* Builder::halt_compiler() {
  Node* halt = node(Kind::HaltCompiler);
  halt->integer = static_cast<int64_t>(tokens_.lexer().offset());
  tokens_.lexer().skip_rest();
  return halt;
}

Node* Builder::misplaced_halt_compiler() {
  compile_error("__HALT_COMPILER() can only be used from the outermost scope");
  return nullptr;
}

}  // namespace phorc::parser
