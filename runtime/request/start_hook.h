#pragma once

#include <utility>

namespace phorc {

// What an extension does in each request, once the superglobals and the configured output buffer exist and
// before the script runs. Instances are globals.
class StartHook {
 public:
  explicit StartHook(void (*action)()) : action_(action), next_(std::exchange(newest_, this)) {}

  static void run_all() {
    for (const StartHook* hook = newest_; hook; hook = hook->next_) hook->action_();
  }

 private:
  static inline constinit const StartHook* newest_ = nullptr;

  void (*action_)();
  const StartHook* next_;
};

}  // namespace phorc
