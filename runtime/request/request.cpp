#include "runtime/request/request.h"

#include <sys/time.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "runtime/error/all_errors.h"
#include "runtime/error/exception.h"
#include "runtime/error/handlers.h"
#include "runtime/heap/collector.h"
#include "runtime/heap/collector_times.h"
#include "runtime/heap/teardown.h"
#include "runtime/interpreter/jit.h"
#include "runtime/output/output.h"
#include "runtime/request/end_hook.h"
#include "runtime/request/landing.h"
#include "runtime/request/settings.h"
#include "runtime/request/variables.h"

namespace phorc {

constinit RequestStatus request_status;

namespace {

struct CleanUp {
  void (*action)(void*);
  void* argument;
};

struct ShutdownFunction {
  Callable callable;
  Array arguments;
};

constinit std::vector<CleanUp> clean_ups;
constinit RequestLocal<Vector<ShutdownFunction>> shutdown_functions;
Int time_limit = 0;

void handle_uncaught_exception() {
  bool is_thrown = !is_exit(vm.exception) && !is_abandonment(vm.exception);
  if (is_thrown && !request_status.is_shutting_down && !error_handlers->exception.is_null()) {
    Object exception = take_exception();
    if (Callable handler = resolve_callable(Value(error_handlers->exception))) {
      ignore(call(handler, {exception}));
    } else {
      ignore(throw_object(exception));
    }
  }
  if (has_exception()) report_uncaught_exception();
}

void call_shutdown_functions() {
  // One may register more.
  for (size_t i = 0; i < shutdown_functions->size() && !has_exception(); ++i) {
    ShutdownFunction function = (*shutdown_functions)[i];
    ignore(call_with_array(function.callable, function.arguments));
  }
}

// Objects that only a global holds go first, the last global first.
void release_lone_globals() {
  Array& entries = globals().entries;
  for (size_t before = SIZE_MAX; std::exchange(before, entries.size()) != entries.size();) {
    for (Array::Position position = entries.end_position(); position-- > 0 && !has_exception();) {
      Borrowed value = position < entries.end_position() ? entries.value_at(position) : Borrowed();
      if (value->is_object() && value->counted()->is_unique()) entries.remove(entries.key_at(position));
    }
  }
}

void destroy_resources() {
  for (Resource* resource : Resource::all()) {
    resource->close();
    std::destroy_at(resource);
  }
}

void run_clean_ups() {
  while (!clean_ups.empty()) {
    CleanUp clean_up = clean_ups.back();
    clean_ups.pop_back();
    clean_up.action(clean_up.argument);
  }
}

}  // namespace

void on_request_end(void (*clean_up)(void*), void* argument) {
  clean_ups.push_back({clean_up, argument});
}

void begin_request() {
  request_status = {.number = request_status.number + 1};
  collector::times = {collector::Clock::now()};
}

bool run_top_level(void (*body)(void*), void* argument) {
  std::jmp_buf here;
  std::jmp_buf* outer = std::exchange(fatal_landing, &here);
  Frame* frame = vm.frame;
  volatile bool completed = false;
  if (_setjmp(here) == 0) {
    body(argument);
    completed = !has_exception();
    if (has_exception()) handle_uncaught_exception();
  } else {
    vm.frame = frame;
    vm.exception = nullptr;
    vm.generator = nullptr;
    vm.fiber_switch_blocks = 0;
    request_status.was_abandoned = true;
    forget_destruction();
    globals().reclaim();
  }
  fatal_landing = outer;
  return completed;
}

void abandon_request() {
  if (fatal_landing) _longjmp(*fatal_landing, 1);
  flush_output();
  std::_Exit(255);
}

void shut_down_request() {
  request_status.is_shutting_down = true;
  run_top_level([] { call_shutdown_functions(); });
  run_top_level([] {
    release_lone_globals();
    run_all_destructors();
  });
  skip_all_destructors();
  run_top_level([] { end_output_buffers(); });
  EndHook::run_all();
  set_time_limit(0);
  run_top_level([] { Resource::close_all(); });
  flush_output();
}

void end_request() {
  if (vm.jit) vm.jit->end_request();
  run_top_level([] {
    // Only a leak checker needs everything freed. What is outside the heap belongs to native data and
    // resources.
    if (!heap::kUsesMalloc) stop_freeing();
    clear_all_objects();
    run_clean_ups();
    if (heap::kUsesMalloc) collector::collect();
    if (!heap::kUsesMalloc && !request_status.was_abandoned) destroy_resources();
    run_clean_ups();
  });
  forget_destruction();
  // A fatal error may have come inside `@`.
  settings.error_reporting = unsilenced_error_level();
  forget_all_objects();
  if (heap::kUsesMalloc && heap::usage() != 0 && !request_status.was_abandoned) {
    std::fprintf(stderr, "phorc: %zu bytes of request memory leaked\n", heap::usage());
  }
  collector::reset();
  Resource::forget_all();
  ArrayTracker::forget_all();
  heap::drop_all();
}

void add_shutdown_function(Callable callable, Array arguments) {
  shutdown_functions->push_back({std::move(callable), std::move(arguments)});
}

void set_time_limit(Int seconds) {
  seconds = seconds < 0 || seconds > 999999999 ? 0 : seconds;
  if (std::exchange(time_limit, seconds) == 0 && seconds == 0) return;
  set_interrupt_handler(Interrupt::Timeout, [] {
    if (time_limit != 0)
      fatal_error("Maximum execution time of {} second{} exceeded", time_limit, time_limit == 1 ? "" : "s");
  });
  std::signal(SIGPROF, [](int) { request_interrupt(Interrupt::Timeout); });
  itimerval timer{.it_interval = {}, .it_value = {.tv_sec = seconds, .tv_usec = 0}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

}  // namespace phorc
