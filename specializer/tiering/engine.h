#pragma once

#include "specializer/tiering/backend.h"
#include "specializer/tiering/settings.h"

namespace phorc::specializer {

class Archive;
class Claims;

// What a program says about how it is run.
struct Setup {
  Dump dump = Dump::None;
  bool keeps_remarks = false;
  std::string program;       // Runs under one name share their clones through the cache.
  Claims* claims = nullptr;  // In a pool.
};

struct Totals {
  uint64_t clones = 0;
  uint64_t loaded_clones = 0;
  uint64_t code_bytes = 0;
  uint64_t compile_microseconds = 0;
  uint64_t failed_guards = 0;
};

// When to sample, when to compile, and when to try again.
class Engine final : public Jit {
 public:
  // Installs the JIT as the phorc.jit settings say, which may be not at all.
  static void install(Backend& backend, const Setup& setup);
  static Engine& instance() { return *static_cast<Engine*>(vm.jit); }

  void on_prepared(Function& function) override;
  void on_call(Frame& frame, Function& function) override;
  Continuation on_loop(Frame& frame, const Step& loop) override;
  void on_first_fiber() override;
  void on_shadowing() override;
  void end_request() override;
  // Before the process exits: leaves in the cache what later runs can use.
  void finish();
  // A clone has exited because it guessed wrong about `function`: its own, or one that it has inlined.
  void on_failure(Clone& clone, Function& function, ExitReason reason);

  // A compiled caller has come to an entry for a constant that has no active clone.
  void on_constant_call(Entry& entry);

  const Options& options() const { return options_; }
  ClonePolicy policy() const { return policy_; }
  const Totals& totals() const { return totals_; }

  Archive* archive() const { return archive_; }

  // Puts finished clones to use.
  void collect(std::chrono::milliseconds patience = {});

 private:
  Engine(Backend& backend, const Setup& setup, const Settings& settings);

  bool resumes_at(const Function& function, uint32_t trigger) const;
  void request(Entry& entry);
  void reactivate(Clone& clone);
  // False if the cache has given a clone instead, or if that is left for later or to another worker.
  bool compile(Function& function, Entry* entry, uint32_t trigger, std::vector<Tags> initial,
               uint32_t generation);
  void adopt(Job& job);
  void put_to_use(Clone& clone);

  // recall.cpp
  // Puts to use those of the function's stored clones that have become possible. True if there were any.
  bool recall(Function& function, bool insists = false);
  bool is_wanted(const Clone& clone, bool is_common_case) const;
  bool was_unfinished(const Function& function) const;

  Backend& backend_;
  Archive* archive_ = nullptr;
  Dump dump_;
  Options options_;
  ClonePolicy policy_;
  Totals totals_;
  size_t job_count_ = 0;
  bool keeps_remarks_;
  bool is_in_pool_;
  bool is_eager_;
  int32_t hot_calls_;
  int32_t hot_iterations_;
  int32_t sampling_period_;
};

}  // namespace phorc::specializer
