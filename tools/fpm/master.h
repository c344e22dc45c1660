#pragma once

#include "tools/cli/options.h"
#include "tools/fpm/configuration.h"

namespace phorc::fpm {

struct Launch {
  std::vector<std::string> command;  // Starts the program again, to reload.
  std::string working_folder;
  std::string title;
  cli::Options options;
};

// Whether this process has replaced a master that was reloading.
bool is_reloaded();
// Runs the pools until a signal stops them. Gives the exit code.
int run_master(const Configuration& configuration, const Launch& launch);

}  // namespace phorc::fpm
