#pragma once

#include <optional>

#include "runtime/error/diagnostics.h"
#include "runtime/request/request_local.h"
#include "runtime/value/value.h"

namespace phorc {

struct ErrorRecord {
  int level;
  String message;
  SourceLocation location;
  String manual_page;  // Of the builtin that raised it, if errors are shown as HTML.
};

// What set_error_handler, set_exception_handler and error_get_last see.
struct ErrorHandlers {
  struct Handler {
    Value callable;  // Null if there is none.
    int levels = kAllErrors;
  };

  Handler error;
  Vector<Handler> earlier_errors;
  Value exception;
  Vector<Value> earlier_exceptions;
  std::optional<ErrorRecord> last_error;
  // While set, warnings are thrown as this class instead, as some builtin constructors require.
  Class* warnings_throw = nullptr;
};
extern RequestLocal<ErrorHandlers> error_handlers;

// Shows and logs an error as display_errors, log_errors and their kin say. No handler is involved.
void display_error(const ErrorRecord& error);
// After a fatal error that the page will not show, makes a successful response a 500.
void show_failure_in_status();
// Writes a line to the error_log setting's file, or else to the server's log.
void log_error_line(StringView line);

}  // namespace phorc
