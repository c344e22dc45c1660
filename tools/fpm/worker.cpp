#include "tools/fpm/worker.h"

#include <poll.h>
#include <sys/epoll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <csignal>
#include <list>

#include <sysexits.h>
#include "runtime/heap/huge_pages.h"
#include "runtime/request/request.h"
#include "runtime/request/script_cache.h"
#include "specializer/tiering/engine.h"
#include "tools/cli/jit.h"
#include "tools/fpm/request.h"
#include "tools/fpm/watchdog.h"
#include "tools/fpm/worker_setup.h"

namespace phorc::fpm {
namespace {

using namespace std::chrono_literals;

constexpr size_t kMaxHeldConnections = 256;
// A client may say nothing for this long in the middle of a request, or for less if that keeps others
// waiting.
constexpr auto kPatience = 60s;
constexpr auto kPatienceUnderLoad = 5s;
constexpr auto kPatienceWhenStopping = 2s;
// A fatal error skips destructors, and may leave a deep stack behind.
constexpr int kMaxAbandonedRequests = 500;
constexpr long kMaxKibibytesAfterAbandoning = 256 << 10;

constexpr size_t kGrowthBeforeGathering = size_t{4} << 20;

const Service* own_service = nullptr;

bool is_patient(Clock::duration stall) {
  if (stall < kPatienceUnderLoad) return true;
  return stall < kPatience && !web::wait_for(own_service->listener, POLLIN, 0ms);
}

// A connection costs a worker nothing until it has a request, so the worker holds several.
class Worker {
 public:
  Worker(const Service& service, WorkerRecord& record) : service_(service), record_(record) {
    sigset_t quit;
    sigemptyset(&quit);
    sigaddset(&quit, SIGQUIT);
    sigprocmask(SIG_SETMASK, &quit, nullptr);
    signals_ = signalfd(-1, &quit, SFD_NONBLOCK | SFD_CLOEXEC);
    epoll_event connected{EPOLLIN | EPOLLEXCLUSIVE, {.fd = service.listener}};
    epoll_event signalled{EPOLLIN, {.fd = signals_}};
    epoll_ctl(events_, EPOLL_CTL_ADD, service.listener, &connected);
    epoll_ctl(events_, EPOLL_CTL_ADD, signals_, &signalled);
  }

  void run() {
    while (!is_stopping_) {
      held_.empty() ? wait_for_connection() : wait_for_held(true);
      serve_held();
    }
    while (service_.counters->is_draining && accept_connection()) serve_held();
    close(service_.listener);
    for (Connection& connection : held_) connection.receive();
    for (serve_held(); std::ranges::any_of(held_, &Connection::is_in_progress); serve_held())
      wait_for_held(false);
  }

 private:
  // Only one free worker is woken for each.
  void wait_for_connection() {
    record_.activity = Activity::Free;
    epoll_event events[2];
    int count = epoll_wait(events_, events, std::size(events), -1);
    for (const epoll_event& event : std::span(events, std::max(count, 0))) {
      if (event.data.fd == signals_) is_stopping_ = true;
      if (event.data.fd == service_.listener) accept_connection();
    }
  }

  void wait_for_held(bool accepts) {
    record_.activity = Activity::Holding;
    std::vector<pollfd> wanted = {{is_stopping_ ? -1 : signals_, POLLIN, 0},
                                  {accepts ? service_.listener : -1, POLLIN, 0}};
    for (const Connection& connection : held_) wanted.push_back({connection.socket(), POLLIN, 0});
    if (poll(wanted.data(), wanted.size(), 500) <= 0) return;
    is_stopping_ |= wanted[0].revents != 0;
    auto event = wanted.begin() + 2;
    for (Connection& connection : held_) {
      if (event++->revents) connection.receive();
    }
    if (!wanted[1].revents) return;
    // A free worker gets the first chance, since this one's connections would wait behind the new request.
    if (service_.count(Activity::Free) != 0 && poll(&wanted[2], wanted.size() - 2, 1) > 0) return;
    accept_connection();
  }

  // False if none was waiting.
  bool accept_connection() {
    sockaddr_storage peer{};
    socklen_t size = sizeof(peer);
    int socket =
        accept4(service_.listener, reinterpret_cast<sockaddr*>(&peer), &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (socket < 0 && (errno == EMFILE || errno == ENFILE))
      held_.empty() ? void(usleep(10'000)) : held_.pop_front();
    if (socket < 0) return false;
    if (!is_allowed(peer)) {
      close(socket);
      return true;
    }
    if (held_.size() == kMaxHeldConnections) held_.pop_front();
    Connection& connection = held_.emplace_back(socket, service_.pool.max_children, is_patient);
    connection.receive();
    // Its request is usually just behind it, and should not have to wait for another's.
    if (!connection.has_request() && held_.size() < 8 && web::wait_for(socket, POLLIN, 20ms))
      connection.receive();
    return true;
  }

  bool is_allowed(const sockaddr_storage& peer) const {
    const Pool& pool = service_.pool;
    if (pool.allowed_hosts.empty() || pool.listens_on_file()) return true;
    std::string host = web::endpoint_of(peer).host;
    if (std::ranges::count(pool.allowed_hosts, host) != 0) return true;
    log(Level::Error, "Connection disallowed: IP address '{}' has been dropped.", host);
    return false;
  }

  void serve_held() {
    auto now = Clock::now();
    std::erase_if(held_, [&](Connection& connection) {
      bool has_waited = now - connection.last_heard() > (is_stopping_ ? kPatienceWhenStopping : kPatience);
      if (has_waited && connection.is_in_progress()) {
        connection.receive();
        if (connection.last_heard() < now && !connection.has_request()) return true;
      }
      while (connection.has_request()) serve(connection);
      return connection.is_closed();
    });
  }

  void serve(Connection& connection) {
    int limit = service_.pool.max_requests;
    is_stopping_ |= limit != 0 && record_.requests + 1 >= uint64_t(limit);
    answer(connection, service_, record_, is_stopping_);
    record_.since = Clock::now();
    record_.activity = Activity::Holding;
    report_jit();
    is_stopping_ |= is_worn_out();
    if (compiled_size() >= gathered_size_ + kGrowthBeforeGathering) {
      gathered_size_ = compiled_size();
      heap::gather_in_huge_pages();
    }
  }

  bool is_worn_out() {
    if (compiled_size() > memory_limit_) return true;
    if (!request_status.was_abandoned) return false;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return ++abandoned_count_ >= kMaxAbandonedRequests || usage.ru_maxrss > kMaxKibibytesAfterAbandoning;
  }

  void report_jit() {
    if (!vm.jit) return;
    const specializer::Totals& totals = specializer::Engine::instance().totals();
    if (totals.code_bytes == reported_.code_bytes && totals.failed_guards == reported_.failed_guards) return;
    Counters& counters = *service_.counters;
    counters.jit_clones += totals.clones - reported_.clones;
    counters.jit_cached_clones += totals.loaded_clones - reported_.loaded_clones;
    counters.jit_code_bytes += totals.code_bytes - reported_.code_bytes;
    counters.jit_compile_microseconds += totals.compile_microseconds - reported_.compile_microseconds;
    counters.jit_failed_guards += totals.failed_guards - reported_.failed_guards;
    reported_ = totals;
  }

  const Service& service_;
  WorkerRecord& record_;
  int events_ = epoll_create1(EPOLL_CLOEXEC);
  int signals_ = -1;
  std::list<Connection> held_;
  bool is_stopping_ = false;
  int abandoned_count_ = 0;
  size_t gathered_size_ = 0;
  size_t memory_limit_ = script_cache::statistics().memory_limit;
  specializer::Totals reported_;
};

}  // namespace

void run_worker(const Service& service, WorkerRecord& record, const cli::Options& options) {
  own_service = &service;
  record.pid = getpid();
  pid_t master = getppid();
  if (!take_on_identity(service.pool)) _exit(EX_CONFIG);
  // A change of user would clear this.
  prctl(PR_SET_PDEATHSIG, SIGQUIT);
  if (getppid() != master) _exit(0);
  for (int signal : {SIGHUP, SIGUSR1, SIGUSR2}) std::signal(signal, [](int) {});
  begin_request();
  run_top_level([&] {
    apply_php_values(service.pool);
    cli::start_jit(options, "[" + service.pool.name + "]", service.claims);
  });
  end_request();
  create_watchdog(service, record);
  Worker(service, record).run();
  _exit(0);
}

}  // namespace phorc::fpm
