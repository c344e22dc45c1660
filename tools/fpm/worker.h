#pragma once

#include "tools/cli/options.h"
#include "tools/fpm/scoreboard.h"

namespace phorc::fpm {

// In a process that the master has just forked. SIGQUIT ends it once it has answered what it has begun.
[[noreturn]] void run_worker(const Service& service, WorkerRecord& record, const cli::Options& options);

}  // namespace phorc::fpm
