#pragma once

#include "specializer/tiering/backend.h"
#include "specializer/tiering/settings.h"

namespace phorc::specializer {

struct Totals {
  uint64_t clones = 0;
  uint64_t code_bytes = 0;
  uint64_t compile_microseconds = 0;
  uint64_t failed_guards = 0;
};

// When to sample, when to compile, and when to try again.
class Engine final : public Jit {
 public:
  // Installs the JIT as the phorc.jit settings say, which may be not at all.
  static void install(Backend& backend, Dump dump, bool keeps_remarks = false);
  static Engine& instance() { return *static_cast<Engine*>(vm.jit); }

  void on_call(Frame& frame, Function& function) override;
  Continuation on_loop(Frame& frame, const Step& loop) override;
  void on_first_fiber() override;
  void end_request() override;
  // A clone has exited because it guessed wrong about `function`: its own, or one that it has inlined.
  void on_failure(Clone& clone, Function& function, ExitReason reason);

  // A compiled caller has come to an entry for a constant that has no active clone.
  void on_constant_call(Entry& entry);

  const Options& options() const { return options_; }
  ClonePolicy policy() const { return policy_; }
  const Totals& totals() const { return totals_; }

  // Puts finished clones to use.
  void collect(bool waits);

 private:
  Engine(Backend& backend, Dump dump, const Settings& settings);

  bool resumes_at(const Function& function, uint32_t trigger) const;
  void request(Entry& entry);
  void compile(Function& function, Entry* entry, uint32_t trigger, std::vector<Tags> initial,
               uint32_t generation);
  void adopt(Job& job);

  Backend& backend_;
  Dump dump_;
  Options options_;
  ClonePolicy policy_;
  Totals totals_;
  bool keeps_remarks_ = false;
  bool is_eager_;
  int32_t hot_calls_;
  int32_t hot_iterations_;
  int32_t sampling_period_;
};

}  // namespace phorc::specializer
