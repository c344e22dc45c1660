#pragma once

#include "runtime/request/request_local.h"
#include "runtime/stream/wrapper.h"

namespace phorc {

// An OpenFlag: the response counts whatever its status, and its body is not decoded.
inline constexpr int kOpenForHeaders = 512;

// Fetches an HTTP URL, or with a proxy any URL. Gives a Stream, or null.
Value open_over_http(OpenRequest& request, const Value& proxy);

// The lines that the last request of the http wrapper got, or null.
inline constinit RequestLocal<Value> last_response_headers;

}  // namespace phorc
