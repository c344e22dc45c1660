// Arguments, of which only the callee knows whether they are passed by value or by reference.

#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

constexpr uint32_t kLastValueBit = 31;

// Whether the argument is a variable other than a local, to be either read or referenced.
bool is_fetched(const Node* argument) {
  return is_variable(argument) && !is_local(argument) && !is_globals(argument) &&
         !is_short_circuited(argument);
}

bool takes_reference(const Node* function, size_t index) {
  const Node* parameters = function->child(0);
  if (index < parameters->size()) return parameters->child(index)->has(ast::flag::kByReference);
  if (parameters->size() == 0) return false;
  const Node* last = parameters->children.back();
  return last->has(ast::flag::kVariadic) && last->has(ast::flag::kByReference);
}

}  // namespace

// The operand for a Send, or None, with nothing emitted, if the argument can only be a value.
Operand Generator::sendable(Node* argument) {
  if (is_local(argument)) return expression(argument);
  if (is_call(argument) && !is_intrinsic_call(argument)) {
    return out_.to_temporary(chain(argument, Use::Read, Destination::anywhere(), Result::MaybeReference));
  }
  if (argument->is(Kind::AssignRef) && is_local(argument->child(0))) {
    discard(argument);
    return expression(argument->child(0));
  }
  if (argument->is(Kind::Assign) && argument->child(0)->is(Kind::Array) &&
      binds_reference(argument->child(0)) && is_local(argument->child(1))) {
    discard(argument);
    return expression(argument->child(1));
  }
  if (argument->is(Kind::Silence) && is_call(argument->child(0)))
    return out_.to_temporary(expression(argument));
  return gives_writable_value(argument) ? expression(argument) : Operand{};
}

void Generator::variable_argument(Node* variable, const Operation& takes_reference, Operand target) {
  out_.line = variable->line;
  Path path(steps_);
  prepare(variable, Use::Argument, path);
  Label by_value = out_.new_label();
  Label end = out_.new_label();
  out_.emit(Destination::branch(false, by_value), takes_reference);
  if (path.base_is_unwritable) {
    throw_error("Cannot use temporary expression in write context");
  } else {
    reference(path, Destination::into(target));
  }
  out_.jump(end);
  out_.reserve_again(path.base);
  for (size_t i = 0; i < path.size(); ++i) out_.reserve_again(path[i].key);
  out_.bind(by_value);
  read(path, Use::Read, Destination::into(target));
  out_.bind(end);
}

// Gives the bits of the arguments that can only be values.
uint32_t Generator::pass_arguments(Register window, Node* arguments, const Node* callee) {
  uint32_t values = 0;
  for (uint32_t i = 0; i < arguments->size(); ++i) {
    Node* argument = arguments->child(i);
    Operand slot = out_.reserve();
    if (callee != nullptr && !takes_reference(callee, i)) {
      expression_into(argument, slot);
    } else if (callee != nullptr && is_fetched(argument)) {
      reference(argument, Destination::into(slot));
    } else if (is_fetched(argument)) {
      variable_argument(argument, {Opcode::TakesReference, Operand::number(window), {}, Operand::number(i)},
                        slot);
    } else if (Operand source = sendable(argument); !source.is_none()) {
      out_.emit(Destination::into(slot), {Opcode::Send, Operand::number(window), source, Operand::number(i)});
    } else {
      expression_into(argument, slot);
      values |= 1U << (i < kLastValueBit ? i : kLastValueBit);
    }
  }
  return values;
}

void Generator::pack_arguments(Register window, Node* arguments) {
  Operand call = Operand::number(window);
  out_.append(out_.reserve(), {Opcode::NewArray, Operand::number(arguments->size())});
  bool has_unpacked = false;
  bool has_named = false;
  for (uint32_t i = 0; i < arguments->size(); ++i) {
    Node* argument = arguments->child(i);
    Operand name;
    if (argument->is(Kind::Unpack)) {
      if (has_named) error("Cannot use argument unpacking after named arguments");
      has_unpacked = true;
      Operand values = expression(argument->child(0));
      out_.emit(
          {Opcode::UnpackArguments, call, is_local(argument->child(0)) ? values : out_.to_temporary(values)});
      continue;
    }
    if (argument->is(Kind::NamedArgument)) {
      has_named = true;
      name = string(argument->text);
      argument = argument->child(0);
    } else if (has_named) {
      error("Cannot use positional argument after named argument");
    } else if (has_unpacked) {
      error("Cannot use positional argument after argument unpacking");
    }
    if (is_fetched(argument)) {
      Operand slot = out_.reserve();
      variable_argument(argument, {Opcode::TakesReference, call, name, Operand::number(i)}, slot);
      out_.emit({Opcode::PackArgument, call, slot, name});
    } else if (Operand source = sendable(argument); !source.is_none()) {
      out_.emit({Opcode::PackArgument, call, source, name});
    } else {
      out_.emit({Opcode::PackArgument, call, out_.to_temporary(expression(argument)), name, 1});
    }
  }
}

}  // namespace phorc::compiler
