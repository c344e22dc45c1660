#include "extensions/standard/network/socket_stream.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <climits>

#include "runtime/builtin/registry.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/output/output.h"

namespace phorc {
namespace {

ini::Setting timeout_setting("standard", "default_socket_timeout", "60");

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Gives up at a signal, as a script's handler expects.
int poll_once(int descriptor, short events, double timeout) {
  pollfd wanted{descriptor, events, 0};
  return poll(&wanted, 1, timeout >= 0 ? int(std::min(std::ceil(timeout * 1000), double(INT_MAX))) : -1);
}

}  // namespace

double default_socket_timeout() {
  return double(timeout_setting.number());
}

bool wait_for(int descriptor, short events, double timeout) {
  flush_output();
  int ready = poll_once(descriptor, events, timeout);
  if (ready == 0) errno = ETIMEDOUT;
  return ready > 0;
}

constinit Value (*make_encryption)(SocketStream&, Int, const Value&) = nullptr;

SocketStream::SocketStream(int descriptor, StringView type) : descriptor_(descriptor), type_(type) {
  mode = "r+";
  is_seekable = false;
}

bool SocketStream::wait_until_ready(short events) {
  if (!encryption_.is_null()) events = as_cell<Encryption>(encryption_).awaited_events;
  double deadline = now() + timeout;
  while (!wait_for(descriptor_, events, timeout >= 0 ? std::max(deadline - now(), 0.0) : -1)) {
    has_timed_out_ = errno == ETIMEDOUT;
    if (errno != EINTR) return false;
  }
  return true;
}

ssize_t SocketStream::receive(std::span<char> into, bool peeks) {
  if (!is_encrypted_)
    return recv(descriptor_, into.data(), into.size(), MSG_DONTWAIT | (peeks ? MSG_PEEK : 0));
  Value held = encryption_;
  return as_cell<Encryption>(held).receive(into, peeks);
}

ssize_t SocketStream::transmit(StringView bytes) {
  if (!is_encrypted_) return send(descriptor_, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  Value held = encryption_;
  return as_cell<Encryption>(held).send(bytes);
}

ssize_t SocketStream::read_source(std::span<char> into) {
  has_timed_out_ = false;
  ssize_t count = 0;
  while ((count = receive(into, false)) < 0 && errno == EAGAIN) {
    if (!blocks_) return 0;
    if (!wait_until_ready(POLLIN | POLLPRI)) return -1;
  }
  if (count <= 0) reached_end_ = true;
  count_progress(count);
  return count;
}

ssize_t SocketStream::write_source(StringView bytes) {
  flush_output();
  ssize_t count = 0;
  while ((count = transmit(bytes)) < 0) {
    int error = errno;
    if (error == EAGAIN && !blocks_) return 0;
    if (error == EAGAIN && wait_until_ready(POLLOUT)) continue;
    if (!is_encrypted_)
      builtin_diagnostic(kNotice, "Send of {} bytes failed with errno={} {}", bytes.size(), error,
                         std::strerror(error));
    return -1;
  }
  count_progress(count);
  return count;
}

Handshake SocketStream::start_encryption(Int method, const SocketStream* session_source) {
  // Looking up one of its functions loads the module.
  if (is_encrypted_ || !find_builtin_function("openssl_error_string")) {
    builtin_warning(is_encrypted_ ? "SSL/TLS already set-up for this stream"
                                  : "This stream does not support SSL/crypto");
    return Handshake::Failed;
  }
  if (encryption_.is_null())
    encryption_ = make_encryption(*this, method, session_source ? session_source->encryption_ : kNull);
  Value held = encryption_;
  Handshake state = held.is_null() ? Handshake::Failed : as_cell<Encryption>(held).shake_hands();
  while (state == Handshake::Pending && blocks_) {
    state = wait_until_ready(0) ? as_cell<Encryption>(held).shake_hands() : Handshake::Failed;
    if (std::exchange(has_timed_out_, false)) builtin_warning("SSL: Handshake timed out");
  }
  is_encrypted_ = state == Handshake::Done && !encryption_.is_null();
  if (is_encrypted_) chunk_size = std::max(chunk_size, Encryption::kLargestRecord);
  if (state == Handshake::Failed) encryption_ = Value();
  return state;
}

bool SocketStream::stop_encryption() {
  if (is_encrypted_) as_cell<Encryption>(encryption_).say_goodbye();
  encryption_ = Value();
  return std::exchange(is_encrypted_, false);
}

void SocketStream::start_body(Int expected_size) {
  position_ = 0;
  progress_ = Progress{0, expected_size};
  notify(context, {.event = Notification::kProgress, .progress = *progress_});
  count_progress(ssize_t(buffered_size()));
}

void SocketStream::count_progress(ssize_t count) {
  if (!progress_ || count <= 0) return;
  progress_->transferred += count;
  notify(context, {.event = Notification::kProgress, .progress = *progress_});
}

bool SocketStream::is_alive() {
  if (poll_once(descriptor_, POLLIN | POLLPRI, 0) <= 0) return true;
  char byte = 0;
  ssize_t count = receive({&byte, 1}, true);
  return count > 0 || (count < 0 && (errno == EAGAIN || errno == EMSGSIZE));
}

void SocketStream::close_source() {
  flush_output();
  stop_encryption();
  ::close(std::exchange(descriptor_, -1));
  Value other = std::exchange(companion, {});
  if (after_close && as_resource(other).is_open()) after_close(as_stream(other), !mode.view().contains('r'));
}

std::optional<FileStatus> SocketStream::status() {
  FileStatus status{};
  return fstat(descriptor_, &status) == 0 ? std::optional(status) : std::nullopt;
}

bool SocketStream::set_blocking(bool blocks) {
  int flags = fcntl(descriptor_, F_GETFL);
  if (fcntl(descriptor_, F_SETFL, blocks ? flags & ~O_NONBLOCK : flags | O_NONBLOCK) != 0) return false;
  blocks_ = blocks;
  return true;
}

bool SocketStream::set_timeout(Int seconds, Int microseconds) {
  timeout = double(seconds) + double(microseconds) / 1e6;
  has_timed_out_ = false;
  return true;
}

void SocketStream::describe(Array& meta_data) {
  if (is_encrypted_) meta_data.set("crypto", as_cell<Encryption>(encryption_).describe());
  meta_data.set("timed_out", has_timed_out_);
  meta_data.set("blocked", blocks_);
  meta_data.set("eof", reached_end_);
}

}  // namespace phorc
