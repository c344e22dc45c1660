#pragma once

#include "tools/cli/options.h"

namespace phorc::http {

// `phorc -S`. Returns only if the server cannot start, with the exit code.
int serve(const cli::Options& options);

}  // namespace phorc::http
