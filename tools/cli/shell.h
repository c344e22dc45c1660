#pragma once

#include "tools/cli/options.h"

namespace phorc::cli {

// Reads and runs statements until the input ends. Leaves its exit code in request_status.
void run_shell(const Options& options);

}  // namespace phorc::cli
