#pragma once

#include <string_view>

// A master's dealings with whatever started it.
namespace phorc::fpm {

// Goes on in a child with a session of its own. The parent exits once the child is ready, or has failed.
void detach_from_terminal();
void announce_readiness();
// Tells systemd, if it is listening.
void notify_supervisor(std::string_view state);

}  // namespace phorc::fpm
