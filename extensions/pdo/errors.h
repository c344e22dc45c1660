#pragma once

#include "extensions/pdo/driver.h"

namespace phorc::pdo {

enum class ErrorMode : uint8_t { Silent, Warning, Exception };

// Warns or throws, if there is a problem. Gives false, for its caller to return.
bool report(const Problem& problem, ErrorMode mode);
// As errorInfo() gives.
Array error_info(const Problem& problem);
Failure throw_connection_failure(const Problem& problem);

}  // namespace phorc::pdo
