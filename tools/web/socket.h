#pragma once

#include <sys/socket.h>

#include <chrono>
#include <expected>
#include <string>
#include <string_view>

// The sockets of a server. They do not block.
namespace phorc::web {

using Clock = std::chrono::steady_clock;

struct Endpoint {
  std::string host;  // Without brackets.
  int port = 0;
};
// Reads "host:port" or "[host]:port". The error is a message.
std::expected<Endpoint, std::string> parse_endpoint(std::string_view address);
// Numeric. An IPv4 address that came through an IPv6 socket is given as IPv4. Empty for a Unix socket.
Endpoint endpoint_of(const sockaddr_storage& address);
std::expected<int, std::string> listen_on(const Endpoint& endpoint, int backlog);

// False if the time passes first.
bool wait_for(int socket, short events, std::chrono::milliseconds limit);
// Sends what the socket takes now, and removes that from `bytes`. False if the peer has left.
bool send_some(int socket, std::string_view& bytes);

}  // namespace phorc::web
