#include "extensions/pcntl/delivery.h"

#include <atomic>

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/request/request_local.h"
#include "runtime/request/signals.h"

namespace phorc::pcntl {
namespace {

// Only the PHP thread takes signals, and it blocks them all while it reads the queue or adds to it.
constexpr size_t kQueueCapacity = 256;
siginfo_t queue[kQueueCapacity];
std::atomic<size_t> queued_count;
size_t dispatched_count = 0;
std::atomic<bool> interrupts_script;

struct Handlers {
  struct Replaced {
    int signal;
    struct sigaction action;
  };

  ~Handlers() {
    for (size_t i = replaced.size(); i-- > 0;) sigaction(replaced[i].signal, &replaced[i].action, nullptr);
    interrupts_script = false;
    dispatched_count = queued_count = 0;
    signal_dispatcher = nullptr;
  }

  Array by_signal;
  Vector<Replaced> replaced;
  bool is_dispatching = false;
};
constinit RequestLocal<Handlers> handlers;

void enqueue(int, siginfo_t* info, void*) {
  if (queued_count - dispatched_count == kQueueCapacity) return;
  queue[queued_count++ % kQueueCapacity] = *info;
  if (interrupts_script) request_interrupt(Interrupt::Signal);
}

void run_handler(siginfo_t info) {
  Value handler = handler_of(info.si_signo);
  if (handler.is_int()) return;
  Callable callable = resolve_callable(handler);
  if (callable) ignore(call(callable, {info.si_signo, describe_signal(info)}));
}

void interrupt_if_pending() {
  if (interrupts_script && queued_count != dispatched_count) request_interrupt(Interrupt::Signal);
}

}  // namespace

bool set_handler(int signal, Value handler, bool restarts_calls) {
  struct sigaction action{};
  sigfillset(&action.sa_mask);
  action.sa_flags = restarts_calls ? SA_RESTART : 0;
  if (handler.is_int()) {
    action.sa_handler = handler.as_int() == 0 ? SIG_DFL : SIG_IGN;
  } else {
    action.sa_sigaction = enqueue;
    action.sa_flags |= SA_SIGINFO | SA_ONSTACK;
  }
  struct sigaction earlier{};
  if (sigaction(signal, &action, &earlier) < 0) return false;
  if (!handlers->by_signal.contains(signal)) handlers->replaced.push_back({signal, earlier});
  signal_dispatcher = dispatch_signals;
  handlers->by_signal.set(signal, std::move(handler));
  return true;
}

Value handler_of(int signal) {
  Value handler = handlers->by_signal.get(signal);
  return handler.is_null() ? Value(0) : handler;
}

void dispatch_signals() {
  if (queued_count == dispatched_count || std::exchange(handlers->is_dispatching, true)) return;
  sigset_t all;
  sigset_t previous;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &previous);
  ++vm.fiber_switch_blocks;
  for (size_t end = queued_count; dispatched_count != end && !has_exception();)
    run_handler(queue[dispatched_count++ % kQueueCapacity]);
  --vm.fiber_switch_blocks;
  handlers->is_dispatching = false;
  pthread_sigmask(SIG_SETMASK, &previous, nullptr);
  interrupt_if_pending();
}

bool is_asynchronous() {
  return interrupts_script;
}

void set_asynchronous(bool is_on) {
  // Their destructor turns it off again.
  ignore(*handlers);
  set_interrupt_handler(Interrupt::Signal, dispatch_signals);
  interrupts_script = is_on;
}

Array describe_signal(const siginfo_t& info) {
  Array fields;
  fields.set("signo", info.si_signo);
  fields.set("errno", info.si_errno);
  fields.set("code", info.si_code);
  int signal = info.si_signo;
  if (signal == SIGCHLD) {
    fields.set("status", info.si_status);
    fields.set("utime", double(info.si_utime));
    fields.set("stime", double(info.si_stime));
  }
  if (signal == SIGCHLD || signal == SIGUSR1 || signal == SIGUSR2 || signal >= SIGRTMIN) {
    fields.set("pid", info.si_pid);
    fields.set("uid", info.si_uid);
  } else if (signal == SIGILL || signal == SIGFPE || signal == SIGSEGV || signal == SIGBUS) {
    fields.set("addr", double(reinterpret_cast<intptr_t>(info.si_addr)));
  } else if (signal == SIGPOLL) {
    fields.set("band", info.si_band);
    fields.set("fd", info.si_fd);
  }
  return fields;
}

}  // namespace phorc::pcntl
