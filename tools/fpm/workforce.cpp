#include "tools/fpm/workforce.h"

#include <poll.h>
#include <sys/wait.h>
#include <sysexits.h>

#include <csignal>

namespace phorc::fpm {

using namespace std::chrono_literals;

size_t Workforce::size() const {
  return children_.size() - std::ranges::count(children_, 0, &Child::pid);
}

std::vector<pid_t> Workforce::pids() const {
  std::vector<pid_t> result;
  for (const Child& child : children_) {
    if (child.pid != 0) result.push_back(child.pid);
  }
  return result;
}

bool Workforce::waits_for_demand() const {
  return service.pool.manager != Manager::Static && service.idle_count() == 0 && !is_at_limit_ &&
         Clock::now() >= next_start_;
}

size_t Workforce::wanted_more() {
  const Pool& pool = service.pool;
  if (pool.manager == Manager::Static) return children_.size() - size();
  if (pool.manager == Manager::Dynamic && !std::exchange(has_started_, true)) return pool.start_servers;
  size_t idle = service.idle_count();
  if (pool.manager == Manager::OnDemand)
    return idle == 0 && web::wait_for(service.listener, POLLIN, 0ms) ? 1 : 0;
  return std::clamp(pool.min_spare_servers - int(idle), 0, pool.max_spawn_rate);
}

void Workforce::manage(const Spawn& spawn) {
  const Pool& pool = service.pool;
  service.sample();
  size_t wanted = Clock::now() < next_start_ ? 0 : wanted_more();
  for (size_t i = 0; i < children_.size() && wanted != 0; ++i) {
    if (children_[i].pid != 0) continue;
    auto* record = new (&service.workers[i]) WorkerRecord{Activity::Free, Clock::now(), 0, time(nullptr)};
    children_[i] = {spawn(service, *record), Clock::now()};
    --wanted;
    if (children_[i].pid != 0) continue;
    record->activity = Activity::None;
    next_start_ = Clock::now() + 1s;
    return;
  }
  if (!std::exchange(is_at_limit_, wanted != 0) && is_at_limit_ &&
      service.counters->max_children_reached++ % 1000 == 0)
    log(Level::Warning, "[pool {}] server reached pm.max_children setting ({}), consider raising it",
        pool.name, pool.max_children);
  if (pool.manager == Manager::OnDemand) retire_one_idle(std::chrono::seconds(pool.idle_timeout));
  if (pool.manager == Manager::Dynamic && service.idle_count() > size_t(pool.max_spare_servers))
    retire_one_idle(1s);
}

void Workforce::retire_one_idle(Clock::duration least_idle) {
  auto now = Clock::now();
  for (size_t i = children_.size(); i-- > 0 && now >= next_retirement_;) {
    const WorkerRecord& record = service.workers[i];
    if (children_[i].pid == 0 || record.activity == Activity::Running ||
        now - record.since.load() < least_idle)
      continue;
    if (std::exchange(children_[i].is_retiring, true)) continue;
    kill(children_[i].pid, SIGQUIT);
    next_retirement_ = now + 500ms;
  }
}

bool Workforce::notice_exit(pid_t pid, int status) {
  auto child = std::ranges::find(children_, pid, &Child::pid);
  if (child == children_.end()) return false;
  const Pool& pool = service.pool;
  WorkerRecord& record = service.workers[child - children_.begin()];
  auto now = Clock::now();
  double running = std::chrono::duration<double>(now - record.since.load()).count();
  if (record.activity == Activity::Running && pool.terminate_timeout != 0 &&
      running >= pool.terminate_timeout) {
    log(Level::Warning,
        "[pool {}] child {}, script {:?} (request: {:?}) execution timed out ({:.6f} sec), terminating",
        pool.name, pid, record.script.get(), record.method.get() + " " + record.uri.get(), running);
  }
  std::string cause =
      WIFSIGNALED(status)
          ? fmt::format("on signal {} (SIG{})", WTERMSIG(status),
                        sigabbrev_np(WTERMSIG(status)) ? sigabbrev_np(WTERMSIG(status)) : "RT")
          : fmt::format("with code {}", WEXITSTATUS(status));
  log(status == 0 ? Level::Debug : Level::Warning,
      "[pool {}] child {} exited {} after {:.6f} seconds from start", pool.name, pid, cause,
      std::chrono::duration<double>(now - child->started).count());
  if (WIFEXITED(status) && WEXITSTATUS(status) == EX_CONFIG) next_start_ = now + 1s;
  record.activity = Activity::None;
  *child = {};
  is_at_limit_ = false;
  return true;
}

}  // namespace phorc::fpm
