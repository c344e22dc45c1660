#include "tools/web/socket.h"

#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>

namespace phorc::web {
namespace {

int open_listener(const addrinfo& address, int backlog) {
  int listener = socket(address.ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (listener < 0) return -1;
  int on = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &on, sizeof(on));
  // Connections inherit it.
  setsockopt(listener, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
  if (bind(listener, address.ai_addr, address.ai_addrlen) == 0 && listen(listener, backlog) == 0)
    return listener;
  int error = errno;
  close(listener);
  errno = error;
  return -1;
}

}  // namespace

std::expected<Endpoint, std::string> parse_endpoint(std::string_view address) {
  size_t colon = address.rfind(':');
  std::string_view digits = address.substr(colon + 1);
  int port = -1;
  bool is_number = std::from_chars(digits.begin(), digits.end(), port).ptr == digits.end();
  if (colon == std::string_view::npos || !is_number || port < 0 || port > 65535)
    return std::unexpected(fmt::format("Invalid address: {}", address));
  std::string_view host = address.substr(0, colon);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  return Endpoint{std::string(host), port};
}

Endpoint endpoint_of(const sockaddr_storage& address) {
  char host[NI_MAXHOST];
  char port[NI_MAXSERV];
  if (address.ss_family == AF_UNIX ||
      getnameinfo(reinterpret_cast<const sockaddr*>(&address), sizeof(address), host, sizeof(host), port,
                  sizeof(port), NI_NUMERICHOST | NI_NUMERICSERV) != 0)
    return {};
  constexpr std::string_view kMapped = "::ffff:";
  std::string_view text = host;
  if (text.starts_with(kMapped) && text.contains('.')) text.remove_prefix(kMapped.size());
  return {std::string(text), int(std::strtol(port, nullptr, 10))};
}

std::expected<int, std::string> listen_on(const Endpoint& endpoint, int backlog) {
  addrinfo wanted{.ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (int error = getaddrinfo(endpoint.host.c_str(), std::to_string(endpoint.port).c_str(), &wanted, &found))
    return std::unexpected(gai_strerror(error));
  int listener = -1;
  for (addrinfo* address = found; address && listener < 0; address = address->ai_next)
    listener = open_listener(*address, backlog);
  int error = errno;
  freeaddrinfo(found);
  if (listener < 0) return std::unexpected(std::strerror(error));
  return listener;
}

bool wait_for(int socket, short events, std::chrono::milliseconds limit) {
  pollfd wanted{socket, events, 0};
  int count = 0;
  do {
    count = poll(&wanted, 1, int(limit.count()));
  } while (count < 0 && errno == EINTR);
  return count > 0;
}

bool send_some(int socket, std::string_view& bytes) {
  ssize_t count = send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL);
  if (count < 0) return errno == EAGAIN || errno == EINTR;
  bytes.remove_prefix(count);
  return true;
}

}  // namespace phorc::web
