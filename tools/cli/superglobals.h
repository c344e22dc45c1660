#pragma once

#include "tools/cli/options.h"

namespace phorc::cli {

// Sets $argv, $argc and the superglobals. The options must outlive the request.
void define_superglobals(const Options& options);

}  // namespace phorc::cli
