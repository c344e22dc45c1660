// Statements that shape a file: namespaces, declare(), and declarations.

#include <cstdlib>
#include <string>

#include <algorithm>
#include "compiler/analysis/ascii.h"
#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "compiler/declarations/attributes.h"
#include "compiler/declarations/class.h"
#include "compiler/declarations/function.h"
#include "compiler/declarations/initializer.h"
#include "compiler/declarations/stub_tags.h"

namespace phorc::compiler {
namespace {

// Only declare() may come before it.
bool is_first_statement(const Node* root, const Node* statement) {
  for (const Node* other : *root) {
    if (other == statement) return true;
    if (!other->is(Kind::Declare)) return false;
  }
  return false;
}

bool follows_empty_statement(const Node* root, const Node* statement) {
  auto position = std::find(root->begin(), root->end(), statement) - root->begin();
  return root->integer != 0 && position + 1 >= root->integer;
}

uint32_t tick_interval(const Node* value) {
  if (value->is(Kind::Int)) return static_cast<uint32_t>(value->integer);
  if (value->is(Kind::Float)) return value->number < UINT32_MAX ? static_cast<uint32_t>(value->number) : 0;
  return static_cast<uint32_t>(std::strtoul(std::string(value->text).c_str(), nullptr, 10));
}

}  // namespace

void Generator::top_statement(Node* node) {
  if (context_.failed()) return;
  if (node->is(Kind::Block)) {
    for (Node* child : *node) top_statement(child);
    return;
  }
  if (node->is(Kind::Function)) {
    function_declaration(node, kHoisted);
    out_.line = node->end_line;
  } else if (node->is(Kind::Class)) {
    class_declaration(node, kHoisted);
    out_.line = node->end_line;
  } else {
    statement(node);
  }
  if (node->is(Kind::Namespace) || node->is(Kind::HaltCompiler)) return;
  if (context_.has_braced_namespaces && !context_.in_namespace)
    error("No code may exist outside of namespace {{}}");
}

void Generator::namespace_statement(Node* node) {
  bool is_braced = node->child(0) != nullptr;
  bool is_first = !context_.has_braced_namespaces && !context_.in_namespace;
  if (!is_first && is_braced != context_.has_braced_namespaces) {
    error("Cannot mix bracketed namespace declarations with unbracketed namespace declarations");
  } else if (is_braced && context_.in_namespace) {
    error("Namespace declarations cannot be nested");
  } else if (is_first && !is_first_statement(context_.root, node)) {
    error(
        "Namespace declaration statement has to be the very first statement or after any declare call in the "
        "script");
  } else if (same_name(node->text, "namespace")) {
    error("Cannot use '{}' as namespace name", node->text);
  }
  context_.names.enter_namespace(node->text);
  context_.in_namespace = true;
  if (!is_braced) return;
  context_.has_braced_namespaces = true;
  top_statement(node->child(0));
  context_.names.enter_namespace({});
  context_.in_namespace = false;
}

void Generator::declare_statement(Node* node) {
  uint32_t outer_ticks = context_.ticks;
  for (Node* directive : *node->child(0)) declare_directive(node, directive);
  if (node->child(1) == nullptr) return;
  statement(node->child(1));
  context_.ticks = outer_ticks;
}

void Generator::declare_directive(const Node* declare, Node* directive) {
  std::string_view name = directive->text;
  const Node* value = directive->child(0);
  bool is_scalar = value->is(Kind::Int) || value->is(Kind::Float) || value->is(Kind::String);
  if (same_name(name, "encoding")) {
    if (!is_first_statement(context_.root, declare)) {
      error("Encoding declaration pragma must be the very first statement in the script");
    }
  } else if (!is_scalar) {
    error("declare({}) value must be a literal", name);
  } else if (same_name(name, "ticks")) {
    context_.ticks = tick_interval(value);
  } else if (!same_name(name, "strict_types")) {
    context_.report(Severity::CompileWarning, out_.line, "Unsupported declare '{}'", name);
  } else if (!is_first_statement(context_.root, declare) || follows_empty_statement(context_.root, declare)) {
    error("strict_types declaration must be the very first statement in the script");
  } else if (declare->child(1) != nullptr) {
    error("strict_types declaration must not use block mode");
  } else if (!value->is(Kind::Int) || value->integer > 1) {
    error("strict_types declaration must have 0 or 1 as its value");
  } else if (value->integer == 1) {
    context_.strict_types = true;
  }
}

void Generator::constant_declaration(Node* node) {
  uint32_t line = out_.line;
  std::string_view text = node->text;
  Node* value = node->child(0);
  if (!context_.is_stub()) {
    check_constant_expression(context_, value, NewExpressions::Allowed, line);
    if (same_name(text, "true") || same_name(text, "false") || same_name(text, "null")) {
      error("Cannot redeclare constant '{}'", text);
    }
  }
  Operand name = string(context_.names.declare(ast::UseKind::Constant, text, line));
  if (context_.is_stub()) {
    context_.constants.push_back(
        {.name = name.index,
         .flags = stub_flags(context_, node),
         .line = node->line,
         .doc_comment = unit_.optional_string(node->doc_comment),
         .value = compiler::compile_initializer(context_, value, NewExpressions::Allowed, line)});
    return;
  }
  if (node->size() == 2) {
    auto attributes = compile_attributes(context_, node->child(1), AttributeTarget::Constant, line);
    context_.constants.push_back({.name = name.index,
                                  .flags = attribute_flags(context_, attributes, AttributeTarget::Constant),
                                  .line = line,
                                  .attributes = attributes});
  }
  Operand operand = constant_expression(value);
  out_.line = line;
  out_.emit({Opcode::DeclareConstant, name, operand});
}

void Generator::function_declaration(Node* node, uint32_t flags) {
  FunctionId id = declare_function(context_, node, flags);
  out_.line = node->line;
  if ((flags & kHoisted) == 0) out_.emit({Opcode::DeclareFunction, Operand::number(id)});
}

void Generator::class_declaration(Node* node, uint32_t flags) {
  ClassId id = declare_class(context_, node, flags);
  out_.line = node->line;
  out_.emit({Opcode::DeclareClass, Operand::number(id)});
}

}  // namespace phorc::compiler
