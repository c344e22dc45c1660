#pragma once

#include "runtime/object/function.h"
#include "runtime/object/object.h"

// Calling PHP functions from C++.
namespace phorc {

// Something resolved and ready to call, or nothing.
struct Callable {
  Function* function = nullptr;
  Value receiver;    // $this, the called Class, or null.
  Object closure;    // If `function` is a closure's.
  Value magic_name;  // If `function` is __call or __callStatic standing in for this method.

  explicit operator bool() const { return function != nullptr; }
  void visit(Visitor& visitor) const {
    visitor(receiver);
    visitor(closure);
  }
};

// An argument that is a reference goes to a by-reference parameter as one. These fail at once while an
// exception is pending.
Result<Value> call(const Callable& callable, Arguments arguments = {});
inline Result<Value> call(const Callable& callable, std::initializer_list<Value> arguments) {
  return call(callable, Arguments(arguments.begin(), arguments.size()));
}
// String keys name parameters.
Result<Value> call_with_array(const Callable& callable, const Array& arguments);
// As call(), but a function that returns by reference gives its reference.
Result<Value> call_keeping_reference(const Callable& callable, Arguments arguments);

Result<Value> call_method(const Object& object, Function& method,
                          std::initializer_list<Value> arguments = {});
// From any scope. Throws if the method does not exist.
Result<Value> call_method(const Object& object, StringView name, std::initializer_list<Value> arguments = {});

// Resolves a value as is_callable does, from the innermost script code. If it is not callable, the result
// is empty and `error` gets the reason, as in "function "f" not found or invalid function name".
Callable resolve_callable(const Value& value, String* error = nullptr, bool quiet = false);
// Whether the value has the shape of a callable, whatever exists.
bool looks_callable(const Value& value);
// "f" or "A::f", as is_callable gives.
String callable_name(const Value& value);

// `$object->name(...)` and `cls::name(...)` as written in `scope`, with PHP's errors. `current` is the
// calling code's $this or called class.
Result<Callable> resolve_method(const Object& object, const String& name, const Class* scope);
Result<Callable> resolve_static_method(Class& cls, const String& name, const Class* scope,
                                       const Value& current);
// `$value(...)`, with PHP's errors.
Result<Callable> resolve_dynamic_call(const Value& value);

inline Value class_value(const Class* cls) {
  return cls ? Value(Type::Class, cls) : Value();
}

}  // namespace phorc
