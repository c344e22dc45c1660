#pragma once

#include "extensions/standard/network/encryption.h"
#include "extensions/standard/network/notifier.h"
#include "runtime/stream/stream.h"

namespace phorc {

// The default_socket_timeout setting. Here and below a timeout is in seconds, and a negative one is endless.
double default_socket_timeout();

// Waits for poll(2)'s events. If they do not come, errno says why.
bool wait_for(int descriptor, short events, double timeout);

// A stream over a socket, which it owns.
class SocketStream : public Stream {
 public:
  // `type` is what stream_get_meta_data reports, and must be permanent.
  SocketStream(int descriptor, StringView type);

  std::optional<FileStatus> status() override;
  bool set_blocking(bool blocks) override;
  bool set_timeout(Int seconds, Int microseconds) override;
  int descriptor() override { return descriptor_; }
  void describe(Array& meta_data) override;
  StringView stream_type() const override { return type_; }
  Value wrapper_data() const override { return response_headers; }

  // Whether the peer is still there. It does not wait.
  bool is_alive();
  // `method` is a STREAM_CRYPTO_METHOD_* constant. On a non-blocking socket, call it until it is no longer
  // Pending. A failure has warned.
  Handshake start_encryption(Int method, const SocketStream* session_source = nullptr);
  // False if there was none.
  bool stop_encryption();
  // Makes what follows a protocol's head the whole of the stream, and tells the notifier of each read.
  void start_body(Int expected_size);
  // Runs once the socket is closed, with `companion`: for a protocol that has a second connection.
  void (*after_close)(Stream& companion, bool was_writing) = nullptr;

  String host;              // The name that the peer's certificate must have.
  Int accepted_method = 0;  // Of a server whose connections are encrypted at once.
  Value companion;
  Value response_headers = Value::undefined();
  double timeout = default_socket_timeout();

 private:
  ssize_t read_source(std::span<char> into) override;
  ssize_t write_source(StringView bytes) override;
  bool probe_end() override { return !is_alive(); }
  void close_source() override;
  void count_progress(ssize_t count);
  // These two do not wait.
  ssize_t receive(std::span<char> into, bool peeks);
  ssize_t transmit(StringView bytes);
  // False if the time ran out.
  bool wait_until_ready(short events);

  int descriptor_;
  StringView type_;
  std::optional<Progress> progress_;
  Value encryption_;
  bool is_encrypted_ = false;  // The handshake is done.
  bool blocks_ = true;
  bool has_timed_out_ = false;
};

inline SocketStream& as_socket(const Value& value) {
  return as_cell<SocketStream>(value);
}

}  // namespace phorc
