#include "extensions/reflection/description.h"
#include "extensions/reflection/parameter.stub.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

struct ParameterSubject {
  Routine function;
  uint32_t position = 0;

  const Parameter& parameter() const { return function.code->parameters[position]; }
  bool has_default() const { return !function.is_stand_in && parameter().info->default_value.is_present(); }
  void visit(Visitor& visitor) const { visitor(function.closure); }
};

void initialize(const Object& reflector, ParameterSubject subject) {
  set_names(reflector, subject.parameter().name);
  set_subject(reflector, std::move(subject));
}

Result<const Parameter*> parameter_of(const Object& reflector) {
  return &TRY(subject_of<ParameterSubject>(reflector)).parameter();
}

Result<ParameterSubject> subject_with_default(const Object& reflector) {
  ParameterSubject subject = TRY(subject_of<ParameterSubject>(reflector));
  if (!subject.has_default()) return reflection_error("Internal error: Failed to retrieve the default value");
  return subject;
}

Result<Routine> method_of(const Value& target, const String& name) {
  Class& cls = *TRY(class_argument(target));
  if (auto method = Routine::find_method(cls, name, target.is_object() ? target.as_object() : Object()))
    return *method;
  return reflection_error("Method {}::{}() does not exist", cls.display_name(), name);
}

Result<Routine> routine_argument(const Value& function) {
  if (function.is_string()) return Routine::of(*TRY(function_argument(function.as_string())));
  if (function.is_object()) {
    if (function.as_object()->cls->is_closure) return Routine::of_closure(function.as_object());
    return method_of(function, "__invoke");
  }
  if (!function.is_array()) {
    return argument_exception("ReflectionException", 1,
                              "must be a string, an array(class, method), or a callable object, {} given",
                              type_name(function));
  }
  const Array& pair = function.as_array();
  if (!pair.contains(0) || !pair.contains(1))
    return reflection_error("Expected array($object, $method) or array($classname, $method)");
  Value target = pair.get(0);
  if (!target.is_object()) target = TRY(to_string(target));
  TRY(class_argument(target));
  return method_of(target, TRY(to_string(pair.get(1))));
}

Result<uint32_t> position_argument(const Function& code, const Value& param) {
  if (param.is_int()) {
    if (param.as_int() < 0) return argument_error(2, "must be greater than or equal to 0");
    if (param.as_int() < std::ssize(code.parameters)) return uint32_t(param.as_int());
    return reflection_error("The parameter specified by its offset could not be found");
  }
  for (uint32_t i = 0; i < code.parameters.size(); ++i) {
    if (code.parameters[i].name == param.as_string().view()) return i;
  }
  return reflection_error("The parameter specified by its name could not be found");
}

Result<Class*> named_class(const String& name, Class* scope) {
  bool is_self = equals_ignoring_case(name, "self");
  if (!is_self && !equals_ignoring_case(name, "parent")) return class_argument(name);
  if (!scope) {
    return reflection_error("Parameter uses \"{}\" as type but function is not a class member",
                            is_self ? "self" : "parent");
  }
  if (is_self) return scope;
  if (scope->parent) return scope->parent;
  return reflection_error("Parameter uses \"parent\" as type although class does not have a parent");
}

}  // namespace

Object reflect_parameter(Routine function, uint32_t position) {
  Object reflector = make_reflector("ReflectionParameter");
  initialize(reflector, {std::move(function), position});
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionParameter_type = native_type_of<Payload<ParameterSubject>>();

Status ReflectionParameter_construct(const Object& self, const Value& function, const Value& param) {
  Routine routine = TRY(routine_argument(function));
  uint32_t position = TRY(position_argument(*routine.code, param));
  initialize(self, {std::move(routine), position});
  return {};
}

Result<String> ReflectionParameter_toString(const Object& self) {
  auto [function, position] = TRY(subject_of<ParameterSubject>(self));
  return describe_parameter(function, position);
}

Result<String> ReflectionParameter_getName(const Object& self) {
  return TRY(parameter_of(self))->name;
}

Result<bool> ReflectionParameter_isPassedByReference(const Object& self) {
  return TRY(parameter_of(self))->has(kByReference);
}

Result<bool> ReflectionParameter_canBePassedByValue(const Object& self) {
  const Parameter& parameter = *TRY(parameter_of(self));
  return !parameter.has(kByReference) || parameter.has(kPreferReference);
}

Result<Object> ReflectionParameter_getDeclaringFunction(const Object& self) {
  Routine function = TRY(subject_of<ParameterSubject>(self)).function;
  function.reached_from = function.scope;
  return function.scope ? reflect_method(function) : reflect_function(function);
}

Result<Value> ReflectionParameter_getDeclaringClass(const Object& self) {
  Class* scope = TRY(subject_of<ParameterSubject>(self)).function.scope;
  return scope ? Value(reflect_class(*scope)) : Value();
}

Result<Value> ReflectionParameter_getClass(const Object& self) {
  const TypeConstraint& type = TRY(parameter_of(self))->type;
  if (type.names.count == 0) return Value();
  return reflect_class(
      *TRY(named_class(type.unit->string(type.unit->tables[type.names][0].name), type.scope)));
}

Result<bool> ReflectionParameter_hasType(const Object& self) {
  return TRY(parameter_of(self))->type.is_declared();
}

Result<Value> ReflectionParameter_getType(const Object& self) {
  return reflect_type(TRY(parameter_of(self))->type);
}

Result<bool> ReflectionParameter_isArray(const Object& self) {
  return (TRY(parameter_of(self))->type.bits & ~kNullBit) == kArrayBit;
}

Result<bool> ReflectionParameter_isCallable(const Object& self) {
  return (TRY(parameter_of(self))->type.bits & ~kNullBit) == kCallableBit;
}

Result<bool> ReflectionParameter_allowsNull(const Object& self) {
  const TypeConstraint& type = TRY(parameter_of(self))->type;
  return !type.is_declared() || type.allows(Type::Null);
}

Result<Int> ReflectionParameter_getPosition(const Object& self) {
  return TRY(subject_of<ParameterSubject>(self)).position;
}

Result<bool> ReflectionParameter_isOptional(const Object& self) {
  auto [function, position] = TRY(subject_of<ParameterSubject>(self));
  return position >= function.code->required_count;
}

Result<bool> ReflectionParameter_isDefaultValueAvailable(const Object& self) {
  return TRY(subject_of<ParameterSubject>(self)).has_default();
}

Result<Value> ReflectionParameter_getDefaultValue(const Object& self) {
  ParameterSubject subject = TRY(subject_with_default(self));
  return subject.function.code->default_value(subject.parameter());
}

Result<bool> ReflectionParameter_isDefaultValueConstant(const Object& self) {
  return !TRY(ReflectionParameter_getDefaultValueConstantName(self)).is_null();
}

Result<Value> ReflectionParameter_getDefaultValueConstantName(const Object& self) {
  ParameterSubject subject = TRY(subject_with_default(self));
  StringView name = constant_name(subject.function.code->unit, subject.parameter().info->default_value);
  return name.empty() ? Value() : Value(name);
}

Result<bool> ReflectionParameter_isVariadic(const Object& self) {
  return TRY(parameter_of(self))->has(kVariadic);
}

Result<bool> ReflectionParameter_isPromoted(const Object& self) {
  return TRY(parameter_of(self))->has(kPromoted);
}

Result<Array> ReflectionParameter_getAttributes(const Object& self, const Value& name, Int flags) {
  ParameterSubject subject = TRY(subject_of<ParameterSubject>(self));
  Function& code = *subject.function.code;
  return reflect_attributes({&code.unit, subject.parameter().info->attributes, code.scope, Target::Parameter},
                            name, flags);
}

}  // namespace ext
}  // namespace phorc
