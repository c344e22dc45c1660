#include "tools/fpm/watchdog.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "runtime/interpreter/frame.h"
#include "runtime/interpreter/vm.h"
#include "runtime/stream/descriptor.h"

namespace phorc::fpm {
namespace {

const Service* watched = nullptr;
const WorkerRecord* worker = nullptr;
timer_t terminate_timer{};
timer_t slow_timer{};
std::atomic<bool> owes_trace;

void set_timer(timer_t timer, int seconds) {
  itimerspec time{.it_value = {.tv_sec = seconds}};
  timer_settime(timer, 0, &time, nullptr);
}

// It allocates nothing, since it may run in the child of a process with threads.
void write_trace(StringView heading) {
  char text[16 << 10];
  size_t size = heading.copy(text, sizeof(text));
  int depth = 0;
  for (const Frame* frame = vm.frame; frame && depth < watched->pool.slow_trace_depth;
       frame = frame->caller()) {
    if (frame->is_root()) continue;
    const Frame* place = frame->caller();
    while (place && (place->is_root() || place->function().is_builtin())) place = place->caller();
    // The innermost line matters most, so running code that has called nothing names its own.
    if (!place && depth != 0) break;
    if (!place || (depth == 0 && !frame->function().is_builtin())) place = frame;
    StringView name =
        frame->function().has(bytecode::kTopLevel) ? "[INCLUDE_OR_EVAL]" : frame->function().name.view();
    size += fmt::format_to_n(text + size, sizeof(text) - size, "[{:#018x}] {}() {}:{}\n",
                             std::bit_cast<uintptr_t>(frame), name, place->function().unit.file.view(),
                             place->line())
                .size;
    size = std::min(size, sizeof(text));
    ++depth;
  }
  write_all(watched->slow_log, {text, size});
}

std::string trace_heading() {
  return fmt::format("\n[{}]  [pool {}] pid {}\nscript_filename = {}\n",
                     time_text(time(nullptr), "%d-%b-%Y %T"), watched->pool.name, worker->pid,
                     worker->script.get());
}

// On a thread of its own. A signal would cut short whatever the script is waiting for.
void report_slow_request(sigval) {
  ++watched->counters->slow_requests;
  log(Level::Warning,
      "[pool {}] child {}, script '{}' (request: \"{} {}\") executing too slow ({} sec), logging",
      watched->pool.name, worker->pid, worker->script.get(), worker->method.get(), worker->uri.get(),
      watched->pool.slow_timeout);
  owes_trace = true;
  request_interrupt(Interrupt::Trace);
  std::this_thread::sleep_for(std::chrono::milliseconds(20));
  if (!owes_trace.exchange(false)) return;
  // The script is waiting in a builtin, and may go on at any moment. A copy of the process holds still.
  std::string heading = trace_heading();
  pid_t copy = _Fork();
  if (copy == 0) {
    write_trace(heading);
    _exit(0);
  }
  if (copy > 0) waitpid(copy, nullptr, 0);
}

}  // namespace

void create_watchdog(const Service& service, const WorkerRecord& record) {
  watched = &service;
  worker = &record;
  sigevent event{};
  if (service.pool.terminate_timeout != 0) {
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGKILL;
    timer_create(CLOCK_MONOTONIC, &event, &terminate_timer);
  }
  if (service.pool.slow_timeout != 0) {
    event.sigev_notify = SIGEV_THREAD;
    event.sigev_notify_function = report_slow_request;
    timer_create(CLOCK_MONOTONIC, &event, &slow_timer);
    set_interrupt_handler(Interrupt::Trace, [] {
      if (owes_trace.exchange(false)) write_trace(trace_heading());
    });
  }
}

void start_watchdog() {
  if (int seconds = watched->pool.terminate_timeout) set_timer(terminate_timer, seconds);
  if (int seconds = watched->pool.slow_timeout) set_timer(slow_timer, seconds);
}

void stop_watchdog() {
  if (watched->pool.terminate_timeout != 0) set_timer(terminate_timer, 0);
  if (watched->pool.slow_timeout != 0) set_timer(slow_timer, 0);
  owes_trace = false;
}

}  // namespace phorc::fpm
