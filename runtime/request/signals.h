#pragma once

namespace phorc {

// Runs the script's handlers of the signals that have arrived. Each tick calls it.
inline void (*signal_dispatcher)() = nullptr;

}  // namespace phorc
