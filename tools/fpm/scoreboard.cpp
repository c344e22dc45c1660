#include "tools/fpm/scoreboard.h"

#include <sys/mman.h>
#include <unistd.h>

#include "tools/fpm/listener.h"

namespace phorc::fpm {
namespace {

static_assert(sizeof(Counters) <= sizeof(WorkerRecord));

size_t size_for(const Pool& pool) {
  return (pool.max_children + 1) * sizeof(WorkerRecord);
}

void raise_to(std::atomic<uint64_t>& maximum, uint64_t value) {
  if (value > maximum) maximum = value;
}

}  // namespace

bool Service::map_scoreboard() {
  claims = specializer::Claims::make();
  void* memory = mmap(nullptr, size_for(pool), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) return false;
  counters = new (memory) Counters;
  workers = {static_cast<WorkerRecord*>(memory) + 1, size_t(pool.max_children)};
  std::uninitialized_default_construct(workers.begin(), workers.end());
  return true;
}

void Service::detach() const {
  munmap(counters, size_for(pool));
  for (int descriptor : {listener, access_log, slow_log}) {
    if (descriptor >= 0) close(descriptor);
  }
}

void Service::sample() const {
  raise_to(counters->max_active, count(Activity::Running));
  raise_to(counters->max_listen_queue, queue_of(listener).waiting);
}

}  // namespace phorc::fpm
