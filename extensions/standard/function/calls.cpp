#include "extensions/standard/function/calls.stub.h"
#include "runtime/call/identity.h"
#include "runtime/interpreter/step.h"
#include "runtime/request/request.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

struct TickFunction {
  Callable callable;
  Array arguments;
  Int serial;
  bool is_running = false;
};

struct TickFunctions {
  Vector<TickFunction> all;
  Int last_serial = 0;

  // The first that was registered after that one, or null.
  TickFunction* after(Int serial) {
    auto found = std::ranges::upper_bound(all, serial, {}, &TickFunction::serial);
    return found == all.end() ? nullptr : &*found;
  }
};
constinit RequestLocal<TickFunctions> tick_functions;

// A tick function may register and remove others.
void run_tick_functions() {
  for (Int serial = 0; TickFunction* function = tick_functions->after(serial);) {
    serial = function->serial;
    if (function->is_running) continue;
    function->is_running = true;
    ignore(call_with_array(Callable(function->callable), Array(function->arguments)));
    tick_functions->after(serial - 1)->is_running = false;
  }
}

Callable with_late_binding(Callable callable) {
  const Frame* frame = innermost_user_frame();
  Class* called = frame ? frame->called_class() : nullptr;
  if (called && callable.receiver.type() == Type::Class && called->is_a(*callable.receiver.pointer<Class>()))
    callable.receiver = class_value(called);
  return callable;
}

// Whether the running builtin is called by a name that can mean nothing else, with plain arguments.
bool is_called_plainly() {
  const Frame* caller = vm.frame->caller();
  const Step* step = caller->step;
  if (vm.frame->call_info & Frame::kDynamic || !step || step->opcode != Opcode::Call) return false;
  int32_t window = step->operands[kB];
  while (!(bytecode::info(step->opcode).effects & bytecode::kOpensCall) || step->operands[kB] != window)
    --step;
  return step->opcode == Opcode::OpenFunction && step->kind(kD) == OperandKind::None;
}

// PHP compiles such a call away: the callback then counts as called by the script, in traces and for
// strict_types.
Result<Callable> resolve_in_place_of_call(const Value& callback) {
  if (is_called_plainly()) vm.frame->step = &kLeavingStep;
  return callable_argument(callback, 1);
}

Result<Value> call_with_variadic(const Callable& callback, Arguments arguments) {
  if (!vm.frame->named_extras()) return call(callback, arguments);
  return call_with_array(callback, with_named_arguments(arguments));
}

}  // namespace

Result<Value> call_user_func(const Value& callback, Arguments arguments) {
  return call_with_variadic(TRY(resolve_in_place_of_call(callback)), arguments);
}

Result<Value> call_user_func_array(const Value& callback, const Array& arguments) {
  return call_with_array(TRY(resolve_in_place_of_call(callback)), arguments);
}

Result<Value> forward_static_call(const Callable& callback, Arguments arguments) {
  if (!vm.frame->caller()->scope())
    return throw_error("Cannot call forward_static_call() when no class scope is active");
  return call_with_variadic(with_late_binding(callback), arguments);
}

Result<Value> forward_static_call_array(const Callable& callback, const Array& arguments) {
  return call_with_array(with_late_binding(callback), arguments);
}

Status register_shutdown_function(const Callable& callback, Arguments arguments) {
  add_shutdown_function(callback, Array::of(arguments));
  return {};
}

Result<bool> register_tick_function(const Callable& callback, Arguments arguments) {
  tick_handler = run_tick_functions;
  tick_functions->all.push_back({callback, Array::of(arguments), ++tick_functions->last_serial});
  return true;
}

Status unregister_tick_function(const Callable& callback) {
  Vector<TickFunction>& all = tick_functions->all;
  auto found = std::ranges::find_if(
      all, [&](const TickFunction& f) { return is_same_callable(f.callable, callback); });
  if (found == all.end()) return {};
  if (found->is_running)
    return throw_error("Registered tick function cannot be unregistered while it is being executed");
  TickFunction removed = std::move(*found);
  all.erase(found);
  return {};
}

}  // namespace phorc::ext
