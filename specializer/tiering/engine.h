#pragma once

#include "specializer/tiering/backend.h"
#include "specializer/tiering/settings.h"

namespace phorc::specializer {

// The policy: when to sample, when to compile and for which signatures, and when to try again.
class Engine final : public Jit {
 public:
  static constexpr size_t kMaxClones = 5;

  // Installs the JIT as the phorc.jit settings say, which may be not at all.
  static void install(Backend& backend, Dump dump);
  static Engine& instance() { return *static_cast<Engine*>(vm.jit); }

  void on_call(Frame& frame, Function& function) override;
  Continuation on_loop(Frame& frame, const Step& loop) override;
  void on_first_fiber() override;
  void end_request() override;
  // A clone has exited because it guessed wrong about `function`: its own, or one that it has inlined.
  void on_failure(Clone& clone, Function& function, ExitReason reason);

  // Puts finished clones to use.
  void collect(bool waits);

 private:
  Engine(Backend& backend, Dump dump, const Settings& settings);

  void request(Entry& entry);
  void compile(Function& function, Entry* entry, uint32_t trigger, std::vector<Tags> initial,
               uint32_t generation);
  void adopt(Job& job);

  Backend& backend_;
  Dump dump_;
  Options options_;
  bool is_eager_;
  int32_t hot_calls_;
  int32_t hot_iterations_;
  int32_t sampling_period_;
};

// What --jit-stats prints. Waits for the clones that are being compiled.
std::string statistics_as_json();

}  // namespace phorc::specializer
