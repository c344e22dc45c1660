#pragma once

#include "specializer/tiering/clone.h"

namespace phorc::specializer {

enum class Dump : uint8_t { None, Ssa, Llvm, Asm };

// An optimized graph to turn into machine code. The graph points only at process data that never changes, so
// any thread may work on it. The backend writes the fields below `dump`, and nothing else.
struct Job {
  Graph graph;
  Clone* clone;
  Dump dump = Dump::None;

  CloneCode code = nullptr;
  std::vector<Exit> exits;
  size_t code_size = 0;
  double seconds = 0;
  std::string listing;  // What `dump` asked for.
  std::string error;
};

class Backend {
 public:
  virtual void compile_now(Job& job) = 0;
  // Raises Interrupt::CodeReady once the job is among the finished ones.
  virtual void compile_later(std::unique_ptr<Job> job) = 0;
  // With `waits`, not before every job is done.
  virtual std::vector<std::unique_ptr<Job>> take_finished(bool waits) = 0;

 protected:
  ~Backend() = default;
};

}  // namespace phorc::specializer
