// How a function starts and ends: parameters, captures, returns and yields.

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "compiler/declarations/function.h"
#include "compiler/member_flags.h"
#include "parser/language_level.h"

namespace phorc::compiler {

void Generator::compile_file(Node* root) {
  body_ = root;
  top_statement(root);
  out_.line = root->end_line;
  out_.emit({Opcode::Return, context_.options.kind == SourceKind::Eval ? null() : integer(1)});
  function_.flags |= context_.file_flags();
  if (!context_.is_stub()) finish();
}

void Generator::compile_function(Node* declaration) {
  Node* body = declaration->child(2);
  body_ = body;
  has_receiver_ = declaration->is(Kind::Method) && !has(kStatic);
  out_.line = declaration->line;
  if (has(kDeprecated | kNoDiscard)) out_.emit({.opcode = Opcode::Tick, .mode = kAnnounce});
  receive_parameters();
  promote_parameters();
  load_captures();
  if (has(kGenerator)) out_.emit({Opcode::CreateGenerator});
  if (!declaration->is(Kind::ArrowFunction)) {
    statement(body);
  } else if ((function_.return_type.bits & kNeverBit) != 0) {
    discard(body);
  } else {
    out_.line = body->line;
    return_statement(body);
  }
  out_.line = declaration->end_line;
  return_at_end();
  finish();
}

void Generator::compile_initializer(Node* value) {
  out_.emit({Opcode::Return, constant_expression(value)});
  finish();
}

void Generator::finish() {
  function_.statics = unit_.add(statics_);
  out_.finish(function_);
}

void Generator::receive_parameters() {
  for (uint32_t i = 0; i < function_.parameters.count; ++i) {
    const ParameterInfo& parameter = unit_.parameters[function_.parameters.start + i];
    Operand variable = out_.local(parameter.name);

    if (parameter.type.is_declared() || parameter.default_value.is_present()) {
      out_.emit({Opcode::Receive, variable, Operand::number(i)});
    }
  }
}

void Generator::promote_parameters() {
  for (uint32_t i = 0; i < function_.parameters.count; ++i) {
    const ParameterInfo& parameter = unit_.parameters[function_.parameters.start + i];
    if ((parameter.flags & kPromoted) == 0) continue;
    Operand value = out_.local(parameter.name);
    Opcode opcode = Opcode::AssignProperty;

    if ((parameter.flags & kByReference) != 0) {
      value = out_.emit(Destination::anywhere(), {Opcode::MakeReference, value});
      opcode = Opcode::BindProperty;
    }
    out_.emit({opcode, this_operand(), Operand::constant(parameter.name), value});
  }
}

void Generator::load_captures() {
  for (uint32_t i = 0; i < function_.captures.count; ++i) {
    LiteralId name = unit_.captures[function_.captures.start + i].name;
    out_.emit({Opcode::LoadCapture, out_.local(name), Operand::number(i)});
  }
}

Operand Generator::closure(Node* node, Destination destination) {
  FunctionId id = declare_closure(context_, node);
  Range<CaptureInfo> captures = unit_.functions[id].captures;
  Register first = out_.reserve(captures.count);
  for (uint32_t i = 0; i < captures.count; ++i) {
    CaptureInfo capture = unit_.captures[captures.start + i];
    Operation operation{Opcode::Move, out_.local(capture.name)};
    if (node->is(Kind::ArrowFunction)) {
      operation.mode = static_cast<uint8_t>(MoveMode::Raw);
    } else {
      out_.line = node->child(1)->child(i)->line;
      if ((capture.flags & kByReference) != 0) operation.opcode = Opcode::MakeReference;
    }
    out_.append(Operand::temporary(first + i), operation);
  }
  out_.release(first, captures.count);
  out_.line = node->line;
  Operand result = out_.emit(destination, {Opcode::MakeClosure, Operand::number(first),
                                           Operand::number(captures.count), Operand::number(id)});
  out_.line = node->end_line;
  return result;
}

// A reference to what is returned, yielded or destructured by reference. Anything but a variable gets a
// notice.
Operand Generator::to_reference(Node* value, ReferenceMode mode) {
  if (value != nullptr && is_variable(value) && !is_globals(value)) {
    if (is_short_circuited(value)) error("Cannot take reference of a nullsafe chain");
    return reference(value);
  }
  return temporary_reference(returned_value(value), mode);
}

// Keeps the reference that a call may give.
Operand Generator::returned_value(Node* value) {
  if (value == nullptr) return null();
  return is_call(value) ? chain(value, Use::Read, Destination::anywhere(), Result::MaybeReference)
                        : expression(value);
}

Operand Generator::temporary_reference(Operand value, ReferenceMode mode) {
  return out_.emit(
      Destination::anywhere(),
      {.opcode = Opcode::MakeReference, .b = out_.to_temporary(value), .mode = static_cast<uint8_t>(mode)});
}

void Generator::return_statement(Node* value) {
  bool is_written = value != nullptr;
  Operand result;
  if (has(kGenerator) || !has(kByReference)) {
    result = is_written ? expression(value) : null();
    if (!has(kGenerator)) result = check_return(result, is_written);
  } else if (is_written && is_variable(value)) {
    result = check_return(to_reference(value, ReferenceMode::Return), true);
  } else {
    result = temporary_reference(check_return(returned_value(value), is_written), ReferenceMode::Return);
  }
  leave({.value = result});
}

Operand Generator::check_return(Operand value, bool is_written) {
  TypeInfo type = function_.return_type;
  if (!type.is_declared()) return value;
  std::string_view kind = context_.scope.type != nullptr ? "method" : "function";
  if ((type.bits & kVoidBit) != 0) {
    if (is_written) {
      bool is_null = is_literal(value, LiteralKind::Null);
      error("A void {} must not return a value{}", since_84() ? kind : "function",
            is_null ? R"( (did you mean "return;" instead of "return null;"?))" : "");
    }
    return value;
  }
  if ((type.bits & kNeverBit) != 0) {
    error("A never-returning {} must not return", since_83() ? kind : "function");
  } else if (!is_written) {
    error("A {} with return type must return a value{}", since_84() ? kind : "function",
          (type.bits & kNullBit) != 0 ? R"( (did you mean "return null;" instead of "return;"?))" : "");
  }
  if (type.bits == kMixedBits) return value;
  if (value.is_constant() && (admitting_bits(unit_.literals[value.index]) & type.bits) != 0) return value;
  return out_.emit(Destination::anywhere(), {Opcode::CheckReturn, value});
}

void Generator::return_at_end() {
  if (!out_.is_reachable()) return;
  TypeInfo type = function_.return_type;
  if (has(kGenerator) || !type.is_declared() || (type.bits & kVoidBit) != 0) {
    return_statement(nullptr);
  } else {
    out_.emit({Opcode::Return, out_.emit(Destination::anywhere(), {Opcode::CheckReturn})});
  }
}

Operand Generator::yield(Node* node, Destination destination) {
  if (has(kTopLevel)) error("The \"yield\" expression can only be used inside a function");
  Operand key = optional_expression(node->child(1));
  Node* value = node->child(0);
  Operand yielded = value != nullptr && has(kByReference) ? to_reference(value, ReferenceMode::Yield)
                                                          : optional_expression(value);
  return out_.emit(destination, {Opcode::Yield, yielded, key});
}

Operand Generator::yield_from(Node* node, Destination destination) {
  if (has(kTopLevel)) error("The \"yield\" expression can only be used inside a function");
  if (has(kByReference)) error("Cannot use \"yield from\" inside a by-reference generator");
  return out_.emit(destination, {Opcode::YieldFrom, expression(node->child(0))});
}

}  // namespace phorc::compiler
