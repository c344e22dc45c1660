#pragma once

#include <poll.h>

#include "runtime/value/cell.h"

namespace phorc {

class SocketStream;

// The bits of the STREAM_CRYPTO_METHOD_* constants.
enum CryptoMethod : Int {
  kAsClient = 1,
  kTls10 = 8,
  kTls11 = 16,
  kTls12 = 32,
  kTls13 = 64,
  kAnyTls = kTls10 | kTls11 | kTls12 | kTls13,
};

enum class Handshake : uint8_t { Failed, Pending, Done };

// TLS over a socket. Nothing here waits: when it cannot go on, `awaited_events` are those to poll for.
class Encryption : public Cell {
 public:
  // A failure has warned.
  virtual Handshake shake_hands() = 0;
  // As recv(2) and send(2) on a non-blocking socket.
  virtual ssize_t receive(std::span<char> into, bool peeks) = 0;
  virtual ssize_t send(StringView bytes) = 0;
  virtual void say_goodbye() = 0;
  // The `crypto` entry of stream_get_meta_data.
  virtual Array describe() const = 0;

  // A read of this size leaves nothing decrypted behind, where poll(2) would not see it.
  static constexpr size_t kLargestRecord = 16384;

  short awaited_events = POLLIN;
};

// The openssl module sets this as it loads. It gives an Encryption under the socket's context, or null after
// a warning. `earlier` is an Encryption whose session to resume, or null.
extern Value (*make_encryption)(SocketStream& socket, Int method, const Value& earlier);

}  // namespace phorc
