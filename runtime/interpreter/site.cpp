#include "runtime/interpreter/site.h"

#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

template <Flow (*execute)(Site)>
Flow publish_and_execute(Frame* frame, const Step* step) {
  Site site{frame, step};
  site.publish();
  return execute(site);
}

[[gnu::always_inline]] inline void consume_operands(Site site) {
  for (int operand : {kD, kC, kB}) {
    if (site.kind(operand) != OperandKind::Temp) continue;
    Value& value = site.reg(operand);
    if (value.is_counted()) release_inline(value.counted());
  }
}

// A caught exception is not converted for a typed reference. Only a catch clause keeps what it tests.
Status check_caught(Site site, const Value& value) {
  const Value& variable = site.reg(kA);
  if (!variable.is_reference() || !variable.as_reference().sources) return {};
  bool is_catch = site.step->opcode == Opcode::Move && site.kind(kB) == OperandKind::Temp &&
                  site.step[-1].opcode == Opcode::InstanceOf && site.step[-1].kind(kB) == OperandKind::Kept;
  for (const Property* source : *variable.as_reference().sources) {
    if (!is_catch || source->type.accepts(value)) continue;
    return type_error("Cannot assign {} to reference held by property {}::${} of type {}", type_name(value),
                      source->owner->display_name(), source->name, source->type.text());
  }
  return {};
}

}  // namespace

Operation operation_for(Opcode opcode) {
  static constexpr Operation kOperations[] = {
#define X(name, ...) publish_and_execute<execute_##name>,
      PHORC_OPCODES(X)
#undef X
  };
  return kOperations[int(opcode)];
}

const Value& Site::report_undefined(int operand) const {
  if (kind(operand) == OperandKind::Local) {
    warning("Undefined variable ${}", function().local_name(number(operand) / sizeof(Value)).c_str());
  }
  return kNull;
}

Result<Class*> Site::class_operand(int operand) const {
  switch (kind(operand)) {
    case OperandKind::Const:
      if (!cache().named_class) cache().named_class = TRY(require_class(constant(operand).as_string()));
      return cache().named_class;
    case OperandKind::Self:
      if (Class* scope = frame->scope()) return scope;
      return throw_error("Cannot access \"self\" when no class scope is active");
    case OperandKind::Parent:
      if (!frame->scope()) return throw_error("Cannot access \"parent\" when no class scope is active");
      if (Class* parent = frame->scope()->parent) return parent;
      return throw_error("Cannot access \"parent\" when current class scope has no parent");
    case OperandKind::Static:
      if (Class* called = frame->called_class()) return called;
      return throw_error("Cannot access \"static\" when no class scope is active");
    default: return reg(operand).pointer<Class>();
  }
}

Flow Site::finish() const {
  consume_operands(*this);
  return has_exception() ? Flow::Throw : Flow::Next;
}

Flow Site::finish(Result<Value> result) const {
  consume_operands(*this);
  return has_exception() ? Flow::Throw : deliver(result.take());
}

Flow Site::deliver(Value result) const {
  if (kind(kA) == OperandKind::Temp) {
    reg(kA).initialize(std::move(result));
    return Flow::Next;
  }
  if (kind(kA) == OperandKind::Local && !reg(kA).is_reference() && !result.is_reference()) {
    reg(kA) = std::move(result);
  } else if (kind(kA) == OperandKind::Local) {
    if (!check_caught(*this, result).failed()) ignore(assign(reg(kA), unwrap(std::move(result))));
  } else {
    result = Value();
  }
  return has_exception() ? Flow::Throw : Flow::Next;
}

Flow Site::finish_test(Result<bool> result) const {
  if (finish() == Flow::Throw) return Flow::Throw;
  bool outcome = *result != bool(mode() & bytecode::kNegate);
  if (kind(kA) == OperandKind::IfTrue) return outcome ? Flow::Jump : Flow::Next;
  if (kind(kA) == OperandKind::IfFalse) return outcome ? Flow::Next : Flow::Jump;
  return deliver(outcome);
}

}  // namespace phorc
