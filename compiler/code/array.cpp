// Array literals that are built at run time.

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

// A longer list is built an element at a time, to keep frames small.
constexpr size_t kMaxListRegisters = 32;

bool is_plain_list(const Node* array) {
  for (const Node* element : *array) {
    if (element->is(Kind::Unpack) || element->has(ast::flag::kByReference) || element->child(1) != nullptr) {
      return false;
    }
  }
  return true;
}

bool has_string_key(Context& context, const Node* array) {
  for (const Node* element : *array) {
    if (element->is(Kind::Unpack) || element->child(1) == nullptr) continue;
    if (literal_kind(context, element->child(1)) == LiteralKind::String) return true;
  }
  return false;
}

bool has_only_literals(Context& context, const Node* array) {
  for (const Node* element : *array) {
    for (Node* part : *element) {
      if (part != nullptr && !literal_kind(context, part)) return false;
    }
  }
  return true;
}

}  // namespace

void Generator::check_array(Node* node) {
  if (node->as<ast::ArraySyntax>() == ast::ArraySyntax::List)
    error("Cannot use list() as standalone expression");
  uint32_t line = out_.line;
  for (const Node* element : *node) {
    if (element == nullptr) return context_.error(line, "Cannot use empty array elements in arrays");
    line = element->line;
  }
  if (!has_only_literals(context_, node)) return;
  for (const Node* element : *node) {
    if (element->is(Kind::Unpack)) {
      if (literal_kind(context_, element->child(0)) == LiteralKind::Array) continue;
      error("Only arrays and Traversables can be unpacked");
    } else if (element->child(1) != nullptr &&
               literal_kind(context_, element->child(1)) == LiteralKind::Array) {
      error("Illegal offset type");
    }
  }
}

Operand Generator::array(Node* node, Destination destination) {
  check_array(node);
  if (context_.failed()) return out_.deliver(destination, null());
  auto count = static_cast<uint32_t>(node->size());
  if (count <= kMaxListRegisters && is_plain_list(node)) {
    Register first = out_.top();
    for (Node* element : *node) expression_into(element->child(0), out_.reserve());
    out_.release(first, count);
    return out_.emit(destination, {Opcode::NewList, Operand::number(first), Operand::number(count)});
  }
  Operand result = out_.temporary_for(destination);
  out_.append(result, {.opcode = Opcode::NewArray,
                       .b = Operand::number(count),
                       .mode = static_cast<uint8_t>(has_string_key(context_, node))});
  for (Node* element : *node) add_element(result.kept(), element);
  return out_.deliver(destination, result);
}

void Generator::add_element(Operand array, Node* element) {
  Node* value = element->child(0);
  if (element->is(Kind::Unpack))
    return out_.emit({Opcode::SpreadElements, array, expression(value), {}, constant_mode_});
  Operand key = optional_expression(element->child(1));
  bool by_reference = element->has(ast::flag::kByReference);
  if (by_reference) check_writable(value);
  out_.emit({Opcode::AddElement, array, key, by_reference ? reference(value) : expression(value)});
}

}  // namespace phorc::compiler
