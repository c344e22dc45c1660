#pragma once

#include <cstdint>

namespace phorc::specializer {

// The techniques that phorc.jit_disable can switch off.
#define PHORC_TECHNIQUES(X)                \
  X(Speculation, "speculation")            \
  X(Pruning, "pruning")                    \
  X(ReceiverClones, "receiver_clones")     \
  X(CaptureClones, "capture_clones")       \
  X(ConstantClones, "constant_clones")     \
  X(DirectCalls, "direct_calls")           \
  X(EntryTables, "entry_tables")           \
  X(ReturnTypes, "return_types")           \
  X(Callbacks, "callbacks")                \
  X(Generators, "generators")              \
  X(ClassTypes, "class_types")             \
  X(ElementTypes, "element_types")         \
  X(Refinement, "refinement")              \
  X(Constants, "constants")                \
  X(PureBuiltins, "pure_builtins")         \
  X(Ranges, "ranges")                      \
  X(BoundsChecks, "bounds_checks")         \
  X(Narrowing, "narrowing")                \
  X(DeadCode, "dead_code")                 \
  X(CopyPropagation, "copy_propagation")   \
  X(ValueNumbering, "value_numbering")     \
  X(GuardHoisting, "guard_hoisting")       \
  X(LoopPeeling, "loop_peeling")           \
  X(LoopSkipping, "loop_skipping")         \
  X(Versioning, "versioning")              \
  X(CountElision, "count_elision")         \
  X(Inlining, "inlining")                  \
  X(PolymorphicCalls, "polymorphic_calls") \
  X(EscapeAnalysis, "escape_analysis")     \
  X(InlineAllocation, "inline_allocation") \
  X(InlineProperties, "inline_properties") \
  X(InlineHashes, "inline_hashes")         \
  X(InlineStrings, "inline_strings")       \
  X(Intrinsics, "intrinsics")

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
  uint64_t disabled = 0;
  // Checks the graph after each pass, and LLVM's IR.
  bool validates = false;
  // The code checks each value against what was inferred, and ends the process if they differ.
  bool verifies_types = false;
  // If not zero, the code exits before every n-th instruction.
  uint32_t stress_period = 0;
  // The cycle collector reads the frames of suspended fibers, so every call first stores every register.
  bool has_fibers = false;

  // LLVM generates slower code in a fraction of the time.
  bool is_quick = false;
  // Where the code's name is made known.
  bool tells_perf = false;
  bool tells_gdb = false;

  bool uses(Technique technique) const { return !(disabled >> int(technique) & 1); }
  void disable(Technique technique) { disabled |= uint64_t{1} << int(technique); }
};

}  // namespace phorc::specializer
