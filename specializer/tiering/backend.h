#pragma once

#include <chrono>

#include "specializer/tiering/clone.h"

namespace phorc::specializer {

enum class Dump : uint8_t { None, Ssa, Llvm, Asm };

// Machine code that runs wherever it is copied, once the table of addresses has been put behind it.
struct CodeImage {
  static constexpr size_t kAlignment = 32;

  std::string bytes;
  uint32_t entry;
  std::vector<const void*> addresses;
};

// An optimized graph to turn into machine code. The graph points only at process data that never changes, so
// any thread may work on it. The backend writes the fields from `code` on, and nothing else.
struct Job {
  Graph graph;
  Clone* clone;
  Dump dump = Dump::None;
  bool wants_image = false;
  bool gives_way = false;  // To other processes that have requests to answer.

  CloneCode code = nullptr;
  std::vector<Exit> exits;
  size_t code_size = 0;
  std::optional<CodeImage> image;
  double seconds = 0;
  std::string listing;  // What `dump` asked for.
  std::string error;
};

class Backend {
 public:
  virtual void compile_now(Job& job) = 0;
  // Raises Interrupt::CodeReady once the job is among the finished ones.
  virtual void compile_later(std::unique_ptr<Job> job) = 0;
  // Waits that long at most for every job to be done.
  virtual std::vector<std::unique_ptr<Job>> take_finished(std::chrono::milliseconds patience) = 0;

 protected:
  ~Backend() = default;
};

}  // namespace phorc::specializer
