#pragma once

#include "tools/cli/options.h"

namespace phorc::cli {

// Once the settings are read.
void start_jit(const Options& options);
// Once the script has ended. False if the statistics could not be written.
bool report_jit_statistics(const Options& options);

}  // namespace phorc::cli
