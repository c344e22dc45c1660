#pragma once

#include "runtime/value/string.h"

namespace phorc {

// Writes to the innermost output buffer, or to the client. A buffer's handler may run PHP code.
void echo(StringView text);
// Hands what has left the buffers to the operating system. Call it before anything else writes to the
// same descriptor, or blocks.
void flush_output();

// The end of a request: sends the buffers through their handlers, or drops them.
void end_output_buffers();
void discard_output_buffers();

}  // namespace phorc
