#pragma once

#include <functional>

#include "tools/fpm/scoreboard.h"

namespace phorc::fpm {

// The master's side of one pool: its workers, and how many there should be.
class Workforce {
 public:
  // Forks a worker for that record. Gives its id, or zero if there can be no more now.
  using Spawn = std::function<pid_t(const Service&, WorkerRecord&)>;

  explicit Workforce(const Pool& pool) : service{pool}, children_(pool.max_children) {}

  // Starts and retires workers as the pool's `pm` says.
  void manage(const Spawn& spawn);
  // Whether a waiting connection should make the master call manage().
  bool waits_for_demand() const;
  // False if it is not this pool's. `status` is waitpid's.
  bool notice_exit(pid_t pid, int status);
  std::vector<pid_t> pids() const;

  Service service;

 private:
  struct Child {
    pid_t pid = 0;
    Clock::time_point started;
    bool is_retiring = false;
  };

  size_t wanted_more();
  void retire_one_idle(Clock::duration least_idle);
  size_t size() const;

  std::vector<Child> children_;   // Beside the scoreboard's records.
  Clock::time_point next_start_;  // Later than now after a worker has failed at once.
  Clock::time_point next_retirement_;
  bool has_started_ = false;
  bool is_at_limit_ = false;
};

}  // namespace phorc::fpm
