#pragma once

#include "runtime/value/string.h"

namespace phorc::cli {

// Makes the standard output and error the engine's server.
void install_console();
void set_script_path(StringView path);

// Sends output to a shell command, unless that is empty. Finishing also ends an unfinished line.
void start_paging(StringView command);
void finish_paging();

}  // namespace phorc::cli
