#pragma once

#include <utility>

#include "runtime/request/request.h"

namespace phorc {

// What an extension does in each request once the destructors have run and the output buffers have ended,
// while resources are still open. It may run PHP code. Instances are globals.
class EndHook {
 public:
  explicit EndHook(void (*action)()) : action_(action), next_(std::exchange(newest_, this)) {}

  static void run_all() {
    for (const EndHook* hook = newest_; hook; hook = hook->next_) run_top_level([&] { hook->action_(); });
  }

 private:
  static inline constinit const EndHook* newest_ = nullptr;
  void (*action_)();
  const EndHook* next_;
};

}  // namespace phorc
