#pragma once

#include <sys/socket.h>

#include <expected>

#include "runtime/value/string.h"

namespace phorc {

// Why a socket could not be opened. `number` is errno, or zero if the system was never asked.
struct SocketError {
  String text;
  int number = 0;

  static SocketError of(int number) { return {std::strerror(number), number}; }
};

struct SocketAddress {
  sockaddr_storage storage = {};
  socklen_t size = sizeof(storage);

  // Warns if the path has to be shortened.
  static SocketAddress of_path(StringView path);

  int family() const { return storage.ss_family; }
  sockaddr* get() { return reinterpret_cast<sockaddr*>(&storage); }
  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&storage); }
  // "127.0.0.1:80", "[::1]:80" or a path. Empty if there is no address.
  String text() const;
};

// "127.0.0.1" or "::1". Empty for another family.
String numeric_host(const sockaddr& address);

// The addresses of "host:port" or "[host]:port", best first. An unknown host also warns.
std::expected<Vector<SocketAddress>, SocketError> resolve_endpoint(StringView endpoint, int socket_type);

}  // namespace phorc
