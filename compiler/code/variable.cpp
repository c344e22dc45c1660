// Chains of elements, properties and calls. As in PHP, all of a variable's keys and names are evaluated
// before any part of it is fetched.

#include "compiler/code/generator.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

bool is_read(Use use) {
  return use == Use::Read || use == Use::Quiet;
}

}  // namespace

// A whole chain, which a `?->` in it can skip.
Operand Generator::chain(Node* node, Use use, Destination destination, Result result) {
  if (!is_short_circuited(node)) return chain_link(node, use, destination, result);
  Operand value = out_.temporary_for(destination);
  Label outer = std::exchange(chain_end_, out_.new_label());
  chain_link(node, use, Destination::into(value), result);
  end_chain(outer, value, null());
  return out_.deliver(destination, value);
}

void Generator::end_chain(Label outer, Operand result, Operand when_skipped) {
  Label end = out_.new_label();
  out_.jump(end);
  out_.bind(std::exchange(chain_end_, outer));
  out_.append(result, {Opcode::Move, when_skipped});
  out_.bind(end);
}

Operand Generator::chain_link(Node* node, Use use, Destination destination, Result result) {
  out_.line = node->line;
  switch (node->kind) {
    case Kind::Call: return function_call(node, destination, result);
    case Kind::MethodCall:
    case Kind::NullsafeMethodCall: return method_call(node, destination, result);
    case Kind::StaticCall: return static_call(node, destination, result);
    case Kind::Pipe: return pipe(node, destination, result);
    default: break;
  }
  Path path(steps_);
  prepare(node, use, path);
  return read(path, use, destination);
}

// The value to the left of `->` or `::`, as part of the same chain.
Operand Generator::chain_base(Node* node) {
  if (!is_variable(node) && !is_call(node)) return expression(node);
  return chain_link(node, Use::Read, Destination::anywhere());
}

void Generator::skip_chain_if_null(Operand object, Use use) {
  Operation is_null = use == Use::Quiet
                          ? Operation{.opcode = Opcode::IsSet, .b = object.kept(), .mode = kNegate}
                          : Operation{Opcode::HasType, object.kept(), Operand::number(kNullBit)};
  if (!object.is_temporary()) {
    out_.emit(Destination::branch(true, chain_end_), is_null);
    return;
  }
  Label present = out_.new_label();
  out_.emit(Destination::branch(false, present), is_null);
  out_.free_here(object);
  out_.jump(chain_end_);
  out_.bind(present);
}

Operand Generator::this_operand(uint8_t mode) {
  function_.flags |= kUsesThis;
  if (has_receiver_) return Operand::local(kReceiverRegister);
  return out_.emit(Destination::anywhere(), {.opcode = Opcode::LoadThis, .mode = mode});
}

// The name of a variable or property. A constant one is always a string.
Operand Generator::name_operand(Node* name) {
  Operand value = expression(name);
  if (!value.is_constant() || is_literal(value, LiteralKind::String)) return value;
  return out_.to_temporary(value);
}

void Generator::check_writable_base(const Node* base, Use use, Path& path) {
  if (use == Use::Argument) {
    path.base_is_unwritable = !is_call(base) && !gives_writable_value(base);
  } else if (!is_call(base)) {
    error("Cannot use temporary expression in write context");
  } else if (is_intrinsic_call(base)) {
    error("Cannot use result of built-in function in write context");
  }
}

void Generator::prepare(Node* node, Use use, Path& path) {
  switch (node->kind) {
    case Kind::Var:
      // Only its first use counts, and only if that reads it.
      if (since_85() && variable_name(node) == "http_response_header" && !has(kExposesLocals) &&
          use != Use::Write && use != Use::Quiet && use != Use::Unset) {
        context_.report(Severity::Deprecated, node->line,
                        "The predefined locally scoped $http_response_header variable is deprecated, call "
                        "http_get_last_response_headers() instead");
      }
      return prepare_variable(node, path);
    case Kind::Dim: return prepare_element(node, use, path);
    case Kind::Prop:
    case Kind::NullsafeProp: return prepare_property(node, use, path);
    case Kind::StaticProp: return prepare_static(node, path);
    default: break;
  }
  if (!is_read(use)) check_writable_base(node, use, path);
  if (is_read(use) || !is_call(node)) {
    path.base = chain_base(node);
    return;
  }
  path.base = out_.to_temporary(chain_link(node, Use::Read, Destination::anywhere(), Result::MaybeReference));
  path.base_may_be_reference = true;
}

void Generator::prepare_variable(Node* node, Path& path) {
  std::string_view name = variable_name(node);
  if (name == "this") {
    path.base = this_operand();
  } else if (name == "GLOBALS") {
    path.base = out_.emit(Destination::anywhere(), {Opcode::LoadGlobals});
  } else if (is_superglobal(name)) {
    path.base = string(name);
    path.add({Step::Kind::Variable, {}, out_.line, kGlobalVariable});
  } else if (!name.empty()) {
    path.base = local(name);
  } else {
    path.base = name_operand(node->child(0));
    bool is_global = path.base.is_constant() && is_superglobal(unit_.text_of(path.base.index));
    function_.flags |= kExposesLocals;
    path.add({Step::Kind::Variable, {}, out_.line, is_global ? kGlobalVariable : uint8_t{0}});
  }
}

void Generator::prepare_element(Node* node, Use use, Path& path) {
  Node* container = node->child(0);
  Node* key = node->child(1);
  if (node->has(ast::flag::kCurlyOffset)) {
    error("Array and string offset access syntax with curly braces is no longer supported");
  }
  if (is_globals(container)) {
    if (key == nullptr) error("Cannot append to $GLOBALS");
    path.base = key != nullptr ? name_operand(key) : null();
    path.add({Step::Kind::Variable, {}, out_.line, kGlobalVariable});
    return;
  }
  prepare(container, use, path);

  if (key == nullptr && is_read(use)) error("Cannot use [] for reading");
  if (key == nullptr && use == Use::Unset) error("Cannot use [] for unsetting");
  Operand offset = optional_expression(key);
  path.add({Step::Kind::Element, offset, out_.line});
}

void Generator::prepare_property(Node* node, Use use, Path& path) {
  Node* object = node->child(0);
  if (is_call(object)) {
    // An object is changed without a reference to it.
    if (!is_read(use)) check_writable_base(object, use, path);
    path.base = chain_base(object);
  } else {
    prepare(object, use, path);
  }
  if (node->is(Kind::NullsafeProp) && is_read(use) && chain_end_.id != kNone) {
    if (!path.empty()) path.base = read(path, use, Destination::anywhere());
    path.clear();
    skip_chain_if_null(path.base, use);
  }
  Operand name = name_operand(node->child(1));
  path.add({Step::Kind::Property, name, out_.line});
}

void Generator::prepare_static(Node* node, Path& path) {
  Node* owner = node->child(0);
  path.base = owner->is(Kind::Name) ? named_class(owner) : class_from_value(chain_base(owner), 0);
  Operand name = name_operand(node->child(1));
  path.add({Step::Kind::Static, name, out_.line});
}

// Reads through the first `count` steps. With `keep`, the path can be used again.
Operand Generator::read_steps(const Path& path, size_t count, Use use, Destination destination, bool keep) {
  Operand value = keep ? path.base.kept() : path.base;
  bool copies_class = value.kind == OperandKind::Kept && path[0].kind == Step::Kind::Static;
  if (path.base_may_be_reference || copies_class)
    value = out_.emit(Destination::anywhere(), {Opcode::Move, value});
  for (size_t i = 0; i < count; ++i) {
    Step step = path[i];
    out_.line = step.line;
    if (step.kind == Step::Kind::Element && step.key.is_none()) {
      throw_error("Cannot use [] for reading");
      step.key = null();
    }
    auto mode = static_cast<uint8_t>(step.mode | constant_mode_ | (use == Use::Quiet ? kQuiet : 0));
    value = out_.emit(i + 1 == count ? destination : Destination::anywhere(),
                      {opcodes_for(step).read, value, keep ? step.key.kept() : step.key, {}, mode});
  }
  return value;
}

Operand Generator::read(const Path& path, Use use, Destination destination, bool keep) {
  if (!path.empty()) return read_steps(path, path.size(), use, destination, keep);
  if (use != Use::Quiet || !path.base.is_local()) return out_.deliver(destination, path.base);
  return out_.emit(destination,
                   {.opcode = Opcode::Move, .b = path.base, .mode = static_cast<uint8_t>(MoveMode::Quiet)});
}

// The place that the first `count` steps lead to.
Operand Generator::fetch_steps(const Path& path, size_t count, Access access) {
  Operand place = path.base;
  uint32_t line = out_.line;
  for (size_t i = 0; i < count; ++i) {
    Step step = path[i];
    Purpose purpose = Purpose::Reference;
    if (i + 1 < path.size())
      purpose = path[i + 1].kind == Step::Kind::Element ? Purpose::Element : Purpose::Property;
    if (step.kind == Step::Kind::Variable) purpose = Purpose{};
    auto mode = static_cast<uint8_t>(step.mode | fetch_mode(access, purpose));
    out_.line = step.line;
    place = out_.emit(Destination::anywhere(), {opcodes_for(step).fetch, place, step.key, {}, mode});
  }
  out_.line = line;
  return place;
}

Operand Generator::reference(const Path& path, Destination destination) {
  Operand place = fetch_steps(path, path.size(), Access::Write);
  if (place.is_local() && place.index == kReceiverRegister) place = out_.to_temporary(place);
  return out_.emit(destination, {Opcode::MakeReference, place});
}

Operand Generator::reference(Node* variable, Destination destination) {
  out_.line = variable->line;
  Path path(steps_);
  prepare(variable, Use::Write, path);
  return reference(path, destination);
}

}  // namespace phorc::compiler
