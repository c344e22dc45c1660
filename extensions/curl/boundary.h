#pragma once

#include <utility>

#include "runtime/output/output.h"
#include "runtime/request/landing.h"
#include "runtime/request/request.h"

// A fatal error must not jump over libcurl's frames: the library would think itself still in a callback, and
// refuse to close its connections. So a callback stops the jump, and it goes on once libcurl has returned.
namespace phorc::curl {

inline constinit bool has_pending_fatal_error = false;
// While handles are freed, no PHP code may run.
inline constinit bool is_tearing_down = false;

// For the body of each callback. Gives `failure` if it cannot run, or ends in a fatal error.
template <typename T>
T from_library(T failure, auto body) {
  if (has_pending_fatal_error || is_tearing_down) return failure;
  std::jmp_buf here;
  std::jmp_buf* outer = std::exchange(fatal_landing, &here);
  if (_setjmp(here) != 0) {
    fatal_landing = outer;
    has_pending_fatal_error = true;
    return failure;
  }
  T result = body();
  fatal_landing = outer;
  return result;
}

// For each call that may lead to callbacks.
auto into_library(auto body) {
  flush_output();
  auto result = body();
  if (std::exchange(has_pending_fatal_error, false)) abandon_request();
  return result;
}

void tear_down(auto body) {
  bool was_tearing_down = std::exchange(is_tearing_down, true);
  body();
  is_tearing_down = was_tearing_down;
}

}  // namespace phorc::curl
