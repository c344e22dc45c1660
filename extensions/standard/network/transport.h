#pragma once

#include "extensions/standard/network/socket_address.h"
#include "extensions/standard/network/socket_stream.h"

// Opening sockets by addresses such as "tcp://host:80" and "unix:///path". Without a scheme it is TCP.
namespace phorc {

struct Transport {
  StringView scheme;
  StringView stream_type;
  int socket_type;
  bool is_local;
  Int encryption = 0;  // The versions of TLS that it allows.
};
std::span<const Transport> transports();

// A SocketStream.
using OpenedSocket = std::expected<Value, SocketError>;

enum class Connection : uint8_t { None, Started, Complete };
OpenedSocket connect_socket(StringView address, double timeout, const Value& context,
                            Connection wanted = Connection::Complete);
OpenedSocket serve_socket(StringView address, bool binds, bool listens, const Value& context);
OpenedSocket accept_socket(SocketStream& listener, double timeout, SocketAddress& peer);

// Shakes hands on a blocking socket. `method` is a STREAM_CRYPTO_METHOD_* constant.
OpenedSocket encrypt_within(Value stream, Int method, double timeout);
// A URL's host as a certificate spells it: without brackets or a final dot.
String certified_name(StringView host);

}  // namespace phorc
