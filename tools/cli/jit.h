#pragma once

#include "tools/cli/options.h"

namespace phorc::cli {

// Once the settings are read.
void start_jit(const Options& options);
// Once the request has shut down: writes the reports that the options ask for, and exits or gives the exit
// code.
int finish_process(const Options& options);

}  // namespace phorc::cli
