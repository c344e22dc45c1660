#include "extensions/pcntl/signals.stub.h"

#include <unistd.h>

#include "extensions/pcntl/delivery.h"
#include "extensions/pcntl/errors.h"
#include "runtime/object/type_constraint.h"
#include "runtime/output/client.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

constexpr Int kDefaultAction = 0;
constexpr Int kIgnore = 1;

bool warn_of_error() {
  builtin_warning("{}", std::strerror(pcntl::record_error()));
  return false;
}

std::optional<sigset_t> make_set(const Array& signals) {
  sigset_t set;
  sigemptyset(&set);
  for (auto [key, signal] : signals) {
    if (sigaddset(&set, int(std::clamp<Int>(to_int(signal), 0, NSIG))) == 0) continue;
    warn_of_error();
    return std::nullopt;
  }
  return set;
}

Result<Value> await_signal(const Array& signals, Reference& info, const timespec* timeout) {
  std::optional<sigset_t> set = make_set(signals);
  if (!set) return false;
  flush_output();
  siginfo_t received{};
  int signal = timeout ? sigtimedwait(&*set, &received, timeout) : sigwaitinfo(&*set, &received);
  if (signal < 0 && errno != EINTR && errno != EAGAIN) warn_of_error();
  if (signal > 0) TRY(assign(info, pcntl::describe_signal(received)));
  return signal;
}

}  // namespace

Result<bool> pcntl_signal(Int signal, const Value& handler, bool restart_syscalls) {
  if (signal < 1) return argument_error(1, "must be greater than or equal to 1");
  if (signal >= NSIG) return argument_error(1, "must be less than {}", NSIG);
  if (handler.is_int() && handler.as_int() != kDefaultAction && handler.as_int() != kIgnore)
    return argument_error(2, "must be either SIG_DFL or SIG_IGN when an integer value is given");
  if (!handler.is_int() && !resolve_callable(handler)) {
    pcntl::record_error(EINVAL);
    return argument_type_error(2, "must be of type callable|int, {} given", type_name(handler));
  }
  // A signal that ends the process must not take gathered output with it.
  if (handler.is_int() && handler.as_int() == kDefaultAction) output::set_implicit_flush(true);
  // An alarm is mostly meant to end a blocked call.
  if (signal == SIGALRM && passed_argument_count() < 3) restart_syscalls = false;
  if (!pcntl::set_handler(int(signal), handler, restart_syscalls))
    fatal_error("Error installing signal handler for {}", signal);
  return true;
}

Result<Value> pcntl_signal_get_handler(Int signal) {
  if (signal < 1 || signal > 32) return argument_error(1, "must be between 1 and 32");
  return pcntl::handler_of(int(signal));
}

Result<bool> pcntl_signal_dispatch() {
  pcntl::dispatch_signals();
  TRY(check_exception());
  return true;
}

Result<bool> pcntl_async_signals(std::optional<bool> enable) {
  bool was_on = pcntl::is_asynchronous();
  if (enable) pcntl::set_asynchronous(*enable);
  return was_on;
}

Result<bool> pcntl_sigprocmask(Int mode, const Array& signals, Reference& old_signals) {
  std::optional<sigset_t> set = make_set(signals);
  if (!set) return false;
  flush_output();
  sigset_t previous;
  sigemptyset(&previous);
  if (sigprocmask(int(mode), &*set, &previous) < 0) return warn_of_error();
  Array blocked;
  for (int signal = 1; signal < NSIG; ++signal) {
    if (sigismember(&previous, signal) == 1) blocked.append(signal);
  }
  TRY(assign(old_signals, blocked));
  return true;
}

Result<Value> pcntl_sigwaitinfo(const Array& signals, Reference& info) {
  return await_signal(signals, info, nullptr);
}

Result<Value> pcntl_sigtimedwait(const Array& signals, Reference& info, Int seconds, Int nanoseconds) {
  timespec timeout{seconds, nanoseconds};
  return await_signal(signals, info, &timeout);
}

Result<Int> pcntl_alarm(Int seconds) {
  if (pcntl::handler_of(SIGALRM).is_int()) output::set_implicit_flush(true);
  return alarm(unsigned(seconds));
}

}  // namespace phorc::ext
