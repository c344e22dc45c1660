#pragma once

#include "specializer/ir/options.h"

namespace phorc::specializer {

// Which of a signature's types a clone is made for: see docs/specializer.md.
enum class ClonePolicy : uint8_t { CallSites, ParamUsage, Targeted, Simplified, Phpdoc, None };
inline constexpr const char* kClonePolicyNames[] = {"call_sites", "param_usage", "targeted",
                                                    "simplified", "phpdoc",      "none"};

// The phorc.jit settings. They are read once, before any script runs.
struct Settings {
  bool is_on;
  bool is_eager;
  int32_t warm_up;
  ClonePolicy policy;
  Options options;
};

Settings read_settings();

}  // namespace phorc::specializer
