#include "runtime/request/symbols.h"
#include "specializer/build/build.h"

namespace phorc::specializer {
namespace {

bool is_permanent(const Value& value) {
  return !value.is_undefined() && (!value.is_counted() || value.counted()->is_permanent());
}

bool is_same(const Value& value, Borrowed other) {
  return value.type() == other->type() && (value.is_null() || value.bits() == other->bits());
}

String name_in(const Step& step, int operand) {
  return step.kind(operand) == OperandKind::Const ? step.at<Value>(step.operands[operand]).as_string()
                                                  : String();
}

void assume(Graph& graph, const Assumption& assumption) {
  auto is_equal = [&](const Assumption& other) {
    return other.kind == assumption.kind && other.meaning == assumption.meaning &&
           other.name.get() == assumption.name.get();
  };
  if (std::none_of(graph.assumptions.begin(), graph.assumptions.end(), is_equal))
    graph.assumptions.push_back(assumption);
}

std::optional<Inferred> known_class_constant(Graph& graph, const Function& function, const Step& step) {
  const Class* cls = step.cache().symbol.target ? known_class(graph, function, step, kB) : nullptr;
  const ClassConstant* constant = cls ? cls->constants.find(name_in(step, kC)) : nullptr;
  if (!constant || !is_permanent(constant->value)) return std::nullopt;
  if (constant->info->value.literal == bytecode::kNone) {
    assume(graph, {Assumption::ClassConstant, {}, {}, constant, Borrowed(constant->value)});
  }
  return Inferred::of(constant->value);
}

}  // namespace

bool Assumption::holds() const {
  switch (kind) {
    case Function: {
      const phorc::Function* function = find_function(name);
      return (function ? function : find_function(fallback)) == meaning;
    }
    case Class: return find_class(name) == meaning;
    case PreparedClass: return static_cast<const phorc::Class*>(meaning)->defaults != nullptr;
    case Constant: {
      const phorc::Constant* constant = find_constant(name);
      if (!constant) constant = find_constant(fallback);
      return constant && is_same(constant->value, value);
    }
    case ClassConstant: return is_same(static_cast<const phorc::ClassConstant*>(meaning)->value, value);
  }
}

Class* known_class(Graph& graph, const Function& function, const Step& step, int operand) {
  if (step.kind(operand) == OperandKind::Self) return function.scope;
  if (step.kind(operand) == OperandKind::Parent) return function.scope ? function.scope->parent : nullptr;
  Class* cls = step.kind(operand) == OperandKind::Const ? step.cache().named_class : nullptr;
  if (cls) assume(graph, {Assumption::Class, name_in(step, operand), {}, cls});
  return cls;
}

const Class* known_class(Graph& graph, const TypeConstraint& type) {
  using namespace bytecode;
  if (type.names.count != 1 || type.bits & (kObjectBit | kCallableBit | kStaticBit) ||
      !graph.options.uses(Technique::ClassTypes))
    return nullptr;
  const String& name = type.unit->string(type.unit->tables[type.names][0].name);
  if (equals_ignoring_case(name, "self")) return type.scope;
  const Class* cls = find_class(name);
  if (cls) assume(graph, {Assumption::Class, name, {}, cls});
  return cls;
}

std::optional<std::vector<Inferred>> known_defaults(Graph& graph, const Class& cls) {
  if (!cls.defaults) return std::nullopt;
  std::vector<Inferred> values;
  for (const Property* property : cls.slots) {
    const Value& value = cls.defaults[property->slot];
    if (property->info->value.function != bytecode::kNone || !(value.is_undefined() || is_permanent(value)))
      return std::nullopt;
    values.push_back(Inferred::of(value));
  }
  assume(graph, {Assumption::PreparedClass, {}, {}, &cls});
  return values;
}

std::optional<Inferred> known_constant(Graph& graph, const Function& function, const Step& step) {
  if (step.opcode == Opcode::ReadClassConstant) return known_class_constant(graph, function, step);
  const auto* value = static_cast<const Value*>(step.cache().symbol.target);
  if (!value || !is_permanent(*value)) return std::nullopt;
  Assumption assumption{Assumption::Constant, name_in(step, kB), name_in(step, kC), nullptr,
                        Borrowed(*value)};
  if (!assumption.holds()) return std::nullopt;
  assume(graph, assumption);
  return Inferred::of(*value);
}

Function* known_callee(Graph& graph, const Function& function, const Step& step) {
  auto* callee = static_cast<Function*>(step.cache().symbol.target);
  if (step.opcode != Opcode::OpenFunction)
    return callee && known_class(graph, function, step, kC) ? callee : nullptr;
  // A site that has not run may yet find a function in its namespace, so only its first name counts.
  if (!callee) callee = find_function(name_in(step, kC));
  Assumption assumption{Assumption::Function, name_in(step, kC), name_in(step, kD), callee};
  if (!callee || !assumption.holds()) return nullptr;
  assume(graph, assumption);
  return callee;
}

}  // namespace phorc::specializer
