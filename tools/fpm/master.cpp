#include "tools/fpm/master.h"

#include <poll.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <sysexits.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <deque>

#include "extensions/standard/process/title.stub.h"
#include "tools/fpm/daemon.h"
#include "tools/fpm/handover.h"
#include "tools/fpm/listener.h"
#include "tools/fpm/worker.h"
#include "tools/fpm/workforce.h"

namespace phorc::fpm {
namespace {

using namespace std::chrono_literals;

class Master {
 public:
  Master(const Configuration& configuration, const Launch& launch)
      : configuration_(configuration), launch_(launch) {
    sigset_t handled;
    sigemptyset(&handled);
    for (int signal : {SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2}) {
      sigaddset(&handled, signal);
    }
    sigprocmask(SIG_SETMASK, &handled, nullptr);
    // A shell starts its background jobs with some of these ignored.
    for (int signal : {SIGINT, SIGQUIT}) std::signal(signal, SIG_DFL);
    signals_ = signalfd(-1, &handled, SFD_NONBLOCK | SFD_CLOEXEC);
  }

  bool start() {
    Handover handover = take_handover();
    retired_ = handover.workers;
    retirement_ = Clock::now();
    for (const Pool& pool : configuration_.pools) {
      auto inherited = handover.listeners.extract(pool.listen);
      if (!open_service(pools_.emplace_back(pool).service, inherited ? inherited.mapped() : -1)) return false;
    }
    for (const auto& [address, listener] : handover.listeners) {
      close(listener);
      if (address.starts_with('/')) unlink(address.c_str());
    }
    return write_pid_file();
  }

  void run() {
    log(Level::Notice, "fpm is running, pid {}", getpid());
    log(Level::Notice, "ready to handle connections");
    announce_readiness();
    while (!is_stopping_ || !retired_.empty()) {
      if (!is_stopping_) manage_pools();
      if (deadline_passed()) signal_retired(SIGKILL);
      wait();
    }
    if (!configuration_.pid_file.empty()) unlink(configuration_.pid_file.c_str());
    log(Level::Notice, "exiting, bye-bye!");
  }

 private:
  static bool open_service(Service& service, int inherited) {
    service.listener = open_listener(service.pool, inherited);
    return service.listener >= 0 && service.map_scoreboard() && open_logs(service);
  }

  static bool open_logs(Service& service) {
    for (auto [path, descriptor] : {std::pair(&service.pool.access_log, &service.access_log),
                                    std::pair(&service.pool.slow_log, &service.slow_log)}) {
      if (path->empty()) continue;
      int opened = open_log_file(*path);
      if (opened < 0) {
        log(Level::Error, "[pool {}] failed to open log ({}): {}", service.pool.name, *path,
            std::strerror(errno));
        return false;
      }
      if (*descriptor >= 0) close(*descriptor);
      *descriptor = opened;
    }
    return true;
  }

  bool write_pid_file() const {
    if (configuration_.pid_file.empty()) return true;
    std::FILE* file = std::fopen(configuration_.pid_file.c_str(), "we");
    if (file && std::fprintf(file, "%d", getpid()) > 0 && std::fclose(file) == 0) return true;
    log(Level::Error, "Unable to create the PID file ({}): {}", configuration_.pid_file,
        std::strerror(errno));
    return false;
  }

  std::vector<pid_t> all_workers() const {
    std::vector<pid_t> workers = retired_;
    for (const Workforce& pool : pools_) std::ranges::copy(pool.pids(), std::back_inserter(workers));
    std::ranges::sort(workers);
    workers.erase(std::unique(workers.begin(), workers.end()), workers.end());
    return workers;
  }

  pid_t spawn(const Service& service, WorkerRecord& record) {
    if (configuration_.max_processes != 0 && all_workers().size() >= size_t(configuration_.max_processes))
      return 0;
    pid_t pid = fork();
    if (pid < 0) log(Level::Error, "[pool {}] fork() failed: {}", service.pool.name, std::strerror(errno));
    if (pid != 0) return std::max(pid, 0);
    close(signals_);
    for (const Workforce& other : pools_) {
      if (&other.service != &service) other.service.detach();
    }
    ignore(ext::cli_set_process_title(format("phorc-fpm: pool {}", service.pool.name)));
    run_worker(service, record, launch_.options);
  }

  void manage_pools() {
    for (Workforce& pool : pools_)
      pool.manage([&](const Service& service, WorkerRecord& record) { return spawn(service, record); });
  }

  void wait() {
    std::vector<pollfd> wanted = {{signals_, POLLIN, 0}};
    bool is_elastic = false;
    for (const Workforce& pool : pools_) {
      if (!is_stopping_ && pool.waits_for_demand()) wanted.push_back({pool.service.listener, POLLIN, 0});
      is_elastic |= pool.service.pool.manager != Manager::Static;
    }
    poll(wanted.data(), wanted.size(), is_elastic ? 50 : 500);
    for (signalfd_siginfo info{}; read(signals_, &info, sizeof(info)) > 0;) handle(int(info.ssi_signo));
  }

  void handle(int signal) {
    if (signal == SIGCHLD) return reap();
    if (signal == SIGINT || signal == SIGTERM || signal == SIGQUIT) return stop(signal == SIGQUIT);
    if (is_stopping_) return;
    // Workers hold the logs open, so new logs take new workers too.
    log(Level::Notice, signal == SIGUSR1 ? "re-opening the logs" : "Reloading in progress ...");
    signal == SIGUSR1 ? reopen_logs() : reload();
  }

  void reap() {
    int status = 0;
    for (pid_t pid = 0; (pid = waitpid(-1, &status, WNOHANG)) > 0;) {
      if (std::erase(retired_, pid) != 0 && is_stopping_) continue;
      for (Workforce& pool : pools_) pool.notice_exit(pid, status);
    }
  }

  void retire_all(int signal) {
    retired_ = all_workers();
    retirement_ = Clock::now();
    signal_retired(signal);
  }

  void signal_retired(int signal) const {
    for (pid_t pid : retired_) kill(pid, signal);
  }

  bool deadline_passed() const {
    auto patience = is_terminating_ ? 1s : std::chrono::seconds(configuration_.stop_timeout);
    return patience != 0s && Clock::now() - retirement_ > patience;
  }

  void stop(bool drains) {
    log(Level::Notice, drains ? "Finishing ..." : "Terminating ...");
    notify_supervisor("STOPPING=1");
    if (!std::exchange(is_stopping_, true)) {
      for (Workforce& pool : pools_) stop_listening(pool.service.pool, pool.service.listener);
      // Connections that are waiting need a worker.
      if (drains) manage_pools();
      for (Workforce& pool : pools_) {
        pool.service.counters->is_draining = true;
        close(pool.service.listener);
      }
    }
    is_terminating_ |= !drains;
    retire_all(drains ? SIGQUIT : SIGTERM);
  }

  void reopen_logs() {
    open_log(configuration_.error_log, configuration_.log_level, configuration_.syslog_name);
    for (Workforce& pool : pools_) open_logs(pool.service);
    for (pid_t pid : all_workers()) kill(pid, SIGQUIT);
  }

  void reload() {
    std::ignore = chdir(launch_.working_folder.c_str());
    if (!passes_test(launch_.command))
      return log(Level::Error, "the configuration has an error; going on with the old one");
    notify_supervisor("RELOADING=1");
    retire_all(SIGQUIT);
    Handover handover{.workers = retired_};
    for (const Workforce& pool : pools_) handover.listeners[pool.service.pool.listen] = pool.service.listener;
    hand_over(handover, launch_.command);
    log(Level::Error, "failed to reload: {}", std::strerror(errno));
    announce_readiness();
  }

  const Configuration& configuration_;
  const Launch& launch_;
  int signals_ = -1;
  std::deque<Workforce> pools_;
  // Workers that have been told to end, and when.
  std::vector<pid_t> retired_;
  Clock::time_point retirement_;
  bool is_stopping_ = false;
  bool is_terminating_ = false;
};

}  // namespace

int run_master(const Configuration& configuration, const Launch& launch) {
  if (configuration.max_files != 0) {
    rlimit limit{rlim_t(configuration.max_files), rlim_t(configuration.max_files)};
    setrlimit(RLIMIT_NOFILE, &limit);
  }
  if (configuration.daemonizes && !is_reloaded()) detach_from_terminal();
  ignore(ext::cli_set_process_title(launch.title));
  Master master(configuration, launch);
  if (!master.start()) {
    log(Level::Error, "FPM initialization failed");
    return EX_CONFIG;
  }
  master.run();
  return 0;
}

}  // namespace phorc::fpm
