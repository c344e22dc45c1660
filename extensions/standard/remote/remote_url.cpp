#include "extensions/standard/remote/remote_url.h"

#include "extensions/standard/encoding/url.stub.h"
#include "runtime/stream/stream.h"

namespace phorc {

std::optional<RemoteUrl> RemoteUrl::parse(const String& url) {
  Value parsed = ext::parse_url(url, -1).take();
  if (!parsed.is_array() || !parsed.as_array().contains("host")) return std::nullopt;
  const Array& parts = parsed.as_array();
  auto text = [&](StringView name) { return to_string(parts.get(name)).take(); };
  return RemoteUrl{.scheme = to_lower(text("scheme")),
                   .host = text("host"),
                   .port = to_int(parts.get("port")),
                   .user = parts.get("user"),
                   .password = parts.get("pass"),
                   .query = parts.get("query"),
                   .path = parts.contains("path") ? text("path") : String("/")};
}

String RemoteUrl::endpoint() const {
  return format("{}:{}", host, port ? port : default_port());
}

Value context_option(const Value& context, StringView wrapper, StringView name) {
  return context.is_null() ? Value() : as_cell<StreamContext>(context).option(wrapper, name);
}

}  // namespace phorc
