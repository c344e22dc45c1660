#include "extensions/standard/network/transport.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "runtime/error/diagnostics.h"
#include "runtime/stream/wrapper.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

constexpr StringView kTcp = "tcp_socket/ssl";
constexpr Transport kTransports[] = {
    {"tcp", kTcp, SOCK_STREAM, false},
    {"udp", "udp_socket", SOCK_DGRAM, false},
    {"unix", "unix_socket", SOCK_STREAM, true},
    {"udg", "udg_socket", SOCK_DGRAM, true},
    {"ssl", kTcp, SOCK_STREAM, false, kAnyTls},
    {"tls", kTcp, SOCK_STREAM, false, kAnyTls},
    {"tlsv1.0", kTcp, SOCK_STREAM, false, kTls10},
    {"tlsv1.1", kTcp, SOCK_STREAM, false, kTls11},
    {"tlsv1.2", kTcp, SOCK_STREAM, false, kTls12},
    {"tlsv1.3", kTcp, SOCK_STREAM, false, kTls13},

};

Value socket_option(const Value& context, StringView name) {
  return context.is_null() ? Value() : as_cell<StreamContext>(context).option("socket", name);
}

void set_flag(int descriptor, int level, int name, bool is_on) {
  int flag = is_on;
  setsockopt(descriptor, level, name, &flag, sizeof(flag));
}

void apply_options(int descriptor, const Value& context) {
  struct Flag {
    StringView option;
    int level;
    int name;
  };
  static constexpr Flag kFlags[] = {{"tcp_nodelay", IPPROTO_TCP, TCP_NODELAY},
                                    {"so_broadcast", SOL_SOCKET, SO_BROADCAST},
                                    {"so_reuseport", SOL_SOCKET, SO_REUSEPORT},
                                    {"ipv6_v6only", IPPROTO_IPV6, IPV6_V6ONLY}};
  for (const Flag& flag : kFlags) {
    Value value = socket_option(context, flag.option);
    if (!value.is_null()) set_flag(descriptor, flag.level, flag.name, to_bool(value));
  }
}

Value make_stream(int descriptor, StringView type, const Value& context) {
  Value stream = make_cell<SocketStream>(descriptor, type);
  as_stream(stream).context = context;
  return stream;
}

struct Target {
  const Transport* transport;
  Vector<SocketAddress> addresses;
  String host = {};
};

std::expected<Target, SocketError> find_target(StringView address) {
  StringView scheme = scheme_of(address);
  bool has_scheme = !scheme.empty() && address.substr(scheme.size()).starts_with("://");
  const Transport* transport =
      std::ranges::find(kTransports, has_scheme ? scheme : "tcp", &Transport::scheme);
  if (transport == std::end(kTransports)) {
    return std::unexpected(SocketError{format(
        "Unable to find the socket transport \"{}\" - did you forget to enable it when you configured PHP?",
        scheme.substr(0, 31))});
  }
  if (has_scheme) address.remove_prefix(scheme.size() + 3);
  if (transport->is_local) return Target{transport, {SocketAddress::of_path(address)}};
  auto addresses = resolve_endpoint(address, transport->socket_type);
  if (!addresses) return std::unexpected(addresses.error());
  return Target{transport, std::move(*addresses), certified_name(address.substr(0, address.rfind(':')))};
}

// Gives the first socket for which `attach(descriptor, address)` gives zero rather than an errno.
OpenedSocket open_first(const Target& target, const Value& context, auto attach) {
  int error = 0;
  for (const SocketAddress& address : target.addresses) {
    int descriptor = socket(address.family(), target.transport->socket_type, 0);
    if (descriptor < 0) {
      error = errno;
      continue;
    }
    apply_options(descriptor, context);
    error = attach(descriptor, address);
    if (error != 0) {
      close(descriptor);
      continue;
    }
    Value stream = make_stream(descriptor, target.transport->stream_type, context);
    as_socket(stream).host = target.host;
    return stream;
  }
  return std::unexpected(SocketError::of(error));
}

// False if the option names an address of another family.
bool bind_locally(int descriptor, int family, const Vector<SocketAddress>& choices) {
  if (choices.empty()) return true;
  auto local = std::ranges::find(choices, family, &SocketAddress::family);
  if (local == choices.end()) return false;
  if (bind(descriptor, local->get(), local->size) != 0)
    builtin_warning("Failed to bind to '{}', system said: {}", local->text(), std::strerror(errno));
  return true;
}

std::expected<Vector<SocketAddress>, SocketError> local_addresses(const Target& target,
                                                                  const Value& context) {
  Value option = socket_option(context, "bindto");
  if (option.is_null() || target.transport->is_local) return {};
  if (!option.is_string()) return std::unexpected(SocketError{"local_addr context option is not a string."});
  auto addresses = resolve_endpoint(option.as_string(), target.transport->socket_type);
  // "0:port" stands for any address of either family.
  if (addresses && option.as_string().view().starts_with("0:"))
    addresses->push_back(resolve_endpoint(format("[::]{}", option.as_string().view().substr(1)), 0)->front());
  return addresses;
}

int connect_within(int descriptor, const SocketAddress& address, double timeout, Connection wanted) {
  int flags = fcntl(descriptor, F_GETFL);
  fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
  int error = connect(descriptor, address.get(), address.size) == 0 ? 0 : errno;
  if (wanted == Connection::Started) return error == EINPROGRESS ? 0 : error;
  if (error == EINPROGRESS) {
    while (!wait_for(descriptor, POLLOUT, timeout)) {
      if (errno != EINTR) return errno;
    }
    socklen_t size = sizeof(error);
    getsockopt(descriptor, SOL_SOCKET, SO_ERROR, &error, &size);
  }
  fcntl(descriptor, F_SETFL, flags);
  return error;
}

// The context may narrow the versions of ssl:// and tls://.
Int versions_for(const Transport& transport, const Value& context) {
  Value chosen = context.is_null() ? Value() : as_cell<StreamContext>(context).option("ssl", "crypto_method");
  return transport.encryption == kAnyTls && !chosen.is_null() ? to_int(chosen) & ~kAsClient
                                                              : transport.encryption;
}

}  // namespace

String certified_name(StringView host) {
  if (host.starts_with('[')) return host.substr(1, host.size() - 2);
  return host.substr(0, host.find_last_not_of('.') + 1);
}

OpenedSocket encrypt_within(Value stream, Int method, double timeout) {
  SocketStream& socket = as_socket(stream);
  double usual = std::exchange(socket.timeout, timeout);
  bool is_encrypted = socket.start_encryption(method) == Handshake::Done;
  socket.timeout = usual;
  if (is_encrypted) return stream;
  builtin_warning("Failed to enable crypto");
  return std::unexpected(SocketError{});
}

std::span<const Transport> transports() {
  return kTransports;
}

OpenedSocket connect_socket(StringView address, double timeout, const Value& context, Connection wanted) {
  auto target = find_target(address);
  if (!target) return std::unexpected(target.error());
  auto local = local_addresses(*target, context);
  if (!local) return std::unexpected(local.error());
  bool encrypts = target->transport->encryption && wanted != Connection::None;
  if (encrypts) wanted = Connection::Complete;
  OpenedSocket opened = open_first(*target, context, [&](int descriptor, const SocketAddress& remote) {
    if (!bind_locally(descriptor, remote.family(), *local)) return EAFNOSUPPORT;
    return wanted == Connection::None ? 0 : connect_within(descriptor, remote, timeout, wanted);
  });
  if (!opened || !encrypts) return opened;
  return encrypt_within(*opened, versions_for(*target->transport, context) | kAsClient, timeout);
}

OpenedSocket serve_socket(StringView address, bool binds, bool listens, const Value& context) {
  constexpr int kDefaultBacklog = 32;
  auto target = find_target(address);
  if (!target) return std::unexpected(target.error());
  Value option = socket_option(context, "backlog");
  int backlog = option.is_null() ? kDefaultBacklog : int(to_int(option));
  bool has_bound = false;
  OpenedSocket opened = open_first(*target, context, [&](int descriptor, const SocketAddress& local) {
    if (!binds) return 0;
    set_flag(descriptor, SOL_SOCKET, SO_REUSEADDR, true);
    has_bound = bind(descriptor, local.get(), local.size) == 0;
    return has_bound && (!listens || listen(descriptor, backlog) == 0) ? 0 : errno;
  });
  // PHP gives servers no error number, and no reason for a failure to listen.
  if (!opened) return std::unexpected(SocketError{has_bound ? String() : opened.error().text});
  as_socket(*opened).accepted_method = versions_for(*target->transport, context);
  return opened;
}

OpenedSocket accept_socket(SocketStream& listener, double timeout, SocketAddress& peer) {
  if (!wait_for(listener.descriptor(), POLLIN, timeout)) return std::unexpected(SocketError::of(errno));
  int descriptor = accept(listener.descriptor(), peer.get(), &peer.size);
  if (descriptor < 0) return std::unexpected(SocketError::of(errno));
  if (to_bool(socket_option(listener.context, "tcp_nodelay")))
    set_flag(descriptor, IPPROTO_TCP, TCP_NODELAY, true);
  Value stream = make_stream(descriptor, listener.stream_type(), listener.context);
  as_socket(stream).timeout = listener.timeout;
  return listener.accepted_method ? encrypt_within(stream, listener.accepted_method, listener.timeout)
                                  : stream;
}

}  // namespace phorc
