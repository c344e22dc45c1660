#include "runtime/call/closure.h"

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

using namespace bytecode;

Class& closure_class() {
  static constinit BuiltinClass cls{"Closure"};
  ignore(cls->prepare());
  return *cls;
}

bool may_bind(const Closure& closure, const Value& new_this, const Class* scope) {
  const Function& function = *closure.function;
  auto refuse = [](StringView pattern, const auto&... values) {
    warning("{}{}", format(pattern, values...), since_85() ? ", this will be an error in PHP 9" : "");
    return false;
  };
  bool is_method = closure.is_wrapper && function.scope;
  if (new_this.is_object()) {
    if (function.has(kStatic)) return refuse("Cannot bind an instance to a static closure");
    if (is_method && !new_this.as_object()->cls->is_a(*function.scope)) {
      return refuse("Cannot bind method {}() to object of class {}", function.qualified_name(),
                    new_this.as_object()->class_name());
    }
  } else if (is_method && !function.has(kStatic)) {
    return refuse("Cannot unbind $this of method");
  } else if (!closure.is_wrapper && closure.receiver.is_object() && function.has(kUsesThis)) {
    return refuse("Cannot unbind $this of closure using $this");
  }
  if (scope && scope != function.scope && scope->is_builtin()) {
    return refuse("Cannot bind closure to scope of internal class {}", scope->display_name());
  }
  if (closure.is_wrapper && scope != function.scope) {
    return refuse("Cannot rebind scope of closure created from {}", function.scope ? "method" : "function");
  }
  return true;
}

Array describe_parameters(const Function& function) {
  Array parameters;
  for (size_t i = 0; const Parameter& parameter : function.parameters) {
    parameters.set(format("{}${}", parameter.has(kByReference) ? "&" : "", parameter.name),
                   i++ < function.required_count ? "<required>" : "<optional>");
  }
  return parameters;
}

Result<Array> list_static_variables(Function& function, Closure* closure, bool evaluates) {
  LoadedUnit& unit = function.unit;
  Array described;
  for (size_t i = 0; const CaptureInfo& capture : unit.tables[function.info.captures]) {
    const Value& value = closure ? closure->variables[i++] : kNull;
    if (!value.is_undefined()) described.set(unit.string(capture.name), value.copy_as_element());
  }
  std::span<Value> statics = closure ? closure->static_variables() : function.static_variables();
  for (size_t i = 0; const NamedValue& variable : unit.tables[function.info.statics]) {
    Value& value = statics[i++];
    // Without an initializer here, the function's own code computes the first value.
    if (value.is_undefined() &&
        (!variable.value.is_present() || (!evaluates && variable.value.function != kNone))) {
      described.set(unit.string(variable.name),
                    variable.value.is_present() ? Value("<constant ast>") : Value());
      continue;
    }
    if (value.is_undefined()) value = TRY(evaluate(unit, variable.value, function.scope));
    described.set(unit.string(variable.name), value.copy_as_element());
  }
  return described;
}

Object wrap(const Closure& payload) {
  Object object = allocate_object(closure_class());
  Closure::of(object).~Closure();
  new (&Closure::of(object)) Closure(payload);
  return object;
}

}  // namespace

Closure::Closure(const Closure& other)
    : NativeData(other),
      function(other.function),
      receiver(other.receiver),
      magic_name(other.magic_name),
      is_wrapper(other.is_wrapper) {
  variables.reserve(other.variables.size());
  for (const Value& variable : other.variables) variables.push_back(variable.copy_as_element());
}

std::span<Value> Closure::static_variables() {
  return is_wrapper ? function->static_variables()
                    : std::span(variables).subspan(function->info.captures.count);
}

void Closure::visit(Visitor& visitor) const {
  visitor(receiver);
  for (const Value& variable : variables) visitor(variable);
}

std::optional<Array> Closure::list_properties(const Object&, ListPurpose purpose) {
  if (purpose != ListPurpose::Debug || !function) return std::nullopt;
  Array shown;
  bool is_magic = !magic_name.is_null();
  if (is_wrapper) {
    shown.set("function", is_magic ? format("{}::{}", function->scope->name, magic_name.as_string())
                                   : function->qualified_name());
  } else if (since_84()) {
    shown.set("name", function->name);
    shown.set("file", function->unit.file);
    shown.set("line", function->info.line);
  }
  if (Array statics = *list_static_variables(*function, this, false); !statics.empty())
    shown.set("static", statics);
  if (receiver.is_object()) shown.set("this", receiver);
  if (!is_magic && !function->parameters.empty()) shown.set("parameter", describe_parameters(*function));
  return shown;
}

std::optional<int> Closure::compare(const Object&, const Object& right) {
  if (!right->cls->is_closure) return 1;
  const Closure& other = of(right);
  bool same_name = magic_name.is_null() ? other.magic_name.is_null()
                                        : other.magic_name.is_string() &&
                                              magic_name.as_string() == other.magic_name.as_string().view();
  return is_wrapper && other.is_wrapper && function == other.function &&
                 receiver.bits() == other.receiver.bits() && same_name
             ? 0
             : 1;
}

Function& closure_function(const ObjectData& closure) {
  return *Closure::of(closure).function;
}

Object make_closure(Function& function, Value receiver) {
  Object object = allocate_object(closure_class());
  Closure& closure = Closure::of(object);
  closure.function = &function;
  closure.receiver = std::move(receiver);
  closure.variables.resize(function.info.captures.count + function.info.statics.count, Value::undefined());
  return object;
}

Object make_closure(const Callable& callable) {
  if (callable.closure) return callable.closure;
  Closure closure;
  closure.function = callable.function;
  closure.receiver = callable.receiver;
  closure.magic_name = callable.magic_name;
  closure.is_wrapper = true;
  return wrap(closure);
}

Callable callable_of(const Object& object) {
  const Closure& closure = Closure::of(object);
  return {closure.function, closure.receiver, object, closure.magic_name};
}

Object bind_closure(const Object& source, const Value& new_this, Class* scope) {
  if (!may_bind(Closure::of(source), new_this, scope)) return {};
  Object object = wrap(Closure::of(source));
  Closure& closure = Closure::of(object);
  if (!closure.is_wrapper) {
    // $this needs a scope, and this one gives access to nothing.
    if (!scope && new_this.is_object()) scope = &closure_class();
    closure.function = &closure.function->in_scope(scope);
  }
  closure.receiver = new_this.is_object() ? new_this : class_value(scope);
  return object;
}

Result<Array> describe_static_variables(Function& function, Closure* closure) {
  return list_static_variables(function, closure, true);
}

}  // namespace phorc
