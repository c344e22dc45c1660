// Assignment to `[...]` and `list(...)`.

#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

using ast::ArraySyntax;

constexpr size_t kMaxParallelAssignments = 16;

bool is_plain_element(const Node* element) {
  return element != nullptr && element->is(Kind::ArrayElement) && !element->has(ast::flag::kByReference) &&
         element->child(1) == nullptr;
}

bool is_keyed(const Node* pattern) {
  for (const Node* element : *pattern) {
    if (element != nullptr) return element->is(Kind::ArrayElement) && element->child(1) != nullptr;
  }
  return false;
}

}  // namespace

Operand Generator::destructuring_assignment(Node* pattern, Node* value, Destination destination) {
  if (destination.is_nowhere() && assign_in_parallel(pattern, value)) return {};
  bool by_reference = binds_reference(pattern);
  Operand source;
  if (by_reference) {
    if (!is_variable(value) && !is_call(value)) error("Cannot assign reference to non referenceable value");
    if (is_short_circuited(value)) error("Cannot take reference of a nullsafe chain");
    source = is_call(value) ? to_reference(value, ReferenceMode::Destructure) : reference(value);
  } else {
    source = expression(value);
    if (source.is_local()) source = out_.to_temporary(source);
  }
  destructure(pattern, source.kept(), pattern->as<ArraySyntax>());
  if (by_reference && !destination.is_nowhere()) return out_.emit(destination, {Opcode::Move, source});
  return out_.deliver(destination, source);
}

// `[$a, $b] = [$b, $a];` needs no array.
bool Generator::assign_in_parallel(Node* pattern, Node* value) {
  size_t count = pattern->size();
  if (!value->is(Kind::Array) || value->as<ArraySyntax>() == ArraySyntax::List) return false;
  if (count == 0 || count != value->size() || count > kMaxParallelAssignments) return false;
  for (size_t i = 0; i < count; ++i) {
    if (!is_plain_element(pattern->child(i)) || !is_plain_element(value->child(i))) return false;
    if (!is_writable(pattern->child(i)->child(0))) return false;
  }
  Register next = out_.top();
  for (Node* element : *value) expression_into(element->child(0), out_.reserve());
  for (Node* element : *pattern) assign(element->child(0), Operand::temporary(next++));
  return true;
}

bool Generator::check_pattern_element(const Node* element, bool is_keyed, ArraySyntax syntax) {
  if (element == nullptr) {
    if (is_keyed) error("Cannot use empty array entries in keyed array assignment");
    return false;
  }
  const Node* target = element->child(0);
  if (element->is(Kind::Unpack)) {
    error("Spread operator is not supported in assignments");
  } else if (is_keyed != (element->child(1) != nullptr)) {
    error("Cannot mix keyed and unkeyed array entries in assignments");
  } else if (!target->is(Kind::Array)) {
    if (!is_writable(target)) error("Assignments can only happen to writable values");
  } else if (target->as<ArraySyntax>() == ArraySyntax::Long) {
    error("Cannot assign to array(), use [] instead");
  } else if (target->as<ArraySyntax>() != syntax) {
    error("Cannot mix [] and list()");
  }
  return !context_.failed();
}

// The source is a reference if the pattern binds any.
void Generator::destructure(Node* pattern, Operand source, ArraySyntax syntax) {
  constexpr Destination kAnywhere{Destination::Kind::Anywhere, {}};
  bool keyed = is_keyed(pattern);
  bool source_is_reference = binds_reference(pattern);
  bool has_elements = false;
  for (size_t i = 0; i < pattern->size(); ++i) {
    Node* element = pattern->child(i);
    if (!check_pattern_element(element, keyed, syntax)) continue;
    has_elements = true;
    Node* target = element->child(0);
    bool is_nested = target->is(Kind::Array);
    bool by_reference = element->has(ast::flag::kByReference) || (is_nested && binds_reference(target));
    Operand key = keyed ? expression(element->child(1)) : integer(static_cast<int64_t>(i));
    Operand value;
    if (by_reference) {
      uint8_t mode = fetch_mode(Access::Write, Purpose::Reference);
      value = out_.emit(kAnywhere, {Opcode::FetchElement, source, key, {}, mode});
      value = out_.emit(kAnywhere, {Opcode::MakeReference, value});
    } else {
      Operand array = source_is_reference ? out_.emit(kAnywhere, {Opcode::Move, source}) : source;
      Destination slot = is_local(target) ? Destination::into(local(variable_name(target))) : kAnywhere;
      value = out_.emit(slot, {Opcode::ReadElement, array, key, {}, kDestructure});
    }
    if (is_nested) {
      destructure(target, value.kept(), syntax);
      out_.free(value);
    } else if (by_reference) {
      bind(target, value);
    } else if (value.is_temporary()) {
      assign(target, value);
    }
  }
  if (!has_elements) error("Cannot use empty list");
}

}  // namespace phorc::compiler
