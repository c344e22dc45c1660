#pragma once

#include "runtime/error/exception.h"

namespace phorc::ext {

// For an argument that the operating system will see.
inline Status check_path(uint32_t number, StringView path) {
  if (path.contains('\0')) return argument_error(number, "must not contain any null bytes");
  return {};
}

template <typename T>
Value or_false(std::optional<T> result) {
  return result ? Value(std::move(*result)) : Value(false);
}

}  // namespace phorc::ext
