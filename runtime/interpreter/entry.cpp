#include "runtime/interpreter/entry.h"

#include "compiler/member_flags.h"
#include "runtime/call/arguments.h"
#include "runtime/error/deprecation.h"
#include "runtime/interpreter/jit.h"
#include "runtime/interpreter/site.h"
#include "runtime/request/variables.h"

namespace phorc {
namespace {

using namespace bytecode;

Function& as_function(const void* function) {
  return *static_cast<Function*>(const_cast<void*>(function));
}

[[gnu::always_inline]] inline void clear_locals(Frame& frame, uint32_t from, uint32_t to) {
#pragma clang loop unroll(disable) vectorize(disable)
  for (Value *local = frame.locals() + from, *end = frame.locals() + to; local < end; ++local)
    local->forget();
}

// Likewise, but four at a time. The registers beyond the locals hold nothing yet.
[[gnu::always_inline]] inline void clear_new_locals(Frame& frame, uint32_t from, uint32_t to) {
#pragma clang loop unroll(disable) vectorize(disable)
  for (Value *local = frame.locals() + from, *end = frame.locals() + to; local < end; local += 4) {
    for (int i = 0; i < 4; ++i) local[i].forget();
  }
}

PHORC_HANDLER Returned tell_jit(Frame* frame, const void* target) {
  Function& function = as_function(target);
  function.countdown = INT32_MAX;
  if (vm.jit) vm.jit->on_call(*frame, function);
  // The entry counts this call again.
  if (function.countdown < INT32_MAX) ++function.countdown;
  [[clang::musttail]] return function.entry(frame, target);
}

Returned refuse_call(Frame& frame, Function& function) {
  frame.step = nullptr;
  vm.frame = &frame;
  uint32_t passed = frame.argument_count();
  uint32_t taken = std::max(passed, function.parameter_count);
  clear_locals(frame, passed, taken);
  for (uint32_t i = 0; i < passed && !function.is_builtin() && !has_exception(); ++i)
    ignore(receive_parameter(i));
  if (!has_exception()) ignore(refuse_argument_count());
  // What lies beyond the parameters is not among the locals that a leaving frame releases.
  taken += frame.call_info & Frame::kHasNamedExtras ? 1 : 0;
  Array extras =
      Array::of_stolen(frame.locals() + function.parameter_count, taken - function.parameter_count);
  clear_locals(frame, function.parameter_count, function.local_count);
  return leave_frame(frame, {});
}

Array collect_rest(const Frame& frame, const Function& function) {
  uint32_t count = std::max(frame.argument_count(), function.parameter_count) - function.parameter_count;
  Array rest = Array::of(Arguments(&frame[0] - frame.shifted_count(), count));
  if (const Array* named = frame.named_extras()) {
    for (auto [name, value] : named->stored()) rest.set(name, value);
  }
  return rest;
}

bool has_tag(const Function& function, StringView tag) {
  return function.info.doc_comment != kNone &&
         function.unit.tables.string(function.info.doc_comment).contains(tag);
}

// Fills in and checks a builtin's arguments.
[[gnu::noinline]] Status prepare_arguments(Frame& frame, Function& function) {
  uint32_t passed = frame.argument_count();
  if (passed < function.required_count || (passed > function.parameter_count && !function.has(kVariadic))) {
    return refuse_argument_count();
  }
  for (uint32_t i = 0; i < passed; ++i) TRY(check_argument(*function.parameter_for(i), i, frame.locals()[i]));
  for (uint32_t i = passed; i < function.parameter_count; ++i) {
    const Parameter& parameter = function.parameters[i];
    if (!parameter.info->default_value.is_present()) continue;
    // Creating the case would take an object's number, and a lookup on every call.
    if (parameter.known_default.is_undefined() && i + 1 == function.parameter_count &&
        has_tag(function, "@enum-default"))
      parameter.known_default = Value();
    frame.locals()[i] = parameter.known_default.is_null() ? Value() : TRY(function.default_value(parameter));
  }
  if (frame.call_info & Frame::kHasNamedExtras && !has_tag(function, "@named-variadic")) {
    return throw_exception("ArgumentCountError", "{}() does not accept unknown named parameters",
                           function.qualified_name());
  }
  return {};
}

[[gnu::always_inline]] inline void release_register(Value& value) {
  if (!value.is_counted()) return;
  value.forget();
  release_inline(value.counted());
}

// The frame stays walkable while its closure goes.
[[gnu::always_inline]] inline void release_header(Frame& frame, const Function& function) {
  release_register(frame.receiver);
  if (frame.callee.is_counted()) frame.callee = Value(Type::Function, &function);
}

Returned settle(Returned result) {
  if (!has_exception()) [[likely]]
    return result;
  result.adopt();
  return {};
}

[[gnu::always_inline]] inline Returned leave_native(Frame& frame, const Function& function, uint32_t count,
                                                    Returned result) {
  frame.step = &kLeavingStep;
  // The signal that ended a blocked call is handled before the next statement.
  if (is_interrupted() && !has_exception() && !function.has(bytecode::kPure)) [[unlikely]]
    handle_interrupts();
#pragma clang loop unroll(disable)
  for (Value& argument : std::span(frame.locals(), count)) release_register(argument);
  release_header(frame, function);
  return settle(result);
}

}  // namespace

PHORC_HANDLER Returned enter_first_time(Frame* frame, const void* target) {
  Function& function = as_function(target);
  vm.frame = frame->caller();
  if (!function.steps) prepare_steps(function);
  function.activate();
  function.entry = enter_interpreter;
  [[clang::musttail]] return enter_interpreter(frame, target);
}

PHORC_HANDLER Returned enter_interpreter(Frame* frame, const void* target) {
  Function& function = as_function(target);
  if (is_irregular(*frame, function)) [[unlikely]] {
    [[clang::musttail]] return enter_irregularly(frame, target);
  }
  if (--function.countdown <= 0) [[unlikely]] {
    [[clang::musttail]] return tell_jit(frame, target);
  }
  if (function.frame_size > kStackMargin / 4) [[unlikely]] {
    vm.frame = frame->caller();
    check_stack_room(frame, function.frame_size / sizeof(Value));
  }
  clear_new_locals(*frame, filled_locals(*frame, function), function.local_count);
  if (!has_stack_room(frame, 0)) [[unlikely]] {
    [[clang::musttail]] return poll_and_run(frame, function.steps);
  }
  [[clang::musttail]] return function.steps->handler(frame, function.steps);
}

PHORC_HANDLER Returned poll_and_run(Frame* frame, const void* target) {
  const auto* step = static_cast<const Step*>(target);
  Site{frame, step}.publish();
  check_stack_room(frame, 16);
  handle_interrupts();
  if (has_exception()) {
    [[clang::musttail]] return unwind_before(frame, step);
  }
  [[clang::musttail]] return step->handler(frame, step);
}

PHORC_HANDLER Returned enter_irregularly(Frame* frame, const void* target) {
  Function& function = as_function(target);
  uint32_t passed = frame->argument_count();
  bool refuses_extras =
      function.is_builtin() && !function.has(kVariadic) && passed > function.parameter_count;
  if (passed < function.required_count || refuses_extras) return refuse_call(*frame, function);

  uint32_t taken =
      std::max(passed, function.parameter_count) + (frame->call_info & Frame::kHasNamedExtras ? 1 : 0);
  auto* shifted = reinterpret_cast<Frame*>(frame->locals() + taken);
  vm.frame = frame->caller();
  check_stack_room(shifted, function.parameter_count + 1);
  uint32_t moved = std::min(passed, function.parameter_count);
  std::memcpy(static_cast<void*>(shifted), frame, sizeof(Frame) + moved * sizeof(Value));
  shifted->link(frame->caller(), frame->call_info | Frame::kShifted);
  clear_locals(*shifted, moved, function.parameter_count);
  if (function.has(kVariadic))
    shifted->locals()[function.parameter_count].initialize(collect_rest(*shifted, function));

  Returned result = function.entry(shifted, target);
  shifted->callee.initialize({Type::Function, &function});
  release_shifted(*shifted, taken - function.parameter_count);
  return settle(result);
}

namespace {

PHORC_HANDLER Returned enter_native_slowly(Frame* frame, const void* target) {
  Function& function = as_function(target);
  frame->step = nullptr;
  vm.frame = frame;
  uint32_t passed = frame->argument_count();
  clear_locals(*frame, passed, function.parameter_count);
  if (function.has(bytecode::kDeprecated | kNoDiscard)) announce_call(*frame);
  Returned result;
  if (!has_exception() && !prepare_arguments(*frame, function).failed())
    result = Returned::of(function.native(*frame).take());
  uint32_t extras = frame->call_info & Frame::kHasNamedExtras ? 1 : 0;
  return leave_native(*frame, function, std::max(passed, function.parameter_count) + extras, result);
}

}  // namespace

// The common case: every argument has its type, and every default is known.
PHORC_HANDLER Returned enter_native(Frame* frame, const void* target) {
  Function& function = as_function(target);
  uint32_t passed = frame->argument_count();
  uint32_t count = function.parameter_count;
  bool is_plain = passed >= function.required_count && (passed <= count || function.has(kVariadic)) &&
                  !(frame->call_info & Frame::kHasNamedExtras) &&
                  !function.has(bytecode::kDeprecated | kNoDiscard);
  const Parameter* parameters = function.parameters.data();
  Value* arguments = frame->locals();
#pragma clang loop unroll(disable)
  for (uint32_t i = 0; is_plain && i < passed; ++i)
    is_plain = parameters[std::min(i, count)].passing_types & bit(arguments[i].deref().type());
#pragma clang loop unroll(disable)
  for (uint32_t i = passed; is_plain && i < count; ++i) {
    arguments[i].initialize(parameters[i].known_default.steal());
    is_plain = !arguments[i].is_undefined() || !parameters[i].info->default_value.is_present();
  }
  if (!is_plain) [[unlikely]] {
    [[clang::musttail]] return enter_native_slowly(frame, target);
  }
  frame->step = nullptr;
  vm.frame = frame;
  return leave_native(*frame, function, std::max(passed, count),
                      Returned::of(function.native(*frame).take()));
}

Returned leave_frame(Frame& frame, Returned result) {
  const Function& function = frame.function();
  vm.frame = &frame;
  if (function.has(kTopLevel)) variables_of(frame).detach(frame);
  frame.step = &kLeavingStep;
  for (Value& local : std::span(frame.locals(), function.local_count)) release_register(local);
  release_header(frame, function);
  return settle(result);
}

void release_shifted(Frame& frame, uint32_t count) {
  frame.step = &kLeavingStep;
  vm.frame = &frame;
  for (Value& extra : std::span(&frame[0] - count, count)) release_register(extra);
}

void resume_frame(Frame* frame, Value sent) {
  Site site{frame, frame->step};
  bool is_ignored = !site.has(kA) && !sent.is_counted();
  bool goes_on = !has_exception() && (is_ignored || site.deliver(std::move(sent)) == Flow::Next);
  Continuation next = goes_on ? Continuation::at(site.step + 1) : Continuation{unwind, site.step};
  if (goes_on && --site.step->countdown() <= 0) [[unlikely]] {
    site.step->countdown() = INT32_MAX;
    if (vm.jit) next = vm.jit->on_loop(*frame, *site.step);
  }
  next.handler(frame, next.step).adopt();
}

Value run_with_variables(Function& code, const Value& receiver, SymbolTable& variables) {
  Frame* caller = vm.frame;
  Frame& frame = *caller->end();
  check_stack_room(&frame, code.frame_size / sizeof(Value));
  if (!code.steps) prepare_steps(code);
  code.activate();
  frame.link(caller, 0);
  frame.callee.initialize({Type::Function, &code});
  frame.receiver.initialize(receiver);
  clear_locals(frame, 0, code.local_count);
  retain(&variables);
  symbol_table_register(frame).initialize({Type::Cell, static_cast<Counted*>(&variables)});
  variables.attach(frame);
  Value result = code.steps->handler(&frame, code.steps).adopt();
  vm.frame = caller;
  return result;
}

}  // namespace phorc
