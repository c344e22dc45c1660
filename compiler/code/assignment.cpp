// Everything that writes to one variable.

#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

bool is_rooted_in(const Node* target, std::string_view name) {
  while (is_variable(target) && !target->is(Kind::Var)) target = target->child(0);
  return variable_name(target) == name;
}

// Whether the opcode for a whole place applies, rather than one for an element or property.
bool is_whole_variable(const Path& path) {
  return path.empty() || path.last().kind == Step::Kind::Variable;
}

}  // namespace

void Generator::check_writable(const Node* target) {
  if (target->is(Kind::Call)) {
    error("Can't use function return value in write context");
  } else if (is_call(target)) {
    error("Can't use method return value in write context");
  } else if (is_short_circuited(target)) {
    error("Can't use nullsafe operator in write context");
  } else if (is_globals(target)) {
    error("$GLOBALS can only be modified using the $GLOBALS[$name] = $value syntax");
  }
}

void Generator::check_assignable(const Node* target) {
  if (is_this(target)) error("Cannot re-assign $this");
  check_writable(target);
}

Operand Generator::assignment(Node* node, Destination destination) {
  Node* target = node->child(0);
  if (target->is(Kind::Array)) return destructuring_assignment(target, node->child(1), destination);
  if (is_local(target)) {
    Operand variable = local(variable_name(target));
    expression_into(node->child(1), variable);
    if (destination.is_nowhere()) return {};
    return out_.deliver(destination, destination.is_anywhere() ? out_.to_temporary(variable) : variable);
  }
  check_assignable(target);
  Path path(steps_);
  prepare(target, Use::Write, path);
  Operand value = assigned_value(target, node->child(1));
  out_.line = target->line;
  return store(path, value, destination);
}

// In `$a[0] = $a`, the right side is read before $a changes.
Operand Generator::assigned_value(Node* target, Node* value) {
  Operand operand = expression(value);
  bool is_own = target->is(Kind::Dim) && is_local(value) && is_rooted_in(target, variable_name(value));
  return is_own ? out_.to_temporary(operand) : operand;
}

Operand Generator::store(const Path& path, Operand value, Destination destination) {
  if (path.empty()) {
    out_.emit(Destination::into(path.base), {Opcode::Move, value});
    return destination.is_nowhere() ? Operand{} : out_.emit(destination, {Opcode::Move, path.base});
  }
  if (is_whole_variable(path)) {
    if (value.is_local()) value = out_.to_temporary(value);
    return out_.emit(destination, {Opcode::Assign, fetch_steps(path, 1, Access::Write), value});
  }
  Operand container = fetch_steps(path, path.size() - 1, Access::Write);
  return out_.emit(destination, {opcodes_for(path.last()).assign, container, path.last().key, value});
}

void Generator::assign(Node* target, Operand value) {
  check_assignable(target);
  Path path(steps_);
  prepare(target, Use::Write, path);
  store(path, value, Destination::nowhere());
}

Operand Generator::reference_assignment(Node* node, Destination destination) {
  Node* source = node->child(1);
  check_assignable(node->child(0));
  if (is_short_circuited(source)) error("Cannot take reference of a nullsafe chain");
  if (is_globals(source)) error("Cannot acquire reference to $GLOBALS");
  if (is_intrinsic_call(source)) error("Cannot use result of built-in function in write context");
  Path path(steps_);
  prepare(node->child(0), Use::Write, path);
  Operand shared =
      is_call(source)
          ? out_.to_temporary(chain(source, Use::Read, Destination::anywhere(), Result::MaybeReference))
          : reference(source);
  return bind(path, shared, destination);
}

Operand Generator::bind(const Path& path, Operand reference, Destination destination) {
  if (is_whole_variable(path) || path.last().kind == Step::Kind::Element) {
    return out_.emit(destination,
                     {Opcode::BindReference, fetch_steps(path, path.size(), Access::Write), reference});
  }
  Operand owner = fetch_steps(path, path.size() - 1, Access::Write);
  return out_.emit(destination, {opcodes_for(path.last()).bind, owner, path.last().key, reference});
}

void Generator::bind(Node* target, Operand reference) {
  check_assignable(target);
  Path path(steps_);
  prepare(target, Use::Write, path);
  bind(path, reference, Destination::nowhere());
}

// `target op= value`, or an increment or decrement without a value.
Operand Generator::modify(Node* target, Operator op, Node* value, Destination destination) {
  check_writable(target);
  if (destination.is_nowhere() && op == Operator::PostIncrement) op = Operator::PreIncrement;
  if (destination.is_nowhere() && op == Operator::PostDecrement) op = Operator::PreDecrement;
  Path path(steps_);
  prepare(target, Use::Write, path);
  if (is_this(target)) path.base = out_.to_temporary(path.base);
  Operand operand = value != nullptr ? assigned_value(target, value) : Operand{};
  auto mode = static_cast<uint8_t>(op);
  if (is_local(target) && value != nullptr && destination.is_nowhere()) {
    out_.emit(Destination::into(path.base), {opcode_of(op), path.base, operand});
    return {};
  }
  if (is_whole_variable(path)) {
    if (!path.empty() && operand.is_local()) operand = out_.to_temporary(operand);
    Operand place = fetch_steps(path, path.size(), Access::ReadWrite);
    return out_.emit(destination, {Opcode::Modify, place, operand, {}, mode});
  }
  out_.line = value != nullptr ? target->line : path.last().line;
  Operand container = fetch_steps(path, path.size() - 1, Access::ReadWrite);
  return out_.emit(destination, {opcodes_for(path.last()).modify, container, path.last().key, operand, mode});
}

Operand Generator::coalescing_assignment(Node* node, Destination destination) {
  Node* target = node->child(0);
  check_assignable(target);
  if (context_.failed()) return out_.deliver(destination, null());
  Label present = out_.new_label();
  if (is_local(target)) {
    Operand variable = local(variable_name(target));
    out_.emit(Destination::branch(true, present), {Opcode::IsSet, variable});
    expression_into(node->child(1), variable);
    out_.bind(present);
    return destination.is_nowhere() ? Operand{} : out_.emit(destination, {Opcode::Move, variable});
  }
  Operand result = out_.temporary_for(destination);
  Path path(steps_);
  prepare(target, Use::Write, path);
  for (size_t i = 0; i < path.size(); ++i) {
    if (path[i].kind == Step::Kind::Element && path[i].key.is_none()) error("Cannot use [] for reading");
  }
  read(path, Use::Quiet, Destination::into(result), true);
  out_.emit(Destination::branch(true, present), {Opcode::IsSet, result.kept()});
  out_.free_here(result);
  store(path, assigned_value(target, node->child(1)), Destination::into(result));
  Label end = out_.new_label();
  out_.jump(end);
  out_.bind(present);
  out_.free_here(path.base);
  for (size_t i = 0; i < path.size(); ++i) out_.free_here(path[i].key);
  out_.bind(end);
  return out_.deliver(destination, result);
}

void Generator::unset(Node* target) {
  check_writable(target);
  if (is_this(target)) error("Cannot unset $this");
  if (target->is(Kind::Dim) && is_globals(target->child(0)) && target->child(1) == nullptr) {
    error("Cannot use [] for unsetting");
  }
  Path path(steps_);
  prepare(target, Use::Unset, path);
  if (path.empty()) return out_.emit({Opcode::UnsetLocal, path.base});
  Operand container = fetch_steps(path, path.size() - 1, Access::Unset);
  out_.emit({opcodes_for(path.last()).unset, container, path.last().key, {}, path.last().mode});
}

}  // namespace phorc::compiler
