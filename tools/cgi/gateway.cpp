#include "tools/cgi/gateway.h"

#include <unistd.h>

#include <cerrno>

#include "extensions/standard/string/bytes.h"
#include "runtime/stream/descriptor.h"
#include "tools/gateway/head.h"

namespace phorc::cgi {

Gateway::Gateway() {
  for (char** entry = environ; *entry; ++entry) {
    StringView text = *entry;
    size_t equals = text.find('=');
    if (equals != kNotFound && equals > 0) set(text.substr(0, equals), text.substr(equals + 1));
  }
}

bool Gateway::has_request() const {
  return find("SERVER_SOFTWARE") || find("SERVER_NAME") || find("GATEWAY_INTERFACE") ||
         find("REQUEST_METHOD");
}

bool Gateway::has_query_for_options() const {
  StringView query = get("QUERY_STRING");
  if (query.contains('=')) return false;
  for (size_t i = 0; i < query.size(); ++i) {
    char c = query[i] == '+' ? ' ' : query[i];
    if (c == '%' && i + 2 < query.size() && ascii::is_hex(query[i + 1]) && ascii::is_hex(query[i + 2])) {
      c = ascii::hex_byte(query[i + 1], query[i + 2]);
      i += 2;
    }
    if (uint8_t(c) > ' ') return c == '-';
  }
  return false;
}

void Gateway::send_headers(const Response& head) {
  if (!omits_headers) transmit(web::gateway_head(head));
}

void Gateway::log(StringView line) {
  write_all(STDERR_FILENO, String::concat(line, "\n"));
}

size_t Gateway::receive(std::span<char> into) {
  ssize_t count = 0;
  do {
    count = read(STDIN_FILENO, into.data(), into.size());
  } while (count < 0 && errno == EINTR);
  return std::max<ssize_t>(count, 0);
}

bool Gateway::transmit(StringView bytes) {
  return write_all(STDOUT_FILENO, bytes);
}

}  // namespace phorc::cgi
