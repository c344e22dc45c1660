#pragma once

#include "specializer/ir/options.h"

namespace phorc::specializer {

// The phorc.jit settings. They are read once, before any script runs.
struct Settings {
  bool is_on;
  bool is_eager;
  int32_t warm_up;
  Options options;
};

Settings read_settings();

}  // namespace phorc::specializer
