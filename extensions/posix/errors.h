#pragma once

#include <cerrno>

#include "runtime/value/value.h"

namespace phorc::posix {

// Keeps the code for posix_get_last_error(), and gives false.
bool fail(int error = errno);

// For a system call that gives a negative number when it fails.
inline bool succeeds(Int result) {
  return result >= 0 || fail();
}
inline Value number_or_false(Int result) {
  return succeeds(result) ? Value(result) : Value(false);
}

}  // namespace phorc::posix
