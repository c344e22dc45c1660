#pragma once

#include "runtime/call/call.h"

// A request's life. All of it runs inside run_on_php_stack.
namespace phorc {

void begin_request();

// Runs a part of the request at its top level: an exception that it leaves goes to the user's handler or is
// reported, and a fatal error ends only this part. False if it ended by exit, exception or fatal error.
bool run_top_level(void (*body)(void*), void* argument);
bool run_top_level(auto&& body) {
  return run_top_level([](void* closure) { (*static_cast<decltype(&body)>(closure))(); }, &body);
}

// Runs the shutdown functions and destructors, ends the output buffers and closes the resources.
void shut_down_request();
// Then frees everything, so that another request can begin. A process about to exit may skip it.
void end_request();

// The one way out of a fatal error: back to the innermost run_top_level. C++ destructors do not run.
[[noreturn]] void abandon_request();

struct RequestStatus {
  uint64_t number = 0;  // Counts the requests of this process, from 1.
  int exit_code = 0;
  bool had_fatal_error = false;
  bool is_starting = false;  // A web server is reading the request.
  bool is_shutting_down = false;
  bool was_abandoned = false;
};
extern RequestStatus request_status;

void add_shutdown_function(Callable callable, Array arguments);
// max_execution_time, counted from now. Zero removes the limit.
void set_time_limit(Int seconds);

// declare(ticks=N) calls this.
inline void (*tick_handler)() = nullptr;

}  // namespace phorc
