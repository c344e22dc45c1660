#pragma once

#include "runtime/server/response.h"

namespace phorc::web {

// Empty for a code that HTTP does not define.
StringView reason_phrase(Int status);
// The response's head as CGI and FastCGI send it, up to its empty line.
String gateway_head(const Response& response);

}  // namespace phorc::web
