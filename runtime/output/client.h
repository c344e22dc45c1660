#pragma once

#include "runtime/value/string.h"

// Output that has left the script's buffers. It is gathered into large writes.
namespace phorc::output {

void write_to_client(StringView text);
// As flush(): also passes on what the server has kept back.
void flush_to_client();
// Whether each piece is sent at once.
void set_implicit_flush(bool is_on);
// What has yet to be handed to the server. Safe in a signal handler.
StringView unsent_output();

}  // namespace phorc::output
