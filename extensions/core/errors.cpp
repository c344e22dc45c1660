#include "extensions/core/errors.stub.h"
#include "parser/language_level.h"
#include "runtime/error/backtrace.h"
#include "runtime/error/handlers.h"
#include "runtime/ini/core.h"
#include "runtime/interpreter/frame.h"
#include "runtime/output/output.h"
#include "runtime/request/settings.h"

namespace phorc::ext {
namespace {

constexpr Int kProvideObject = 1;
constexpr Int kIgnoreArguments = 2;

Array trace_of_caller(Int options, Int limit) {
  if (limit < 0) return {};
  return backtrace(vm.frame->caller(), {.with_objects = (options & kProvideObject) != 0,
                                        .with_arguments = (options & kIgnoreArguments) == 0,
                                        .limit = size_t(std::min<Int>(limit, INT32_MAX))});
}

template <typename T>
void restore(T& current, Vector<T>& earlier) {
  T replaced = std::exchange(current, earlier.empty() ? T() : std::move(earlier.back()));
  if (!earlier.empty()) earlier.pop_back();
}

}  // namespace

Result<Int> error_reporting(std::optional<Int> level) {
  Int old = settings.error_reporting;
  if (level && *level != old) ini::error_reporting.change(IntText(*level).view());
  return old;
}

Result<bool> trigger_error(const String& message, Int level) {
  if (level != kUserError && level != kUserWarning && level != kUserNotice && level != kUserDeprecated) {
    return argument_error(2,
                          "must be one of E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE, or E_USER_DEPRECATED");
  }
  if (level == kUserError && since_84()) {
    deprecated(
        "Passing E_USER_ERROR to trigger_error() is deprecated since 8.4, throw an exception or call exit "
        "with a string message instead");
    TRY(check_exception());
  }
  raise_at(int(level), current_location(), message);
  return true;
}

Result<Value> set_error_handler(const Value& callback, Int levels) {
  TRY(callable_argument(callback, 1, true));
  error_handlers->earlier_errors.push_back(std::exchange(error_handlers->error, {callback, int(levels)}));
  return error_handlers->earlier_errors.back().callable;
}

Result<Value> restore_error_handler() {
  restore(error_handlers->error, error_handlers->earlier_errors);
  return true;
}

Result<Value> set_exception_handler(const Value& callback) {
  TRY(callable_argument(callback, 1, true));
  return error_handlers->earlier_exceptions.emplace_back(std::exchange(error_handlers->exception, callback));
}

Result<Value> restore_exception_handler() {
  restore(error_handlers->exception, error_handlers->earlier_exceptions);
  return true;
}

Result<Value> get_error_handler() {
  return error_handlers->error.callable;
}

Result<Value> get_exception_handler() {
  return error_handlers->exception;
}

Result<Array> debug_backtrace(Int options, Int limit) {
  return trace_of_caller(options, limit);
}

Status debug_print_backtrace(Int options, Int limit) {
  echo(format_backtrace(trace_of_caller(options, limit), false));
  return {};
}

}  // namespace phorc::ext
