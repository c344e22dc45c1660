#pragma once

#include "tools/cli/options.h"

namespace phorc::specializer {
class Claims;
}

namespace phorc::cli {

// Once the settings are read.
void start_jit(const Options& options, std::string program, specializer::Claims* claims = nullptr);
// The name under which the runs of a script, or the server of a folder, share their clones.
std::string program_at(const char* path);
// Once the request has shut down: writes the reports that the options ask for, and exits or gives the exit
// code.
int finish_process(const Options& options);

}  // namespace phorc::cli
