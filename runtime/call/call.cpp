#include "runtime/call/call.h"

#include "runtime/call/arguments.h"
#include "runtime/error/exception.h"

namespace phorc {
namespace {

using namespace bytecode;

// Opens a call above the innermost frame.
Frame& open_frame(const Callable& callable, size_t argument_count) {
  Frame& frame = *vm.frame->end();
  check_stack_room(&frame, argument_count + callable.function->parameter_count);
  frame.callee.initialize(callable.closure ? Value(callable.closure)
                                           : Value(Type::Function, callable.function));
  frame.receiver.initialize(callable.receiver);
  return frame;
}

Result<Value> run(Frame& frame, Function& function, uint32_t call_info) {
  Frame* caller = vm.frame;
  frame.link(caller, function.native ? call_info : call_info & ~Frame::kDynamic);
  Value result = function.entry(&frame, &function).adopt();
  vm.frame = caller;
  return result;
}

void warn_about_value(const Function& function, uint32_t index) {
  const Parameter& parameter = *function.parameter_for(index);
  if (parameter.has(kPreferReference)) return;
  warning("{}(): Argument #{}{} must be passed by reference, value given", function.qualified_name(),
          index + 1, parameter.has(kVariadic) ? String() : format(" (${})", parameter.name));
}

Value pass(const Function& function, uint32_t index, const Value& argument) {
  if (!function.takes_reference(index)) return argument.deref();
  return function.parameter_for(index)->has(kPreferReference) ? argument : Value(argument).make_reference();
}

Result<Value> call_magic(const Callable& callable, const Array& arguments) {
  Array values;
  for (auto [key, value] : arguments.stored())
    key.is_int() ? void(values.append(value)) : values.set(key, value);
  return call_keeping_reference({callable.function, callable.receiver}, {{callable.magic_name, values}});
}

}  // namespace

Result<Value> call_keeping_reference(const Callable& callable, Arguments arguments) {
  if (!callable.magic_name.is_null()) [[unlikely]]
    return call_magic(callable, Array::of(arguments));
  Function& function = *callable.function;
  for (uint32_t i = 0; function.reference_mask != 0 && i < arguments.size(); ++i) {
    if (function.takes_reference(i) && !arguments[i].is_reference()) warn_about_value(function, i);
  }
  TRY(check_exception());
  Frame& frame = open_frame(callable, arguments.size());
  for (uint32_t i = 0; i < arguments.size(); ++i) {
    frame.locals()[i].initialize(function.reference_mask != 0 ? pass(function, i, arguments[i])
                                                              : arguments[i].deref());
  }
  return run(frame, function, arguments.size() | Frame::kDynamic);
}

Result<Value> call(const Callable& callable, Arguments arguments) {
  return unwrap(call_keeping_reference(callable, arguments).take());
}

Result<Value> call_packed(const Callable& callable, Array arguments, uint32_t flags) {
  if (!callable.magic_name.is_null()) return call_magic(callable, arguments);
  Function& function = *callable.function;
  if (function.reference_mask == 0 && arguments.data()->layout != Layout::Hash && !has_exception()) {
    uint32_t count = 0;
    Frame& frame = open_frame(callable, arguments.size());
    for (auto [key, value] : arguments) frame.locals()[count++].initialize(value);
    arguments = Array();
    return run(frame, function, count | flags);
  }
  BoundArguments bound = TRY(bind_arguments(callable, std::move(arguments)));
  for (uint32_t i = 0; function.reference_mask != 0 && i < bound.positional.size(); ++i) {
    if (function.takes_reference(i) && !bound.positional[i].is_reference()) warn_about_value(function, i);
  }
  TRY(check_exception());

  uint32_t count = bound.positional.size();
  Frame& frame = open_frame(callable, count);
  for (uint32_t i = 0; i < count; ++i) frame.locals()[i].initialize(pass(function, i, bound.positional[i]));
  bound.positional.clear();
  if (!bound.named.empty()) {
    frame.locals()[std::max(count, function.parameter_count)].initialize(std::move(bound.named));
    flags |= Frame::kHasNamedExtras;
  }
  return run(frame, function, count | flags);
}

Result<Value> call_with_array(const Callable& callable, const Array& arguments) {
  return unwrap(call_packed(callable, arguments, Frame::kDynamic).take());
}

Result<Value> call_method(const Object& object, Function& method, std::initializer_list<Value> arguments) {
  return call({&method, method.has(kStatic) ? class_value(object->cls) : Value(object)}, arguments);
}

Result<Value> call_method(const Object& object, StringView name, std::initializer_list<Value> arguments) {
  if (Function* method = object->cls->methods.find(name)) return call_method(object, *method, arguments);
  return call(TRY(resolve_method(object, name, object->cls)), arguments);
}

}  // namespace phorc
