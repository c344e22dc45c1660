#pragma once

#include "specializer/tiering/backend.h"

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
  void end_request() override;
  // A clone has exited because it guessed wrong.
  void on_failure(Clone& clone, ExitReason reason);

  // Puts finished clones to use.
  void collect(bool waits);

 private:
  Engine(Backend& backend, Dump dump, bool is_eager, int32_t warm_up);

  void request(Entry& entry);
  void compile(Function& function, Entry* entry, uint32_t start, std::vector<Tags> initial,
               uint32_t generation);
  void adopt(Job& job);

  Backend& backend_;
  Dump dump_;
  bool is_eager_;
  int32_t hot_calls_;
  int32_t hot_iterations_;
  int32_t sampling_period_;
};

// What --jit-stats prints. Waits for the clones that are being compiled.
std::string statistics_as_json();

}  // namespace phorc::specializer
