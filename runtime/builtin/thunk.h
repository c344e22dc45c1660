#pragma once

#include <array>

#include "runtime/builtin/builtin.h"
#include "runtime/builtin/registry.h"
#include "runtime/interpreter/frame.h"

// Used by the generated wrappers that call a builtin's C++ function with the arguments in its frame.
namespace phorc {

template <typename T>
Result<Value> box(Result<T> result) {
  return result;
}

inline Result<Value> box(Status status) {
  return status.failed() ? Result<Value>(Failure{}) : Value();
}

template <typename T>
std::optional<T> optional_argument(const Value& argument, T payload) {
  return argument.is_null() ? std::nullopt : std::optional(payload);
}

inline Reference& reference_argument(Value& argument) {
  if (!argument.is_reference()) argument.make_reference();
  return argument.as_reference();
}

inline Arguments variadic_arguments(const Frame& frame, uint32_t first) {
  return {frame.locals() + first, std::max(frame.argument_count(), first) - first};
}

}  // namespace phorc
