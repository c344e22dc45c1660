#pragma once

#include <atomic>
#include <cstdint>

namespace phorc::specializer {

// Lets the workers of a pool agree on who compiles a clone. It lies in memory that they share.
class Claims {
 public:
  // Before the workers are forked. Null if there is no memory.
  static Claims* make();

  // False if another worker has taken it lately. A claim runs out, since its worker may die or go idle.
  bool take(uint64_t slot);

 private:
  // The top bits of a slot's number, then the time in seconds.
  std::atomic<uint64_t> claims_[16384];
};

}  // namespace phorc::specializer
