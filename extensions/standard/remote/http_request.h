#pragma once

#include "extensions/standard/remote/remote_url.h"

namespace phorc {

struct HttpRequest {
  const RemoteUrl& url;
  StringView target;  // What follows the method.
  const Value& context;
  // False after a redirection that turns the request into a GET without content.
  bool keeps_method;
};

// The bytes to send, as the context's `http` options and the settings shape them.
String compose_request(const HttpRequest& request);

// What asks a proxy for a tunnel to the URL's host.
String compose_tunnel_request(const RemoteUrl& url, const Value& context);

// The `from` setting.
StringView sender_address();

}  // namespace phorc
