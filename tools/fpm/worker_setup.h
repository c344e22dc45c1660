#pragma once

#include "tools/fpm/configuration.h"

namespace phorc::fpm {

// Gives this process the pool's limits, user, folder, environment and standard streams. Logs a failure.
bool take_on_identity(const Pool& pool);
// php_value and its kin. Needs a request.
void apply_php_values(const Pool& pool);

}  // namespace phorc::fpm
