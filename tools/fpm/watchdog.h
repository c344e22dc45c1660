#pragma once

#include "tools/fpm/scoreboard.h"

// A worker's own timers for request_terminate_timeout and request_slowlog_timeout.
namespace phorc::fpm {

void create_watchdog(const Service& service, const WorkerRecord& record);
void start_watchdog();
void stop_watchdog();

}  // namespace phorc::fpm
