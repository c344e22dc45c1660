#pragma once

#include <type_traits>

#include "runtime/value/value.h"

namespace phorc {

// Says that an exception is pending. Converts to any Result.
struct [[nodiscard]] Failure {};

// A T, or the news that an exception is pending. A warning's handler or a destructor can also leave an
// exception behind a success; the interpreter notices it when the instruction ends.
template <typename T>
class [[nodiscard]] Result {
 public:
  Result(Failure) : failed_(true) {}
  template <typename U = T>
    requires std::is_convertible_v<U&&, T>
  Result(U&& value) : value_(std::forward<U>(value)) {}

  bool failed() const { return failed_; }
  T& operator*() { return value_; }
  T* operator->() { return &value_; }
  T take() { return std::move(value_); }

 private:
  T value_{};
  bool failed_ = false;
};

// Failure is the undefined value, which no expression has, so the result travels in two registers.
template <>
class [[nodiscard]] Result<Value> {
 public:
  Result(Failure) : value_(Value::undefined()) {}
  template <typename U = Value>
    requires std::is_convertible_v<U&&, Value>
  Result(U&& value) : value_(std::forward<U>(value)) {}
  template <typename U>
  Result(Result<U> other) : value_(other.failed() ? Value::undefined() : Value(other.take())) {}

  bool failed() const { return value_.is_undefined(); }
  Value& operator*() { return value_; }
  Value* operator->() { return &value_; }
  Value take() { return std::move(value_); }

 private:
  Value value_;
};

template <>
class [[nodiscard]] Result<void> {
 public:
  Result() = default;
  Result(Failure) : failed_(true) {}

  bool failed() const { return failed_; }
  void take() {}

 private:
  bool failed_ = false;
};

// Success is `return {};`.
using Status = Result<void>;

// Gives a Result's value, or returns its failure from the enclosing function.
#define TRY(...)                            \
  ({                                        \
    auto try_result = (__VA_ARGS__);        \
    if (try_result.failed()) [[unlikely]] { \
      return ::phorc::Failure{};            \
    }                                       \
    try_result.take();                      \
  })

// Drops a Result where the pending exception will be noticed later.
template <typename T>
void ignore(T&&) {}

}  // namespace phorc
