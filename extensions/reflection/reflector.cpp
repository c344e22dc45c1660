#include "extensions/reflection/reflector.h"

#include "extensions/core/extension_names.h"
#include "runtime/builtin/registry.h"
#include "runtime/call/closure.h"

namespace phorc::reflection {
namespace {

using namespace bytecode;

constinit BuiltinClass closure_class{"Closure"};

// Any function without parameters or a return type will do.
Function& empty_signature() {
  return *closure_class->magic.construct;
}

}  // namespace

Routine Routine::of(Function& function, Class* reached_from) {
  return {
      &function, function.name, function.flags, function.scope, reached_from ? reached_from : function.scope,
      {}};
}

Routine Routine::of_closure(const Object& closure) {
  const Closure& payload = Closure::of(closure);
  Routine routine = of(*payload.function);
  routine.closure = closure;
  if (routine.scope) routine.flags = (routine.flags & ~kVisibilityFlags) | kPublic;
  if (payload.magic_name.is_string()) {
    routine.code = &empty_signature();
    routine.name = payload.magic_name.as_string();
    routine.flags &= kStatic | kPublic;
    routine.is_stand_in = true;
  }
  return routine;
}

Routine Routine::invoker(const Object& closure) {
  Routine routine = closure ? of_closure(closure) : of(empty_signature());
  routine.name = "__invoke";
  routine.flags = kPublic | (routine.flags & (kByReference | kVariadic));
  routine.scope = routine.reached_from = &*closure_class;
  routine.is_stand_in = true;
  return routine;
}

std::optional<Routine> Routine::find_method(Class& cls, StringView name, const Object& object) {
  if (cls.is_closure && object && equals_ignoring_case(name, "__invoke")) return invoker(object);
  Function* method = cls.methods.find(name);
  return method ? std::optional(of(*method, &cls)) : std::nullopt;
}

StringView Routine::extension() const {
  return is_stand_in || (scope && !scope->is_builtin()) ? "" : extension_of(code->unit);
}

Function* Routine::prototype() const {
  if (is_stand_in || !scope || has(kClosure)) return nullptr;
  // An inherited method also implements the interfaces that a descendant adds.
  for (const Class* interface : reached_from->interfaces) {
    Function* declared = scope->is_a(*interface) ? nullptr : interface->methods.find(name);
    if (declared && declared != code) return declared->prototype ? declared->prototype : declared;
  }
  return code->prototype;
}

void set_names(const Object& reflector, const String& name, const Class* owner) {
  ignore(assign(reflector->slots()[0], name));
  if (owner) ignore(assign(reflector->slots()[1], owner->name));
}

Object make_reflector(StringView class_name) {
  return instantiate(*find_builtin_class(class_name)).take();
}

Failure lookup_error(StringView message) {
  return throw_object(make_exception(*find_class("ReflectionException"), message, -1));
}

Result<Class*> class_argument(const Value& object_or_name) {
  if (object_or_name.is_object()) return object_or_name.as_object()->cls;
  if (Class* cls = TRY(load_class(object_or_name.as_string()))) return cls;
  return reflection_error("Class \"{}\" does not exist", object_or_name.as_string().c_str());
}

Result<Function*> function_argument(const String& name) {
  if (Function* function = find_function(name.view().substr(name[0] == '\\' ? 1 : 0))) return function;
  return reflection_error("Function {}() does not exist", name.c_str());
}

Result<std::optional<Value>> default_value(const Property& property) {
  if (!property.info->value.is_present())
    return property.type.is_declared() ? std::nullopt : std::optional(Value());
  Value value = TRY(evaluate(*property.unit, property.info->value, property.owner));
  if (value.is_int() && !property.type.allows(Type::Int) && property.type.allows(Type::Float))
    value = value.as_number();
  return std::optional(value);
}

bool is_abstract(const Class& cls) {
  return cls.has(kAbstract) ||
         std::ranges::any_of(cls.methods, [](const auto& entry) { return entry.value->has(kAbstract); });
}

StringView extension_of(const LoadedUnit& unit) {
  return unit.stub ? extension_name(unit.stub->extension) : "";
}

Value doc_comment(LoadedUnit& unit, LiteralId comment) {
  return comment == kNone || unit.is_builtin() ? Value(false) : unit.literal(comment);
}

StringView namespace_part(StringView name) {
  size_t separator = name.rfind('\\');
  return name.substr(0, separator == StringView::npos ? 0 : separator);
}

StringView short_name(StringView name) {
  size_t length = namespace_part(name).size();
  return name.substr(length ? length + 1 : 0);
}

}  // namespace phorc::reflection
