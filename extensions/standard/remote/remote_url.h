#pragma once

#include "runtime/value/array.h"

namespace phorc {

// A URL that names a host. Its parts are still encoded, and hold no control characters.
struct RemoteUrl {
  String scheme;
  String host;
  Int port = 0;  // Zero if it has none.
  Value user;    // These three are null if it has none.
  Value password;
  Value query;
  String path;

  static std::optional<RemoteUrl> parse(const String& url);

  bool is_secure() const { return scheme == "https" || scheme == "ftps"; }
  Int default_port() const { return scheme == "http" ? 80 : scheme == "https" ? 443 : 21; }
  // "host:port"
  String endpoint() const;
};

// Null if it is not set, or `context` is null.
Value context_option(const Value& context, StringView wrapper, StringView name);

}  // namespace phorc
