#include "runtime/call/closure.h"

#include "extensions/core/closure.stub.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

constexpr const char* kRefusal = "Instantiation of class Closure is not allowed";

}  // namespace

const NativeType Closure_type = native_type_of<Closure>(kRefusal);

Status Closure_construct(const Object&) {
  return throw_error(kRefusal);
}

Result<Value> Closure_bindTo(const Object& self, const Value& new_this, const Value& new_scope) {
  Class* scope = new_scope.is_object() ? new_scope.as_object()->cls : nullptr;
  if (new_scope.is_string() && new_scope.as_string() == "static") {
    scope = Closure::of(self).function->scope;
  } else if (new_scope.is_string()) {
    scope = TRY(load_class(new_scope.as_string()));
    if (!scope) {
      warning("Class \"{}\" not found", new_scope.as_string());
      return Value();
    }
  }
  return bind_closure(self, new_this, scope).or_null();
}

Result<Value> Closure_bind(Class&, const Object& closure, const Value& new_this, const Value& new_scope) {
  return Closure_bindTo(closure, new_this, new_scope);
}

Result<Value> Closure_call(const Object& self, const Object& new_this, Arguments args) {
  Object bound = bind_closure(self, new_this, new_this->cls);
  if (!bound) return Value();
  // The call shares the static variables of the closure itself.
  std::span<Value> statics = Closure::of(self).static_variables();
  TRY(describe_static_variables(*Closure::of(self).function, &Closure::of(self)));
  std::span<Value> shared = Closure::of(bound).static_variables();
  for (size_t i = 0; i < statics.size(); ++i) {
    if (!statics[i].is_undefined()) shared[i] = statics[i].make_reference();
  }
  Result<Value> result = call_with_array(callable_of(bound), with_named_arguments(args));
  for (size_t i = 0; i < statics.size(); ++i) {
    if (statics[i].is_undefined()) statics[i] = shared[i];
  }
  return result;
}

Result<Object> Closure_getCurrent(Class&) {
  const Frame& caller = *vm.frame->caller();
  if (caller.callee.is_object() && caller.function().has(bytecode::kClosure))
    return caller.callee.as_object();
  return throw_error("Current function is not a closure");
}

Result<Object> Closure_fromCallable(Class&, const Value& callback) {
  String error;
  Callable callable = resolve_callable(callback, &error);
  TRY(check_exception());
  if (!callable) return type_error("Failed to create closure from callable: {}", error);
  return make_closure(callable);
}

}  // namespace phorc::ext
