#pragma once

#include "tools/fpm/configuration.h"

namespace phorc::fpm {

// The pool's socket, which does not block. `inherited` is one that already listens there, or negative. A
// failure is logged, and gives a negative number.
int open_listener(const Pool& pool, int inherited);
// Turns new clients away. Those that are already waiting can still be accepted.
void stop_listening(const Pool& pool, int listener);

struct ListenQueue {
  uint32_t waiting = 0;
  uint32_t capacity = 0;
};
// Zero for a Unix socket.
ListenQueue queue_of(int listener);

}  // namespace phorc::fpm
