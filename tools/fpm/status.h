#pragma once

#include "runtime/value/array.h"
#include "tools/fpm/scoreboard.h"

namespace phorc::fpm {

// What fpm_get_status() gives.
Array status_as_array(const Service& service);
// Answers the request with the status page, in the form that its query asks for.
void show_status(const Service& service, StringView query);

}  // namespace phorc::fpm
