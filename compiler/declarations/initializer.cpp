#include "compiler/declarations/initializer.h"

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "parser/language_level.h"
#include "parser/print.h"

namespace phorc::compiler {
namespace {

void check_new(Context& context, Node* node, NewExpressions objects, uint32_t line) {
  Node* type = node->child(0);
  if (objects == NewExpressions::Refused) {
    context.error(line, "New expressions are not supported in this context");
  } else if (type->is(Kind::Class)) {
    context.error(line, "Cannot use anonymous class in constant expression");
  } else if (!type->is(Kind::Name)) {
    if (literal_kind(context, type) == LiteralKind::String) return;
    context.error(line, "Cannot use dynamic class name in constant expression");
  } else if (class_keyword(type) == ClassKeyword::Static) {
    context.error(line, "\"static\" is not allowed in compile-time constants");
  }
}

void check_closure(Context& context, const Node* node, uint32_t line) {
  if (!node->has(ast::flag::kStatic)) context.error(line, "Closures in constant expressions must be static");
  if (node->child(1) != nullptr) context.error(line, "Cannot use(...) variables in constant expression");
}

// `f(...)` or `A::f(...)`.
void check_callable(Context& context, const Node* node, uint32_t line) {
  const Node* first = node->child(0);
  bool is_named = first->is(Kind::Name) || first->is(Kind::String);
  if (!node->children.back()->is(Kind::CallableConvert)) {
    context.error(line, "Constant expression contains invalid operations");
  } else if (node->is(Kind::Call)) {
    if (!is_named) context.error(line, "Cannot use dynamic function name in constant expression");
  } else if (!is_named) {
    context.error(line, "Cannot use dynamic class name in constant expression");
  } else if (class_keyword(first) == ClassKeyword::Static) {
    context.error(line, "\"static\" is not allowed in compile-time constants");
  } else if (!node->child(1)->is(Kind::String)) {
    context.error(line, "Cannot use dynamic method name in constant expression");
  }
}

void check_class_member(Context& context, const Node* node, uint32_t line) {
  const Node* type = node->child(0);
  bool is_constant = node->is(Kind::ClassConstant);
  if (!type->is(Kind::Name) && !type->is(Kind::String)) {
    context.error(line, "{}",
                  is_constant
                      ? "Dynamic class names are not allowed in compile-time class constant references"
                      : "(expression)::class cannot be used in constant expressions");
  } else if (class_keyword(type) == ClassKeyword::Static) {
    if (!is_constant) context.check_class_keyword(ClassKeyword::Static, line);
    context.error(line, "{}",
                  is_constant ? "\"static::\" is not allowed in compile-time constants"
                              : "static::class cannot be used for compile-time class name resolution");
  }
}

// Rewrites the names in an expression to those that reflection shows.
void resolve_names(Context& context, Node* node) {
  if (node->is(Kind::Closure) || node->is(Kind::Call)) return;
  if ((node->is(Kind::ClassName) || node->is(Kind::MagicConstant)) &&
      literal_kind(context, node) == LiteralKind::String) {
    node->text = context.arena.copy(context.unit.text_of(fold(context, node)));
    node->kind = Kind::String;
    node->children = {};
  } else if (node->is(Kind::Constant)) {
    if (literal_kind(context, node)) return;
    Node* name = node->child(0);
    name->text = context.names.resolve_constant(name).name;
    name->flags = static_cast<uint32_t>(ast::NameKind::NotFullyQualified);
  } else if (node->is(Kind::ClassConstant) && node->child(0)->is(Kind::Name)) {
    Node* type = node->child(0);
    if (class_keyword(type) == ClassKeyword::None && context.names.resolve_class(type) != type->text)
      resolve_names(context, type);
  } else if (node->is(Kind::Name)) {
    if (class_keyword(node) != ClassKeyword::None) return;
    node->text = context.names.resolve_class(node);
    node->flags = static_cast<uint32_t>(ast::NameKind::FullyQualified);
  } else {
    for (Node* child : *node) {
      if (child != nullptr) resolve_names(context, child);
    }
  }
}

}  // namespace

void check_constant_expression(Context& context, Node* node, NewExpressions objects, uint32_t line) {
  if (node == nullptr || literal_kind(context, node)) return;
  if (since_85() && node->is(Kind::Closure)) return check_closure(context, node, line);
  if (since_85() && (node->is(Kind::Call) || node->is(Kind::StaticCall)))
    return check_callable(context, node, line);
  switch (node->kind) {
    case Kind::Cast:
      if (!since_85()) return context.error(line, "Constant expression contains invalid operations");
      if (node->as<ast::CastType>() == ast::CastType::Object && objects == NewExpressions::Refused)
        context.error(line, "Object casts are not supported in this context");
      break;
    case Kind::ClassConstant:
      check_constant_expression(context, node->child(1), objects, line);
      [[fallthrough]];
    case Kind::ClassName: return check_class_member(context, node, line);
    case Kind::New: check_new(context, node, objects, line); break;
    case Kind::ArgumentList:
      for (const Node* argument : *node) {
        if (!argument->is(Kind::Unpack)) continue;
        context.error(line, "Argument unpacking in constant expressions is not supported");
      }
      break;
    case Kind::Name:
    case Kind::Constant:
    case Kind::MagicConstant:
    case Kind::Array:
    case Kind::ArrayElement:
    case Kind::Unpack:
    case Kind::Dim:
    case Kind::Prop:
    case Kind::NullsafeProp:
    case Kind::NamedArgument:
    case Kind::Binary:
    case Kind::And:
    case Kind::Or:
    case Kind::Coalesce:
    case Kind::Conditional:
    case Kind::Unary: break;
    default: return context.error(line, "Constant expression contains invalid operations");
  }
  const Node* skipped = skipped_operand(context, node);
  for (Node* child : *node) {
    if (child != skipped) check_constant_expression(context, child, objects, line);
  }
}

Initializer compile_initializer(Context& context, Node* node, NewExpressions objects, uint32_t line) {
  if (node == nullptr) return {};
  if (context.is_stub() && node->is(Kind::Constant) && node->child(0)->text == "UNKNOWN") return {};
  LiteralId literal = fold(context, node);
  if (literal != kNone) return {.literal = literal};
  check_constant_expression(context, node, objects, line);
  if (context.failed()) return {};

  FunctionInfo function{
      .flags = kInitializer | context.file_flags(), .line = node->line, .end_line = node->line};
  Generator(context, function).compile_initializer(node);
  if (context.failed()) return {};
  auto id = static_cast<FunctionId>(context.unit.functions.size());
  context.unit.functions.push_back(function);
  resolve_names(context, node);
  return {.function = id, .source = context.unit.string(ast::print(node))};
}

bool fit_default(Context& context, TypeInfo type, Initializer& value) {
  if (!type.is_declared() || value.literal == kNone) return true;
  Literal literal = context.unit.literals[value.literal];
  if ((admitting_bits(literal) & type.bits) != 0) return true;
  if (literal.kind != LiteralKind::Int || (type.bits & kFloatBit) == 0) return false;
  value.literal = context.unit.number(static_cast<double>(static_cast<int64_t>(literal.bits)));
  return true;
}

}  // namespace phorc::compiler
