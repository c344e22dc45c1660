#include "extensions/standard/network/sockets.stub.h"

#include <cerrno>

#include "extensions/standard/network/transport.h"
#include "runtime/output/output.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

enum ClientFlag : Int { kPersistent = 1, kAsynchronous = 2, kConnect = 4 };
enum ServerFlag : Int { kBind = 4, kListen = 8 };
enum TransferFlag : Int { kOutOfBand = 1, kPeek = 2 };

// By address.
RequestLocal<Array> persistent_sockets;

OpenedSocket connect_or_reuse(const String& address, double timeout, const Value& context, Int flags) {
  Connection wanted = (flags & kAsynchronous) ? Connection::Started
                      : (flags & kConnect)    ? Connection::Complete
                                              : Connection::None;
  if (!(flags & kPersistent)) return connect_socket(address, timeout, context, wanted);
  Value earlier = persistent_sockets->get(address);
  if (earlier.is_resource() && as_socket(earlier).is_open() && as_socket(earlier).is_alive()) return earlier;
  OpenedSocket opened = connect_socket(address, timeout, context, wanted);
  if (!opened) return opened;
  as_stream(*opened).is_persistent = true;
  persistent_sockets->set(address, *opened);
  return opened;
}

Result<Value> hand_over(OpenedSocket opened, StringView address, Reference& error_code,
                        Reference& error_message) {
  SocketError error = opened ? SocketError() : opened.error();
  if (!opened) {
    StringView reason = error.text.empty() ? "Unknown error" : error.text.view();
    builtin_warning("Unable to connect to {} ({})", address, reason);
  }
  TRY(assign(error_code, error.number));
  TRY(assign(error_message, error.text));
  return opened.value_or(false);
}

Result<Value> open_host(const String& hostname, Int port, Reference& error_code, Reference& error_message,
                        std::optional<double> timeout, Int flags) {
  String labelled = format("{}:{}", hostname.c_str(), port);
  OpenedSocket opened = connect_or_reuse(port > 0 ? labelled : hostname,
                                         timeout.value_or(default_socket_timeout()), Value(), flags);
  return hand_over(std::move(opened), labelled, error_code, error_message);
}

// Null for another kind of stream.
Result<SocketStream*> socket_argument(const Value& handle) {
  return dynamic_cast<SocketStream*>(TRY(stream_argument(handle)));
}

}  // namespace

Result<Value> fsockopen(const String& hostname, Int port, Reference& error_code, Reference& error_message,
                        std::optional<double> timeout) {
  return open_host(hostname, port, error_code, error_message, timeout, kConnect);
}

Result<Value> pfsockopen(const String& hostname, Int port, Reference& error_code, Reference& error_message,
                         std::optional<double> timeout) {
  return open_host(hostname, port, error_code, error_message, timeout, kConnect | kPersistent);
}

Result<Value> stream_socket_client(const String& address, Reference& error_code, Reference& error_message,
                                   std::optional<double> timeout, Int flags, const Value& context) {
  Value chosen = TRY(context_argument(context, 6));
  OpenedSocket opened = connect_or_reuse(address, timeout.value_or(default_socket_timeout()), chosen, flags);
  return hand_over(std::move(opened), address, error_code, error_message);
}

Result<Value> stream_socket_server(const String& address, Reference& error_code, Reference& error_message,
                                   Int flags, const Value& context) {
  Value chosen = TRY(context_argument(context, 5));
  return hand_over(serve_socket(address, flags & kBind, flags & kListen, chosen), address, error_code,
                   error_message);
}

Result<Value> stream_socket_accept(const Value& socket, std::optional<double> timeout, Reference& peer_name) {
  SocketStream* listener = TRY(socket_argument(socket));
  SocketAddress peer;
  OpenedSocket accepted = listener
                              ? accept_socket(*listener, timeout.value_or(default_socket_timeout()), peer)
                              : std::unexpected(SocketError{"Unknown error"});
  if (!accepted) {
    builtin_warning("Accept failed: {}",
                    accepted.error().text.empty() ? "Unknown error" : accepted.error().text);
    return false;
  }
  TRY(assign(peer_name, peer.text()));
  return *accepted;
}

Result<Value> stream_socket_get_name(const Value& socket, bool remote) {
  SocketStream* stream = TRY(socket_argument(socket));
  SocketAddress address;
  if (!stream ||
      (remote ? getpeername : getsockname)(stream->descriptor(), address.get(), &address.size) != 0)
    return false;
  String name = address.text();
  return name[0] == '\0' ? Value(false) : Value(name);
}

Result<Value> stream_socket_recvfrom(const Value& socket, Int length, Int flags, Reference& address) {
  // More than one call can receive.
  constexpr Int kLargestRead = Int{16} << 20;
  SocketStream* stream = TRY(socket_argument(socket));
  TRY(assign(address, Value()));
  if (length <= 0) return argument_error(2, "must be greater than 0");
  if (!stream) return false;
  String bytes = String::uninitialized(std::min(length, kLargestRead));
  SocketAddress sender;
  flush_output();
  ssize_t count = recvfrom(stream->descriptor(), bytes.mutable_data(), bytes.size(),
                           ((flags & kOutOfBand) ? MSG_OOB : 0) | ((flags & kPeek) ? MSG_PEEK : 0),
                           sender.get(), &sender.size);
  if (count < 0) return false;
  TRY(assign(address, sender.text()));
  return bytes.view().substr(0, count);
}

Result<Value> stream_socket_sendto(const Value& socket, const String& data, Int flags,
                                   const String& address) {
  SocketStream* stream = TRY(socket_argument(socket));
  SocketAddress target{.size = 0};
  if (!address.empty()) {
    auto found = resolve_endpoint(address, SOCK_DGRAM);
    if (!found) {
      builtin_warning("Failed to parse `{}' into a valid network address", address);
      return false;
    }
    target = found->front();
  }
  if (!stream) return -1;
  if (stream->is_filtered() && ((flags & kOutOfBand) || target.size)) {
    builtin_warning("Cannot write OOB data, or data to a targeted address on a filtered stream");
    return -1;
  }
  flush_output();
  ssize_t count = sendto(stream->descriptor(), data.data(), data.size(),
                         MSG_NOSIGNAL | ((flags & kOutOfBand) ? MSG_OOB : 0),
                         target.size ? target.get() : nullptr, target.size);
  if (count < 0) builtin_warning("{}\n", std::strerror(errno));
  return count;
}

Result<Value> stream_socket_enable_crypto(const Value& handle, bool enable, std::optional<Int> crypto_method,
                                          const Value& session_stream) {
  SocketStream* stream = TRY(socket_argument(handle));
  const Value& context = as_stream(handle).context;
  Value method = crypto_method       ? Value(*crypto_method)
                 : context.is_null() ? Value()
                                     : as_cell<StreamContext>(context).option("ssl", "crypto_method");
  if (enable && method.is_null()) return argument_error(3, "must be specified when enabling encryption");
  if (!stream || !stream->stream_type().starts_with("tcp")) {
    builtin_warning("This stream does not support SSL/crypto");
    return false;
  }
  if (!enable) return stream->stop_encryption();
  SocketStream* session = session_stream.is_null() ? nullptr : TRY(socket_argument(session_stream));
  Handshake state = stream->start_encryption(to_int(method), session);
  return state == Handshake::Pending ? Value(0) : Value(state == Handshake::Done);
}

Result<bool> stream_socket_shutdown(const Value& handle, Int mode) {
  SocketStream* stream = TRY(socket_argument(handle));
  if (mode < SHUT_RD || mode > SHUT_RDWR)
    return argument_error(2, "must be one of STREAM_SHUT_RD, STREAM_SHUT_WR, or STREAM_SHUT_RDWR");
  return stream && shutdown(stream->descriptor(), int(mode)) == 0;
}

Result<Value> stream_socket_pair(Int domain, Int type, Int protocol) {
  int ends[2];
  if (socketpair(int(domain), int(type), int(protocol), ends) != 0) {
    builtin_warning("Failed to create sockets: [{}]: {}", int(errno), std::strerror(errno));
    return false;
  }
  return Array::of({make_cell<SocketStream>(ends[0], "generic_socket"),
                    make_cell<SocketStream>(ends[1], "generic_socket")});
}

Result<Array> stream_get_transports() {
  Array schemes;
  for (const Transport& transport : transports()) schemes.append(transport.scheme);
  return schemes;
}

}  // namespace phorc::ext
