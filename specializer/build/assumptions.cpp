#include <set>

#include "runtime/call/methods.h"
#include "runtime/interpreter/profile.h"
#include "runtime/object/hooks.h"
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

// A step may have run only in compiled code, in another request or in another process, so its cache may be
// empty.
bool has_run(const Function& function, const Step& step) {
  return function.profile && function.profile->sites[&step - function.steps].has_run;
}

// Constants, by their interned names or their ClassConstants, that have been seen with several values.
std::set<const void*>& varying_constants() {
  static auto& constants = *new std::set<const void*>;
  return constants;
}

template <typename T>
T* find_with_fallback(T* (*find)(StringView), const String& name, const String& fallback) {
  T* found = find(name);
  return found || fallback.empty() ? found : find(fallback);
}

bool is_literal(const Member& member) {
  return !member.info || member.info->value.function == bytecode::kNone;
}

// Preparing such a class runs no code, so nothing can tell that it was done early.
bool has_only_literals(const Class& cls) {
  auto holds_literal = [](const auto& entry) { return is_literal(*entry.value); };
  return std::ranges::all_of(cls.constants, holds_literal) &&
         std::ranges::all_of(cls.properties, holds_literal) &&
         (!cls.parent || cls.parent->defaults || has_only_literals(*cls.parent));
}

bool is_prepared(const Class& cls) {
  return cls.defaults ||
         (!has_exception() && has_only_literals(cls) && !const_cast<Class&>(cls).prepare().failed());
}

std::optional<Inferred> known_class_constant(Graph& graph, const Function& function, const Step& step) {
  bool is_cached = step.cache().symbol.target != nullptr;
  const Class* cls = is_cached || has_run(function, step) ? known_class(graph, function, step, kB) : nullptr;
  const ClassConstant* constant = cls ? cls->constants.find(name_in(step, kC)) : nullptr;
  if (!constant || varying_constants().contains(constant)) return std::nullopt;
  if (!is_cached && (cls->is_enum() || cls->is_trait() || constant->has(bytecode::kDeprecated) ||
                     !is_visible(constant->flags, constant->owner, function.scope)))
    return std::nullopt;
  if (bytecode::LiteralId id = constant->info->value.literal;
      id != bytecode::kNone && !constant->has(bytecode::kEnumCase))
    return Inferred::of(constant->unit->literal(id));
  if (!is_permanent(constant->value)) return std::nullopt;
  assume(graph, {Assumption::ClassConstant, {}, {}, constant, Borrowed(constant->value)});
  return Inferred::of(constant->value);
}

Function* known_static_method(Graph& graph, const Function& function, const Step& step) {
  bool is_named = step.kind(kD) == OperandKind::Const;
  const Class* cls = is_named && (step.cache().symbol.target || has_run(function, step))
                         ? known_class(graph, function, step, kC)
                         : nullptr;
  Function* method = cls ? cls->methods.find(name_in(step, kD)) : nullptr;
  bool is_plain = method && is_visible(*method, function.scope) && !method->has(bytecode::kAbstract) &&
                  !method->scope->is_trait();
  return is_plain ? method : nullptr;
}

}  // namespace

bool Assumption::holds() const {
  switch (kind) {
    case Function:
      if (fallback.empty())
        return static_cast<const phorc::Function*>(meaning)->declared_in >= declaration_epoch;
      return find_with_fallback(find_function, name, fallback) == meaning;
    case Class: return find_class(name) == meaning;
    case PreparedClass: return is_prepared(*static_cast<const phorc::Class*>(meaning));
    case Constant: {
      const phorc::Constant* constant = find_with_fallback(find_constant, name, fallback);
      return constant && is_same(constant->value, value);
    }
    case ClassConstant: return is_same(static_cast<const phorc::ClassConstant*>(meaning)->value, value);
  }
}

bool Assumption::learn_from_failure() const {
  if (kind == PreparedClass || holds()) return false;
  if (kind == Function) return find_with_fallback(find_function, name, fallback) != nullptr;
  if (kind == Class) return find_class(name) != nullptr;
  bool has_value = kind == Constant
                       ? find_with_fallback(find_constant, name, fallback) != nullptr
                       : !static_cast<const phorc::ClassConstant*>(meaning)->value.is_undefined();
  if (has_value) varying_constants().insert(kind == Constant ? name.get() : meaning);
  return has_value;
}

Class* known_class(Graph& graph, const Function& function, const Step& step, int operand) {
  if (step.kind(operand) == OperandKind::Self) return function.scope;
  if (step.kind(operand) == OperandKind::Parent) return function.scope ? function.scope->parent : nullptr;
  if (step.kind(operand) != OperandKind::Const) return nullptr;
  Class* cls =
      step.cache().named_class || has_run(function, step) ? find_class(name_in(step, operand)) : nullptr;
  if (cls) assume(graph, {Assumption::Class, name_in(step, operand), {}, cls});
  return cls;
}

const Class* known_new_class(Graph& graph, const Function& function, const Step& step) {
  const Class* cls =
      step.cache().symbol.key || has_run(function, step) ? known_class(graph, function, step, kC) : nullptr;
  return cls && is_plainly_constructed(*cls, step, function.scope) ? cls : nullptr;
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
  if (!is_prepared(cls)) return std::nullopt;
  std::vector<Inferred> values;
  for (const Property* property : cls.slots) {
    // Inline code would not mark the slot as unset.
    if (linked(*property).moved_to != 0) return std::nullopt;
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
  if (!value && has_run(function, step)) {
    const Constant* constant = find_with_fallback(find_constant, name_in(step, kB), name_in(step, kC));
    value = constant && !constant->is_deprecated ? &constant->value : nullptr;
  }
  if (!value || !is_permanent(*value) || varying_constants().contains(name_in(step, kB).get()))
    return std::nullopt;
  Assumption assumption{Assumption::Constant, name_in(step, kB), name_in(step, kC), nullptr,
                        Borrowed(*value)};
  if (!assumption.holds()) return std::nullopt;
  assume(graph, assumption);
  return Inferred::of(*value);
}

Function* known_callee(Graph& graph, const Function& function, const Step& step) {
  if (step.opcode == Opcode::OpenStatic) return known_static_method(graph, function, step);
  if (step.opcode == Opcode::OpenNew) {
    const Class* cls = known_new_class(graph, function, step);
    return cls ? cls->magic.construct : nullptr;
  }
  auto* callee = static_cast<Function*>(step.cache().symbol.target);
  // A site that has not run may yet find a function in its namespace, so only its first name counts.
  if (!callee || callee->declared_in < declaration_epoch)
    callee = find_with_fallback(find_function, name_in(step, kC),
                                has_run(function, step) ? name_in(step, kD) : String());
  Assumption assumption{Assumption::Function, name_in(step, kC), name_in(step, kD), callee};
  if (!callee || !assumption.holds()) return nullptr;
  assume(graph, assumption);
  return callee;
}

}  // namespace phorc::specializer
