#pragma once

#include <cstdint>

namespace phorc::specializer {

// The techniques that phorc.jit_disable can switch off.
#define PHORC_TECHNIQUES(X)      \
  X(Speculation, "speculation")  \
  X(Pruning, "pruning")          \
  X(Ranges, "ranges")            \
  X(Narrowing, "narrowing")      \
  X(DirectCalls, "direct_calls") \
  X(EntryTables, "entry_tables") \
  X(Inlining, "inlining")        \
  X(Intrinsics, "intrinsics")    \
  X(CountElision, "count_elision")

enum class Technique : uint8_t {
#define X(name, text) name,
  PHORC_TECHNIQUES(X)
#undef X
};
inline constexpr const char* kTechniqueNames[] = {
#define X(name, text) text,
    PHORC_TECHNIQUES(X)
#undef X
};

// How one clone is compiled.
struct Options {
  uint32_t disabled = 0;
  // Checks the graph after each pass, and LLVM's IR.
  bool validates = false;
  // The code checks each value against what was inferred, and ends the process if they differ.
  bool verifies_types = false;
  // If not zero, the code exits before every n-th instruction.
  uint32_t stress_period = 0;
  // The cycle collector reads the frames of suspended fibers, so every call first stores every register.
  bool has_fibers = false;

  bool uses(Technique technique) const { return !(disabled >> int(technique) & 1); }
  void disable(Technique technique) { disabled |= 1U << int(technique); }
};

}  // namespace phorc::specializer
