#pragma once

#include "runtime/server/response.h"

namespace phorc::web {

// The response's head as CGI and FastCGI send it, up to its empty line.
String gateway_head(const Response& response);

}  // namespace phorc::web
