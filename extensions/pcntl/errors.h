#pragma once

#include <cerrno>

namespace phorc::pcntl {

// Keeps the code for pcntl_get_last_error(), and gives it back.
int record_error(int error = errno);

}  // namespace phorc::pcntl
