#pragma once

#include "tools/fpm/connection.h"
#include "tools/fpm/scoreboard.h"

namespace phorc::fpm {

// Runs the request that the connection has. After the last one, a kept connection is closed.
void answer(Connection& connection, const Service& service, WorkerRecord& record, bool is_last);

}  // namespace phorc::fpm
