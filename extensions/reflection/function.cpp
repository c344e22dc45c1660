// ReflectionFunctionAbstract, ReflectionFunction and ReflectionMethod.
#include "extensions/reflection/description.h"
#include "extensions/reflection/function.stub.h"
#include "parser/language_level.h"
#include "runtime/call/closure.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

constexpr const char* kForeignObject =
    "Given object is not an instance of the class this method was declared in";

Result<Routine> routine_of(const Object& reflector) {
  return subject_of<Routine>(reflector);
}

void initialize_function(const Object& reflector, Routine function) {
  set_names(reflector, function.name);
  set_subject(reflector, std::move(function));
}

void initialize_method(const Object& reflector, Routine method) {
  set_names(reflector, method.name, method.scope);
  set_subject(reflector, std::move(method));
}

// $this or the called class of a closure; null for anything else.
Value closure_receiver(const Routine& function) {
  return function.closure ? Closure::of(function.closure).receiver : Value();
}

Result<Value> invoke_function(const Object& reflector, const Array& arguments) {
  Routine function = TRY(routine_of(reflector));
  return call_with_array(function.closure ? callable_of(function.closure) : Callable{function.code},
                         arguments);
}

// `object` is an instance of the method's class.
Callable bind(const Routine& method, const Object& object) {
  if (method.is_invoker()) return callable_of(object);
  if (!method.closure) return {method.code, object};
  Callable callable = callable_of(method.closure);
  callable.receiver = object;
  return callable;
}

Callable bind_static(const Routine& method, const Class* called) {
  return method.closure ? callable_of(method.closure) : Callable{method.code, class_value(called)};
}

Result<Value> invoke_method(const Object& reflector, const Value& object, const Array& arguments) {
  Routine method = TRY(routine_of(reflector));
  StringView owner = method.scope->display_name();
  if (method.has(kAbstract))
    return reflection_error("Trying to invoke abstract method {}::{}()", owner, method.name);
  if (method.has(kStatic)) return call_with_array(bind_static(method, method.reached_from), arguments);
  if (!object.is_object())
    return reflection_error("Trying to invoke non static method {}::{}() without an object", owner,
                            method.name);
  if (!object.as_object()->cls->is_a(*method.scope)) return reflection_error(kForeignObject);
  return call_with_array(bind(method, object.as_object()), arguments);
}

Value reflect_return_type(const Routine& function, bool is_tentative) {
  return function.has(kTentativeReturn) == is_tentative ? reflect_type(function.code->return_type) : Value();
}

}  // namespace

Object reflect_function(Routine function) {
  Object reflector = make_reflector("ReflectionFunction");
  initialize_function(reflector, std::move(function));
  return reflector;
}

Object reflect_method(Routine method) {
  Object reflector = make_reflector("ReflectionMethod");
  initialize_method(reflector, std::move(method));
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionFunctionAbstract_type = native_type_of<Payload<Routine>>();

Result<String> ReflectionFunctionAbstract_getName(const Object& self) {
  return TRY(routine_of(self)).name;
}

Result<bool> ReflectionFunctionAbstract_inNamespace(const Object& self) {
  return !TRY(ReflectionFunctionAbstract_getNamespaceName(self)).empty();
}

Result<String> ReflectionFunctionAbstract_getNamespaceName(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.has(kClosure) && since_84() ? "" : namespace_part(function.name);
}

Result<String> ReflectionFunctionAbstract_getShortName(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.has(kClosure) && since_84() ? function.name.view() : short_name(function.name);
}

Result<bool> ReflectionFunctionAbstract_isClosure(const Object& self) {
  return TRY(routine_of(self)).is_closure();
}

Result<bool> ReflectionFunctionAbstract_isDeprecated(const Object& self) {
  return TRY(routine_of(self)).has(bytecode::kDeprecated);
}

Result<bool> ReflectionFunctionAbstract_isInternal(const Object& self) {
  return TRY(routine_of(self)).is_internal();
}

Result<bool> ReflectionFunctionAbstract_isUserDefined(const Object& self) {
  return !TRY(routine_of(self)).is_internal();
}

Result<bool> ReflectionFunctionAbstract_isGenerator(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.has(kGenerator) && !function.is_internal();
}

Result<bool> ReflectionFunctionAbstract_isVariadic(const Object& self) {
  return TRY(routine_of(self)).has(kVariadic);
}

Result<bool> ReflectionFunctionAbstract_isStatic(const Object& self) {
  return TRY(routine_of(self)).has(kStatic);
}

Result<bool> ReflectionFunctionAbstract_returnsReference(const Object& self) {
  return TRY(routine_of(self)).has(kByReference);
}

Result<Value> ReflectionFunctionAbstract_getClosureThis(const Object& self) {
  Value receiver = closure_receiver(TRY(routine_of(self)));
  return receiver.is_object() ? receiver : Value();
}

Result<Value> ReflectionFunctionAbstract_getClosureScopeClass(const Object& self) {
  Object closure = TRY(routine_of(self)).closure;
  Class* scope = closure ? Closure::of(closure).function->scope : nullptr;
  return scope ? Value(reflect_class(*scope)) : Value();
}

Result<Value> ReflectionFunctionAbstract_getClosureCalledClass(const Object& self) {
  Value receiver = closure_receiver(TRY(routine_of(self)));
  if (receiver.is_nullish()) return ReflectionFunctionAbstract_getClosureScopeClass(self);
  return reflect_class(receiver.is_object() ? *receiver.as_object()->cls : *receiver.pointer<Class>());
}

Result<Array> ReflectionFunctionAbstract_getClosureUsedVariables(const Object& self) {
  Routine function = TRY(routine_of(self));
  Array variables;
  if (!function.closure) return variables;
  LoadedUnit& unit = function.code->unit;
  for (size_t i = 0; const CaptureInfo& capture : unit.tables[function.code->info.captures]) {
    const Value& value = Closure::of(function.closure).variables[i++];
    if (!value.is_undefined()) variables.set(unit.string(capture.name), value);
  }
  return variables;
}

Result<Array> ReflectionFunctionAbstract_getStaticVariables(const Object& self) {
  Routine function = TRY(routine_of(self));
  if (function.is_internal()) return Array();
  return describe_static_variables(*function.code,
                                   function.closure ? &Closure::of(function.closure) : nullptr);
}

Result<Value> ReflectionFunctionAbstract_getDocComment(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.is_internal() ? Value(false)
                                : doc_comment(function.code->unit, function.code->info.doc_comment);
}

Result<Value> ReflectionFunctionAbstract_getFileName(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.is_internal() ? Value(false) : Value(function.code->unit.file);
}

Result<Value> ReflectionFunctionAbstract_getStartLine(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.is_internal() ? Value(false) : Value(function.code->info.line);
}

Result<Value> ReflectionFunctionAbstract_getEndLine(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.is_internal() ? Value(false) : Value(function.code->info.end_line);
}

Result<Value> ReflectionFunctionAbstract_getExtension(const Object& self) {
  return reflect_extension(TRY(routine_of(self)).extension());
}

Result<Value> ReflectionFunctionAbstract_getExtensionName(const Object& self) {
  StringView name = TRY(routine_of(self)).extension();
  return name.empty() ? Value(false) : Value(name);
}

Result<Int> ReflectionFunctionAbstract_getNumberOfParameters(const Object& self) {
  return std::ssize(TRY(routine_of(self)).code->parameters);
}

Result<Int> ReflectionFunctionAbstract_getNumberOfRequiredParameters(const Object& self) {
  return TRY(routine_of(self)).code->required_count;
}

Result<Array> ReflectionFunctionAbstract_getParameters(const Object& self) {
  Routine function = TRY(routine_of(self));
  Array parameters;
  for (uint32_t i = 0; i < function.code->parameters.size(); ++i)
    parameters.append(reflect_parameter(function, i));
  return parameters;
}

Result<bool> ReflectionFunctionAbstract_hasReturnType(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.code->return_type.is_declared() && !function.has(kTentativeReturn);
}

Result<Value> ReflectionFunctionAbstract_getReturnType(const Object& self) {
  return reflect_return_type(TRY(routine_of(self)), false);
}

Result<bool> ReflectionFunctionAbstract_hasTentativeReturnType(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.code->return_type.is_declared() && function.has(kTentativeReturn);
}

Result<Value> ReflectionFunctionAbstract_getTentativeReturnType(const Object& self) {
  return reflect_return_type(TRY(routine_of(self)), true);
}

Result<Array> ReflectionFunctionAbstract_getAttributes(const Object& self, const Value& name, Int flags) {
  Routine function = TRY(routine_of(self));
  Function& code = *function.code;
  Target target = function.scope && !function.has(kClosure) ? Target::Method : Target::Function;
  Range<AttributeInfo> rows = function.is_stand_in ? Range<AttributeInfo>() : code.info.attributes;
  return reflect_attributes({&code.unit, rows, code.scope, target}, name, flags);
}

Status ReflectionFunction_construct(const Object& self, const Value& function) {
  initialize_function(self, function.is_object()
                                ? Routine::of_closure(function.as_object())
                                : Routine::of(*TRY(function_argument(function.as_string()))));
  return {};
}

Result<String> ReflectionFunction_toString(const Object& self) {
  return describe_function(TRY(routine_of(self)));
}

Result<bool> ReflectionFunction_isAnonymous(const Object& self) {
  return TRY(routine_of(self)).has(kClosure);
}

// A disabled function does not exist, and so has no reflector.
Result<bool> ReflectionFunction_isDisabled(const Object&) {
  return false;
}

Result<Value> ReflectionFunction_invoke(const Object& self, Arguments args) {
  return invoke_function(self, with_named_arguments(args));
}

Result<Value> ReflectionFunction_invokeArgs(const Object& self, const Array& args) {
  return invoke_function(self, args);
}

Result<Object> ReflectionFunction_getClosure(const Object& self) {
  Routine function = TRY(routine_of(self));
  return function.closure ? function.closure : make_closure(Callable{function.code});
}

static Status find_method(const Object& self, const Value& object_or_method, const Value& method) {
  Value target = object_or_method;
  String name;
  if (method.is_string()) {
    name = method.as_string();
  } else if (target.is_object()) {
    return argument_error(2, "cannot be null when argument #1 ($objectOrMethod) is an object");
  } else {
    StringView text = object_or_method.as_string();
    size_t separator = text.find("::");
    if (separator == StringView::npos)
      return argument_exception("ReflectionException", 1, "must be a valid method name");
    target = text.substr(0, separator);
    name = text.substr(separator + 2);
  }
  Class& cls = *TRY(class_argument(target));
  auto found = Routine::find_method(cls, name, target.is_object() ? target.as_object() : Object());
  if (!found) return reflection_error("Method {}::{}() does not exist", cls.display_name(), name.c_str());
  initialize_method(self, *found);
  return {};
}

Status ReflectionMethod_construct(const Object& self, const Value& object_or_method, const Value& method) {
  if (passed_argument_count() == 1 && since_84()) {
    deprecated(
        "Calling ReflectionMethod::__construct() with 1 argument is deprecated, use "
        "ReflectionMethod::createFromMethodName() instead");
    TRY(check_exception());
  }
  return find_method(self, object_or_method, method);
}

Result<Object> ReflectionMethod_createFromMethodName(Class& called, const String& method) {
  Object reflector = TRY(instantiate(called));
  TRY(find_method(reflector, method, Value()));
  return reflector;
}

Result<String> ReflectionMethod_toString(const Object& self) {
  return describe_function(TRY(routine_of(self)));
}

Result<bool> ReflectionMethod_isPublic(const Object& self) {
  return TRY(routine_of(self)).has(kPublic);
}

Result<bool> ReflectionMethod_isPrivate(const Object& self) {
  return TRY(routine_of(self)).has(kPrivate);
}

Result<bool> ReflectionMethod_isProtected(const Object& self) {
  return TRY(routine_of(self)).has(kProtected);
}

Result<bool> ReflectionMethod_isAbstract(const Object& self) {
  return TRY(routine_of(self)).has(kAbstract);
}

Result<bool> ReflectionMethod_isFinal(const Object& self) {
  return TRY(routine_of(self)).has(kFinal);
}

Result<bool> ReflectionMethod_isConstructor(const Object& self) {
  return TRY(routine_of(self)).is_constructor();
}

Result<bool> ReflectionMethod_isDestructor(const Object& self) {
  return equals_ignoring_case(TRY(routine_of(self)).name, "__destruct");
}

Result<Int> ReflectionMethod_getModifiers(const Object& self) {
  return TRY(routine_of(self)).flags & (kVisibilityFlags | kStatic | kAbstract | kFinal);
}

Result<Object> ReflectionMethod_getClosure(const Object& self, const Value& object) {
  Routine method = TRY(routine_of(self));
  if (!method.has(kStatic)) {
    if (!object.is_object()) return argument_error(1, "cannot be null for non-static methods");
    if (!object.as_object()->cls->is_a(*method.scope)) return reflection_error(kForeignObject);
  }
  if (method.has(kAbstract))
    return throw_error("Cannot call abstract method {}::{}()", method.scope->display_name(), method.name);
  return make_closure(method.has(kStatic) ? bind_static(method, method.scope)
                                          : bind(method, object.as_object()));
}

Result<Value> ReflectionMethod_invoke(const Object& self, const Value& object, Arguments args) {
  return invoke_method(self, object, with_named_arguments(args));
}

Result<Value> ReflectionMethod_invokeArgs(const Object& self, const Value& object, const Array& args) {
  return invoke_method(self, object, args);
}

Result<Object> ReflectionMethod_getDeclaringClass(const Object& self) {
  return reflect_class(*TRY(routine_of(self)).scope);
}

Result<Object> ReflectionMethod_getPrototype(const Object& self) {
  Routine method = TRY(routine_of(self));
  if (Function* prototype = method.prototype()) return reflect_method(Routine::of(*prototype));
  return reflection_error("Method {}::{} does not have a prototype", method.reached_from->display_name(),
                          method.name);
}

Result<bool> ReflectionMethod_hasPrototype(const Object& self) {
  return TRY(routine_of(self)).prototype() != nullptr;
}

}  // namespace ext
}  // namespace phorc
