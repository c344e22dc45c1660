#pragma once

#include "runtime/call/call.h"

namespace phorc {

// Whether two registrations name the same thing to call.
inline bool is_same_callable(const Callable& left, const Callable& right) {
  if (left.function != right.function || left.closure != right.closure) return false;
  if (left.receiver.type() != right.receiver.type()) return false;
  if (!left.receiver.is_null() && left.receiver.bits() != right.receiver.bits()) return false;
  if (!left.magic_name.is_string() || !right.magic_name.is_string())
    return left.magic_name.type() == right.magic_name.type();
  return left.magic_name.as_string() == right.magic_name.as_string().view();
}

}  // namespace phorc
