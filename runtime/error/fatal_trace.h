#pragma once

#include "runtime/request/request_local.h"
#include "runtime/value/value.h"

namespace phorc {

// An array if the last error was fatal and `fatal_error_backtraces` has kept its backtrace.
extern RequestLocal<Value> fatal_trace;

}  // namespace phorc
