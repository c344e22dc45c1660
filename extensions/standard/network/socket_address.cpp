#include "extensions/standard/network/socket_address.h"

#include <arpa/inet.h>
#include <netdb.h>
#include <sys/un.h>

#include <cstdlib>

#include "runtime/error/diagnostics.h"

namespace phorc {
namespace {

constexpr size_t kPathOffset = offsetof(sockaddr_un, sun_path);

// Both internet families keep it in the same place.
in_port_t port_of(const SocketAddress& address) {
  return ntohs(reinterpret_cast<const sockaddr_in&>(address.storage).sin_port);
}

struct Endpoint {
  String host;
  uint16_t port;
};

std::expected<Endpoint, SocketError> split_endpoint(StringView text) {
  if (text.contains('\0')) return std::unexpected(SocketError{"The hostname must not contain null bytes"});
  bool is_bracketed = text.size() > 1 && text[0] == '[';
  size_t end = is_bracketed ? text.find(']') : text.find(':');
  size_t colon = end + is_bracketed;
  if (end == StringView::npos || colon + 1 >= text.size() || text[colon] != ':') {
    return std::unexpected(
        SocketError{format("Failed to parse {}address \"{}\"", is_bracketed ? "IPv6 " : "", text)});
  }
  auto port = uint16_t(std::strtol(String(text.substr(colon + 1)).c_str(), nullptr, 10));
  return Endpoint{text.substr(is_bracketed, end - is_bracketed), port};
}

}  // namespace

SocketAddress SocketAddress::of_path(StringView path) {
  SocketAddress address;
  auto& local = reinterpret_cast<sockaddr_un&>(address.storage);
  // A name in the abstract namespace needs no NUL at its end.
  size_t limit = sizeof(local.sun_path) - !path.starts_with('\0');
  if (path.size() > limit) {
    builtin_diagnostic(
        kNotice, "socket path exceeded the maximum allowed length of {} bytes and was truncated", limit);
  }
  local.sun_family = AF_UNIX;
  address.size = socklen_t(kPathOffset + path.copy(local.sun_path, limit));
  return address;
}

String SocketAddress::text() const {
  if (size <= kPathOffset) return {};
  if (family() == AF_INET) return format("{}:{}", numeric_host(*get()), port_of(*this));
  if (family() == AF_INET6) return format("[{}]:{}", numeric_host(*get()), port_of(*this));
  if (family() != AF_UNIX) return {};
  StringView path(reinterpret_cast<const sockaddr_un&>(storage).sun_path, size - kPathOffset);
  return path[0] == '\0' ? path : path.substr(0, path.find('\0'));
}

String numeric_host(const sockaddr& address) {
  const void* bytes = &reinterpret_cast<const sockaddr_in&>(address).sin_addr;
  if (address.sa_family == AF_INET6) bytes = &reinterpret_cast<const sockaddr_in6&>(address).sin6_addr;
  char text[INET6_ADDRSTRLEN];
  return inet_ntop(address.sa_family, bytes, text, sizeof(text)) ? String(+text) : String();
}

std::expected<Vector<SocketAddress>, SocketError> resolve_endpoint(StringView endpoint, int socket_type) {
  auto parts = split_endpoint(endpoint);
  if (!parts) return std::unexpected(parts.error());
  addrinfo hints{};
  hints.ai_socktype = socket_type;
  hints.ai_flags = AI_NUMERICSERV;
  addrinfo* found = nullptr;
  if (int error = getaddrinfo(parts->host.c_str(), String::of_int(parts->port).c_str(), &hints, &found)) {
    String text =
        format("php_network_getaddresses: getaddrinfo for {} failed: {}", parts->host, gai_strerror(error));
    builtin_warning("{}", text);
    return std::unexpected(SocketError{text});
  }
  Vector<SocketAddress> addresses;
  for (const addrinfo* entry = found; entry; entry = entry->ai_next) {
    SocketAddress& address = addresses.emplace_back();
    address.size = entry->ai_addrlen;
    std::memcpy(&address.storage, entry->ai_addr, entry->ai_addrlen);
  }
  freeaddrinfo(found);
  return addresses;
}

}  // namespace phorc
