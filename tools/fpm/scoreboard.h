#pragma once

#include <atomic>
#include <span>

#include "specializer/cache/claims.h"
#include "tools/fpm/configuration.h"
#include "tools/web/socket.h"

// What a pool's processes know of each other, in shared memory. Workers can write all of it, so the master
// trusts none of it: it keeps their ids itself.
namespace phorc::fpm {

using web::Clock;

enum class Activity : uint8_t {
  None,     // No worker has this place.
  Free,     // It waits for a connection.
  Holding,  // It waits on connections that it has.
  Running,
};

// Cut short if need be. A reader may see a mixture of two values.
template <size_t kSize>
class SharedText {
 public:
  void operator=(std::string_view text) { bytes_[text.copy(bytes_, kSize - 1)] = '\0'; }
  std::string get() const { return {bytes_, strnlen(bytes_, kSize)}; }

 private:
  char bytes_[kSize] = {};
};

struct alignas(64) WorkerRecord {
  std::atomic<Activity> activity = Activity::None;
  std::atomic<Clock::time_point> since;  // Of the running request, or the end of the last.
  pid_t pid = 0;
  time_t start_time = 0;
  uint64_t requests = 0;
  // Of the running request, or else the last.
  SharedText<16> method;
  SharedText<512> uri;
  SharedText<256> script;
  SharedText<32> user;
  size_t content_length = 0;
  Clock::duration duration{};
  size_t peak_memory = 0;
};

struct Counters {
  time_t start_time = time(nullptr);
  std::atomic<bool> is_draining;
  std::atomic<uint64_t> requests;
  std::atomic<uint64_t> slow_requests;
  std::atomic<uint64_t> max_children_reached;
  std::atomic<uint64_t> max_active;
  std::atomic<uint64_t> max_listen_queue;
  std::atomic<uint64_t> jit_clones;
  std::atomic<uint64_t> jit_cached_clones;
  std::atomic<uint64_t> jit_code_bytes;
  std::atomic<uint64_t> jit_compile_microseconds;
  std::atomic<uint64_t> jit_failed_guards;
};

// A pool that is running.
struct Service {
  const Pool& pool;
  int listener = -1;
  int access_log = -1;
  int slow_log = -1;
  Counters* counters = nullptr;
  std::span<WorkerRecord> workers;
  specializer::Claims* claims = nullptr;

  bool map_scoreboard();
  // For the workers of other pools, which may be other users'.
  void detach() const;

  size_t count(Activity activity) const {
    return std::ranges::count_if(workers,
                                 [&](const WorkerRecord& worker) { return worker.activity == activity; });
  }
  size_t idle_count() const { return count(Activity::Free) + count(Activity::Holding); }
  // Notes new maxima of running workers and of waiting connections.
  void sample() const;
};

}  // namespace phorc::fpm
