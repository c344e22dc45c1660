#pragma once

#include <csignal>

#include "runtime/value/array.h"

// Signals wait in a queue until the script dispatches them, a tick passes or, if delivery is asynchronous,
// the engine polls for interrupts. All of it lasts for one request.
namespace phorc::pcntl {

// The handler is a callable, or the int SIG_DFL or SIG_IGN. False if the system refuses.
bool set_handler(int signal, Value handler, bool restarts_calls);
Value handler_of(int signal);

void dispatch_signals();
bool is_asynchronous();
void set_asynchronous(bool is_on);

// As a handler receives it.
Array describe_signal(const siginfo_t& info);

}  // namespace phorc::pcntl
