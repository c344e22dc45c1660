// A web request's headers and its response's, by name.
#include "extensions/standard/output/header_tables.stub.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/server/response.h"
#include "runtime/server/server.h"

namespace phorc::ext {
namespace {

// "User-Agent" for "USER_AGENT".
String header_name(StringView variable) {
  StringBuilder name;
  for (char previous = '_'; char c : variable) {
    name << (c == '_' ? '-' : previous == '_' ? c : to_lower(c));
    previous = c;
  }
  return name.take();
}

}  // namespace

Result<Array> apache_request_headers() {
  constexpr StringView kPrefix = "HTTP_";
  Array headers;
  for (const auto& [name, value] : server->request_headers())
    headers.set(StringView(name), StringView(value));
  if (!headers.empty()) return headers;
  for (const auto& [name, value] : server->variables()) {
    if (name.starts_with(kPrefix) && name != kPrefix) {
      headers.set(header_name(StringView(name).substr(kPrefix.size())), StringView(value));
    } else if (name == "CONTENT_TYPE" || name == "CONTENT_LENGTH") {
      headers.set(header_name(name), StringView(value));
    }
  }
  return headers;
}

Result<Array> apache_response_headers() {
  constexpr ByteSet kBlanks(" \t");
  Array headers;
  for (StringView line : response->headers) {
    size_t colon = line.find(':');
    if (colon == kNotFound) continue;
    StringView name = line.substr(0, colon);
    name = name.substr(0, name.find_last_not_of(" \t") + 1);
    if (!name.empty()) headers.set(name, line.substr(kBlanks.skip(line, colon + 1)));
  }
  return headers;
}

}  // namespace phorc::ext
