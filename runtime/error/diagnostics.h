#pragma once

#include <fmt/core.h>

#include "runtime/value/string.h"

// Warnings, notices and fatal errors. Messages are {fmt} patterns: `warning("Undefined variable ${}", name)`.
namespace phorc {

enum ErrorLevel : int {
  kError = 1,
  kWarning = 2,
  kParse = 4,
  kNotice = 8,
  kCoreError = 16,
  kCoreWarning = 32,
  kCompileError = 64,
  kCompileWarning = 128,
  kUserError = 256,
  kUserWarning = 512,
  kUserNotice = 1024,
  kStrict = 2048,
  kRecoverableError = 4096,
  kDeprecated = 8192,
  kUserDeprecated = 16384,
  kAllErrors = 32767,
  kFatalErrors = kError | kParse | kCoreError | kCompileError | kUserError | kRecoverableError,
};

struct SourceLocation {
  String file;
  Int line = 0;
};

// The line that the innermost PHP code is running.
SourceLocation current_location();

String format_values(StringView pattern, fmt::format_args values);
[[gnu::always_inline]] inline String format(StringView pattern, const auto&... values) {
  return format_values(pattern, fmt::make_format_args(values...));
}

// Calls the user's handler, or shows and logs the error. The handler can change any variable and can leave
// an exception. A fatal level that no handler takes ends the request.
[[gnu::cold]] void raise_at(int level, const SourceLocation& location, StringView message);
[[gnu::cold]] void raise(int level, StringView pattern, fmt::format_args values);
// Starts the message with the running builtin's name, as in "fopen(`subject`): message".
[[gnu::cold]] void raise_from_builtin(int level, StringView subject, StringView pattern,
                                      fmt::format_args values);
[[noreturn, gnu::cold]] void fatal_error_at(int level, const SourceLocation& location, StringView message);
// As that, for a caller that ends the request itself.
void report_fatal_error(int level, const SourceLocation& location, StringView message);
[[noreturn, gnu::cold]] void raise_fatal(StringView pattern, fmt::format_args values);

void warning(StringView pattern, const auto&... values) {
  raise(kWarning, pattern, fmt::make_format_args(values...));
}
void notice(StringView pattern, const auto&... values) {
  raise(kNotice, pattern, fmt::make_format_args(values...));
}
void deprecated(StringView pattern, const auto&... values) {
  raise(kDeprecated, pattern, fmt::make_format_args(values...));
}
void builtin_diagnostic(int level, StringView pattern, const auto&... values) {
  raise_from_builtin(level, "", pattern, fmt::make_format_args(values...));
}
void builtin_warning(StringView pattern, const auto&... values) {
  builtin_diagnostic(kWarning, pattern, values...);
}
[[noreturn]] void fatal_error(StringView pattern, const auto&... values) {
  raise_fatal(pattern, fmt::make_format_args(values...));
}

}  // namespace phorc
