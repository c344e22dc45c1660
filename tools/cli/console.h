#pragma once

namespace phorc::cli {

// Makes the standard output and error the engine's server.
void install_console();

}  // namespace phorc::cli
