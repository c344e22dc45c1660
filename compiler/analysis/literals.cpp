#include "compiler/analysis/literals.h"

#include <string>

#include "compiler/analysis/arithmetic.h"
#include "compiler/analysis/ascii.h"

namespace phorc::compiler {
namespace {

using ast::Magic;
using MaybeKind = std::optional<LiteralKind>;

constexpr std::string_view kHaltOffset = "__COMPILER_HALT_OFFSET__";

std::string_view constant_name(Context& context, const Node* constant) {
  return context.names.resolve_constant(constant->child(0)).global();
}

MaybeKind constant_kind(Context& context, const Node* constant) {
  std::string_view name = constant_name(context, constant);
  if (same_name(name, "null")) return LiteralKind::Null;
  if (same_name(name, "true") || same_name(name, "false")) return LiteralKind::Bool;
  if (name == kHaltOffset && context.halt_offset != kNone) return LiteralKind::Int;
  return std::nullopt;
}

bool is_known_class_name(const Context& context, const Node* name) {
  if (!name->is(Kind::Name)) return false;
  const Scope& scope = context.scope;
  switch (class_keyword(name)) {
    case ClassKeyword::None: return true;
    case ClassKeyword::Self: return scope.is_known() && scope.type != nullptr;
    case ClassKeyword::Parent:
      return scope.is_known() && scope.type != nullptr && !scope.type->parent.empty();
    default: return false;
  }
}

// Whether appending after this key could run out of indexes.
bool is_near_last_index(Context& context, Node* key) {
  constexpr int64_t kHighIndex = int64_t{1} << 62;
  constexpr size_t kDigits = 19;
  LiteralId id = fold(context, key);
  const Literal& literal = context.unit.literals[id];
  if (literal.kind == LiteralKind::Int) return static_cast<int64_t>(literal.bits) >= kHighIndex;
  return literal.size == kDigits && context.unit.text_of(id).starts_with('9');
}

bool is_literal_array(Context& context, Node* array) {
  if (array->as<ast::ArraySyntax>() == ast::ArraySyntax::List) return false;
  bool appends = false;
  for (Node* element : *array) {
    if (element == nullptr || element->is(Kind::Unpack) || element->has(ast::flag::kByReference))
      return false;
    if (!literal_kind(context, element->child(0))) return false;
    if (element->child(1) == nullptr) {
      appends = true;
      continue;
    }
    MaybeKind key = literal_kind(context, element->child(1));
    if (key != LiteralKind::Int && key != LiteralKind::String) return false;
  }
  if (!appends) return true;
  for (Node* element : *array) {
    if (element->child(1) != nullptr && is_near_last_index(context, element->child(1))) return false;
  }
  return true;
}

bool is_literal_concatenation(Context& context, Node* node) {
  return node->is(Kind::Binary) && node->as<ast::BinaryOp>() == ast::BinaryOp::Concat &&
         literal_kind(context, node->child(1)) == LiteralKind::String &&
         literal_kind(context, node->child(0)) == LiteralKind::String;
}

// The answer is kept in the node, since it is asked for again at every level on the way down.
MaybeKind compound_kind(Context& context, Node* node) {
  bool is_array = node->is(Kind::Array);
  if (!node->has(mark::kLiteral | mark::kNotLiteral)) {
    if (!is_array && fold_arithmetic(context, node)) return literal_kind(context, node);
    bool is_literal = is_array ? is_literal_array(context, node) : is_literal_concatenation(context, node);
    node->flags |= is_literal ? mark::kLiteral : mark::kNotLiteral;
  }
  if (node->has(mark::kNotLiteral)) return std::nullopt;
  return is_array ? LiteralKind::Array : LiteralKind::String;
}

std::string_view directory_of(std::string_view path) {
  size_t slash = path.rfind('/');
  if (slash == std::string_view::npos) return ".";
  size_t last = path.find_last_not_of('/', slash);
  return last == std::string_view::npos ? "/" : path.substr(0, last + 1);
}

void append_magic(const Context& context, Magic magic, std::string& text) {
  const Scope& scope = context.scope;
  switch (magic) {
    case Magic::File: text += context.options.file_name; break;
    case Magic::Dir: text += directory_of(context.options.file_name); break;
    case Magic::Namespace: text += context.names.current_namespace(); break;
    case Magic::Function: text += scope.function_name; break;
    case Magic::Class:
    case Magic::Trait:
      if (scope.type != nullptr && scope.type->has(kTrait) == (magic == Magic::Trait))
        text += scope.type->name;
      break;
    case Magic::Method:
      if (scope.function != nullptr && scope.function->is(Kind::Method))
        text.append(scope.type->name) += "::";
      text += scope.function_name;
      break;
    case Magic::Property: text += scope.property; break;
    case Magic::Line: break;
  }
}

void append_string(Context& context, const Node* node, std::string& text) {
  if (node->is(Kind::String)) {
    text += node->text;
  } else if (node->is(Kind::MagicConstant)) {
    append_magic(context, node->as<Magic>(), text);
  } else if (node->is(Kind::Binary)) {
    append_string(context, node->child(0), text);
    append_string(context, node->child(1), text);
  } else if (ClassKeyword keyword = class_keyword(node->child(0)); keyword != ClassKeyword::None) {
    text += keyword == ClassKeyword::Self ? context.scope.type->name : context.scope.type->parent;
  } else {
    text += context.names.resolve_class(node->child(0));
  }
}

LiteralId fold_string(Context& context, const Node* node) {
  if (node->is(Kind::String)) return context.unit.string(node->text);
  std::string text;
  append_string(context, node, text);
  return context.unit.string(text);
}

LiteralId fold_number(Context& context, const Node* node) {
  if (node->is(Kind::MagicConstant)) return context.unit.integer(node->line);
  if (node->is(Kind::Constant)) return context.unit.integer(context.halt_offset);
  return node->is(Kind::Float) ? context.unit.number(node->number) : context.unit.integer(node->integer);
}

LiteralId fold_array(Context& context, const Node* array) {
  std::vector<LiteralId> pairs;
  pairs.reserve(array->size() * 2);
  for (Node* element : *array) {
    pairs.push_back(element->child(1) != nullptr ? fold(context, element->child(1)) : kNone);
    pairs.push_back(fold(context, element->child(0)));
  }
  return context.unit.array(pairs);
}

}  // namespace

MaybeKind literal_kind(Context& context, Node* node) {
  switch (node->kind) {
    case Kind::Int: return LiteralKind::Int;
    case Kind::Float: return LiteralKind::Float;
    case Kind::String: return LiteralKind::String;
    case Kind::Constant: return constant_kind(context, node);
    case Kind::Unary:
    case Kind::Array:
    case Kind::Binary: return compound_kind(context, node);
    case Kind::MagicConstant:
      if (node->as<Magic>() == Magic::Class && context.scope.is_trait()) return std::nullopt;
      return node->as<Magic>() == Magic::Line ? LiteralKind::Int : LiteralKind::String;
    case Kind::ClassName:
      return is_known_class_name(context, node->child(0)) ? MaybeKind(LiteralKind::String) : std::nullopt;
    default: return std::nullopt;
  }
}

LiteralId fold(Context& context, Node* node) {
  MaybeKind kind = literal_kind(context, node);
  if (!kind) return kNone;
  switch (*kind) {
    case LiteralKind::Null: return context.unit.null();
    case LiteralKind::Bool: return context.unit.boolean(same_name(constant_name(context, node), "true"));
    case LiteralKind::String: return fold_string(context, node);
    case LiteralKind::Array: return fold_array(context, node);
    default: return fold_number(context, node);
  }
}

const Node* skipped_operand(Context& context, const Node* node) {
  if (!node->is(Kind::And) && !node->is(Kind::Or) && !node->is(Kind::Coalesce) &&
      !node->is(Kind::Conditional)) {
    return nullptr;
  }
  LiteralId first = fold(context, node->child(0));
  if (first == kNone) return nullptr;
  bool is_true = context.unit.is_true(first);
  if (node->is(Kind::Conditional)) return node->child(is_true ? 2 : 1);
  bool decides = node->is(Kind::Coalesce) ? context.unit.literals[first].kind != LiteralKind::Null
                                          : is_true == node->is(Kind::Or);
  return decides ? node->child(1) : nullptr;
}

std::string_view type_name(LiteralKind kind) {
  static constexpr std::string_view kNames[] = {"null", "bool", "int", "float", "string", "array"};
  return kNames[static_cast<size_t>(kind)];
}

uint32_t admitting_bits(const Literal& literal) {
  static constexpr uint32_t kBits[] = {kNullBit, kBoolBit, kIntBit, kFloatBit, kStringBit, kArrayBit};
  if (literal.kind == LiteralKind::Bool) return kBoolBit | (literal.bits != 0 ? kTrueBit : kFalseBit);
  return kBits[static_cast<size_t>(literal.kind)];
}

}  // namespace phorc::compiler
