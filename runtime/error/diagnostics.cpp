#include "runtime/error/diagnostics.h"

#include <fmt/format.h>

#include "parser/language_level.h"
#include "runtime/error/backtrace.h"
#include "runtime/error/exception.h"
#include "runtime/error/fatal_trace.h"
#include "runtime/error/handlers.h"
#include "runtime/ini/configuration.h"
#include "runtime/ini/core.h"
#include "runtime/interpreter/step.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"

namespace phorc {

constinit RequestLocal<ErrorHandlers> error_handlers;

constinit RequestLocal<Value> fatal_trace;

namespace {

ini::Setting fatal_error_backtraces("Core", "fatal_error_backtraces", "1");

constexpr int kUnhandledLevels =
    kError | kParse | kCoreError | kCoreWarning | kCompileError | kCompileWarning;
constexpr int kWarningLevels = kWarning | kCoreWarning | kCompileWarning | kUserWarning;

// A constant expression counts as part of the code that needs it, with some exceptions in a class.
bool borrows_location(const Frame& frame) {
  if (!frame.function().has(bytecode::kInitializer) || !frame.step) return false;
  if (!frame.scope()) return true;
  bool is_lone_name = frame.step->opcode == Opcode::ReadConstant && frame.function().code().size() == 2;
  return since_83() ? is_lone_name : frame.step->opcode != Opcode::ReadClassConstant;
}

// False if the default handling should follow.
bool call_user_handler(int level, const SourceLocation& location, StringView message) {
  ErrorHandlers::Handler& installed = error_handlers->error;
  if (installed.callable.is_null() || !(installed.levels & level) || level & kUnhandledLevels) return false;
  if (has_exception()) return true;
  // The handler does not handle its own errors, unless it installs one.
  Value handler = std::move(installed.callable);
  String error;
  Callable callable = resolve_callable(handler, &error);
  Result<Value> result = callable ? call(callable, {level, message, location.file, location.line})
                                  : throw_error("Invalid callback {}, {}", callable_name(handler), error);
  if (installed.callable.is_null()) installed.callable = std::move(handler);
  return !result->is_false();
}

void record(int level, const SourceLocation& location, StringView message, String manual_page = {}) {
  ErrorRecord error{level, message, location, std::move(manual_page)};
  if (settings.error_reporting & level || level & (kCoreError | kCoreWarning)) display_error(error);
  error_handlers->last_error = std::move(error);
  if (!(level & kFatalErrors) && fatal_trace.exists()) *fatal_trace = Value();
}

void dispatch(int level, const SourceLocation& location, StringView message, String manual_page) {
  if (Class* cls = error_handlers->warnings_throw; cls && level & kWarningLevels) {
    if (!has_exception()) ignore(throw_object(make_exception(*cls, message)));
    return;
  }
  if (call_user_handler(level, location, message)) return;
  if (level & kFatalErrors) fatal_error_at(level, location, message);
  record(level, location, message, std::move(manual_page));
}

// "function.str-repeat" or "class.method".
String manual_page_of(StringView name) {
  StringBuilder page;
  size_t separator = name.find("::");
  page << (separator == StringView::npos ? "function" : name.substr(0, separator)) << '.';
  name.remove_prefix(separator == StringView::npos ? 0 : separator + 2);
  for (char c : name.substr(std::min(name.find_first_not_of('_'), name.size()))) page << (c == '_' ? '-' : c);
  return to_lower(page.view());
}

// The error may be that memory or the stack has run out, so the trace is bounded and taken once.
void record_fatal_trace() {
  constexpr size_t kMaxFrames = 256;
  if (!fatal_trace->is_null()) {
    *fatal_trace = Value();
    return;
  }
  *fatal_trace = false;
  *fatal_trace =
      backtrace(vm.frame, {.with_arguments = !settings.exception_ignore_args, .limit = kMaxFrames});
}

// What a builtin's message starts with: its name, or the statement that is at work.
String running_builtin_name() {
  const Function& function = vm.frame->function();
  if (function.is_builtin() && !vm.frame->is_root()) return function.qualified_name();
  const Step* step = vm.frame->step;
  return step && step->opcode == bytecode::Opcode::Include ? include_name(bytecode::IncludeKind(step->mode))
                                                           : "";
}

}  // namespace

SourceLocation current_location() {
  const Frame* frame = innermost_user_frame();
  for (const Frame* outer = frame; outer && borrows_location(*frame); outer = outer->caller()) {
    if (!outer->function().is_builtin() && outer->step != &kLeavingStep) frame = outer;
  }
  return frame ? SourceLocation{frame->function().unit.file, frame->line()} : SourceLocation{"Unknown", 0};
}

String format_values(StringView pattern, fmt::format_args values) {
  fmt::memory_buffer buffer;
  fmt::vformat_to(fmt::appender(buffer), pattern, values);
  return StringView(buffer.data(), buffer.size());
}

void raise_at(int level, const SourceLocation& location, StringView message) {
  dispatch(level, location, message, {});
}

void raise(int level, StringView pattern, fmt::format_args values) {
  raise_at(level, current_location(), format_values(pattern, values));
}

void raise_from_builtin(int level, StringView subject, StringView pattern, fmt::format_args values) {
  String name = running_builtin_name();
  StringView stage = ini::is_configuring          ? "PHP Startup"
                     : request_status.is_starting ? "PHP Request Startup"
                                                  : "Unknown";
  String origin = name.empty() ? String(stage) : format("{}({})", name, subject);
  dispatch(level, current_location(), format("{}: {}", origin, format_values(pattern, values)),
           name.empty() || !ini::html_errors.flag() ? String() : manual_page_of(name));
}

void fatal_error_at(int level, const SourceLocation& location, StringView message) {
  if (has_exception()) report_uncaught_exception(kWarning);
  skip_all_destructors();
  if (since_85() && fatal_error_backtraces.flag() && vm.frame) record_fatal_trace();
  report_fatal_error(level, location, message);
  abandon_request();
}

void raise_fatal(StringView pattern, fmt::format_args values) {
  fatal_error_at(kError, current_location(), format_values(pattern, values));
}

void report_fatal_error(int level, const SourceLocation& location, StringView message) {
  if (level & kFatalErrors) {
    request_status.had_fatal_error = true;
    request_status.exit_code = 255;
    show_failure_in_status();
  }
  record(level, location, message);
}

}  // namespace phorc
