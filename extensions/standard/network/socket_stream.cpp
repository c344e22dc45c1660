#include "extensions/standard/network/socket_stream.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <climits>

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

namespace {

// Waits through signals. False if the time ran out.
bool wait_patiently(int descriptor, short events, double timeout) {
  double deadline = now() + timeout;
  while (!wait_for(descriptor, events, timeout >= 0 ? std::max(deadline - now(), 0.0) : -1)) {
    if (errno != EINTR) return errno != ETIMEDOUT;
  }
  return true;
}

}  // namespace

SocketStream::SocketStream(int descriptor, StringView type) : descriptor_(descriptor), type_(type) {
  mode = "r+";
  is_seekable = false;
}

ssize_t SocketStream::read_source(std::span<char> into) {
  has_timed_out_ = blocks_ && !wait_patiently(descriptor_, POLLIN | POLLPRI, timeout);
  if (has_timed_out_) return -1;
  ssize_t count = recv(descriptor_, into.data(), into.size(), MSG_DONTWAIT);
  if (count < 0 && errno == EAGAIN) return 0;
  if (count == 0 || (count < 0 && errno != EINTR)) reached_end_ = true;
  count_progress(count);
  return count;
}

ssize_t SocketStream::write_source(StringView bytes) {
  flush_output();
  ssize_t count = 0;
  while ((count = send(descriptor_, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL)) < 0) {
    int error = errno;
    if (error == EAGAIN && !blocks_) return 0;
    if (error == EAGAIN && wait_patiently(descriptor_, POLLOUT, timeout)) continue;
    has_timed_out_ = error == EAGAIN;
    builtin_diagnostic(kNotice, "Send of {} bytes failed with errno={} {}", bytes.size(), error,
                       std::strerror(error));
    return -1;
  }
  count_progress(count);
  return count;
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

bool SocketStream::is_alive() const {
  if (poll_once(descriptor_, POLLIN | POLLPRI, 0) <= 0) return true;
  char byte = 0;
  ssize_t count = recv(descriptor_, &byte, 1, MSG_PEEK | MSG_DONTWAIT);
  return count > 0 || (count < 0 && (errno == EAGAIN || errno == EMSGSIZE));
}

void SocketStream::close_source() {
  flush_output();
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
  meta_data.set("timed_out", has_timed_out_);
  meta_data.set("blocked", blocks_);
  meta_data.set("eof", reached_end_);
}

}  // namespace phorc
