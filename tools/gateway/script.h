#pragma once

#include "tools/web/exchange.h"

namespace phorc::web {

// Runs exchange.script, or answers 404 or 403. It runs in its own folder unless `keeps_folder`.
void run_script(Exchange& exchange, bool keeps_folder = false);

}  // namespace phorc::web
