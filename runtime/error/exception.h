#pragma once

#include "runtime/error/diagnostics.h"
#include "runtime/interpreter/vm.h"
#include "runtime/object/object.h"

// Throwing makes an exception pending and gives the Failure to return: `return value_error("...")`.
namespace phorc {

// The slots that Exception and Error share.
enum ThrowableSlot : uint32_t {
  kMessageSlot,
  kStringSlot,
  kCodeSlot,
  kFileSlot,
  kLineSlot,
  kTraceSlot,
  kPreviousSlot,
};

// An exception that is already pending becomes the new one's previous.
Failure throw_object(Object exception);
// Creates an exception without calling its constructor.
Object make_exception(Class& cls, StringView message, Int code = 0);
// Fills in a new Throwable's file, line and trace.
void record_origin(const Object& exception);
// Puts `previous` at the end of the exception's chain.
void chain_exception(const Object& exception, Object previous);

[[gnu::cold]] Failure throw_formatted(StringView class_name, StringView pattern, fmt::format_args values);
[[gnu::cold]] Failure throw_for_argument(StringView class_name, uint32_t number, StringView pattern,
                                         fmt::format_args values);

Failure throw_exception(StringView class_name, StringView pattern, const auto&... values) {
  return throw_formatted(class_name, pattern, fmt::make_format_args(values...));
}
Failure throw_error(StringView pattern, const auto&... values) {
  return throw_exception("Error", pattern, values...);
}
Failure type_error(StringView pattern, const auto&... values) {
  return throw_exception("TypeError", pattern, values...);
}
Failure value_error(StringView pattern, const auto&... values) {
  return throw_exception("ValueError", pattern, values...);
}

// About an argument of the running builtin, numbered from 1: "f(): Argument #2 ($times) " and the message.
Failure argument_exception(StringView class_name, uint32_t number, StringView pattern,
                           const auto&... values) {
  return throw_for_argument(class_name, number, pattern, fmt::make_format_args(values...));
}
Failure argument_error(uint32_t number, StringView pattern, const auto&... values) {
  return argument_exception("ValueError", number, pattern, values...);
}
Failure argument_type_error(uint32_t number, StringView pattern, const auto&... values) {
  return argument_exception("TypeError", number, pattern, values...);
}

inline bool has_exception() {
  return vm.exception != nullptr;
}
inline Status check_exception() {
  return has_exception() ? Status(Failure{}) : Status();
}
inline Object take_exception() {
  return Object::adopt(std::exchange(vm.exception, nullptr));
}

// Two things unwind like exceptions, but no catch sees them: exit, which also skips finally blocks, and
// the destruction of a suspended generator or fiber, which runs them.
Failure begin_exit();
Failure begin_abandonment();
bool is_exit(const ObjectData* exception);
bool is_abandonment(const ObjectData* exception);

// Shows the pending exception as "Uncaught ...", and clears it. Does not end the request.
void report_uncaught_exception(int level = kError);

}  // namespace phorc
