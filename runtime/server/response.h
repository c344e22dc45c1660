#pragma once

#include "runtime/call/call.h"
#include "runtime/error/diagnostics.h"
#include "runtime/request/request_local.h"

namespace phorc {

// The head of the request's response.
struct Response {
  Int status = 0;      // Zero until something sets it.
  String status_line;  // Empty unless a script gave one.
  Vector<String> headers;
  bool needs_content_type = false;  // The default one is added unless a script gives its own.
  Callable callback;                // Runs just before the headers are sent.

  bool is_sent = false;
  SourceLocation output_start;
  bool is_aborted = false;  // The client has left.
};
extern RequestLocal<Response> response;

// Does nothing the second time.
void send_headers();

}  // namespace phorc
