#pragma once

#include "specializer/tiering/backend.h"

namespace phorc::orc {

// Compiles in the module orc.so, which it loads when the first job comes, and on a thread that starts then.
// A process may exit without waiting for that thread, by _exit; otherwise it calls stop_backend() first.
specializer::Backend& backend();
void stop_backend();

}  // namespace phorc::orc
