#include "tools/fpm/connection.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "tools/fpm/name_value.h"

namespace phorc::fpm {
namespace {

enum RecordType : uint8_t {
  kBeginRequest = 1,
  kAbortRequest,
  kEndRequest,
  kParams,
  kStdin,
  kGetValues = 9,
  kGetValuesResult,
  kUnknownType,
};
enum ProtocolStatus : uint8_t { kRequestComplete, kCannotMultiplex, kUnknownRole = 3 };

constexpr uint8_t kVersion = 1;
constexpr uint16_t kResponder = 1;
constexpr size_t kHeaderSize = 8;
constexpr size_t kMaxContent = 0xfff8;
constexpr size_t kMaxVariablesSize = size_t{1} << 20;
// Of a body, and likewise of records that wait for a later request.
constexpr size_t kMaxReadAhead = size_t{256} << 10;
constexpr size_t kMaxGathered = size_t{64} << 10;

uint16_t number_at(StringView bytes, size_t offset) {
  return uint8_t(bytes[offset]) << 8 | uint8_t(bytes[offset + 1]);
}

}  // namespace

Connection::Connection(int socket, size_t max_connections, bool (*is_patient)(web::Clock::duration))
    : socket_(socket), max_connections_(max_connections), is_patient_(is_patient) {}

Connection::~Connection() {
  close(socket_);
}

void Connection::receive() {
  if (is_broken_ || has_ended_ || body_.size() - body_taken_ >= kMaxReadAhead ||
      input_.size() >= kMaxReadAhead)
    return;
  char bytes[64 << 10];
  ssize_t count = read(socket_, bytes, sizeof(bytes));
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return;
  has_ended_ = count <= 0;
  is_broken_ = count < 0;
  if (count <= 0 || is_closing_) return;
  last_heard_ = web::Clock::now();
  input_.append(bytes, count);
  parse();
}

void Connection::parse() {
  StringView rest = input_;
  while (!is_broken_ && !is_closing_ && !rest.empty()) {
    is_broken_ = uint8_t(rest[0]) != kVersion;
    if (is_broken_ || rest.size() < kHeaderSize) break;
    size_t length = number_at(rest, 4);
    size_t size = kHeaderSize + length + uint8_t(rest[6]);
    if (rest.size() < size || !handle(rest[1], number_at(rest, 2), rest.substr(kHeaderSize, length))) break;
    rest.remove_prefix(size);
  }
  input_.erase(0, input_.size() - rest.size());
  if (is_running_ || output_.empty()) return;
  // A client that does not read these few bytes is not waited for.
  StringView answers = output_;
  is_broken_ |= !web::send_some(socket_, answers) || !answers.empty();
  output_.clear();
  if (is_closing_) shutdown(socket_, SHUT_WR);
}

bool Connection::handle(uint8_t type, uint16_t id, StringView content) {
  if (id == 0) {
    const char unknown[8] = {char(type)};
    type == kGetValues ? answer_values(content) : add_record(kUnknownType, 0, {unknown, sizeof(unknown)});
  } else if (type == kBeginRequest) {
    if (id_ != 0 && (has_body_ended_ || id == id_) && has_request()) return false;
    begin(id, content);
  } else if (id != id_) {
    return true;
  } else if (type == kAbortRequest) {
    is_aborted_ = true;
    if (is_running_) return true;
    add_end(std::exchange(id_, 0), kRequestComplete);
    is_closing_ = !is_kept_;
  } else if (type == kParams && !has_variables_) {
    encoded_variables_ += content;
    is_broken_ = encoded_variables_.size() > kMaxVariablesSize;
    if (content.empty()) end_variables();
  } else if (type == kStdin && !has_body_ended_) {
    is_broken_ = !has_variables_;
    body_.erase(0, std::exchange(body_taken_, 0));
    body_ += content;
    body_received_ += content.size();
    has_body_ended_ = content.empty();
  }
  return true;
}

void Connection::begin(uint16_t id, StringView content) {
  is_broken_ = content.size() != 8 || id == id_;
  if (is_broken_) return;
  if (id_ != 0) return add_end(id, kCannotMultiplex);
  is_kept_ = (content[2] & 1) != 0;
  if (number_at(content, 0) != kResponder) {
    is_closing_ = !is_kept_;
    return add_end(id, kUnknownRole);
  }
  id_ = id;
  is_aborted_ = has_variables_ = has_body_ended_ = has_written_error_ = false;
  body_taken_ = body_received_ = content_length_ = 0;
  encoded_variables_.clear();
  body_.clear();
}

void Connection::end_variables() {
  std::optional<std::vector<Server::Variable>> pairs = decode_pairs(encoded_variables_);
  is_broken_ = !pairs;
  if (!pairs) return;
  variables_ = std::move(*pairs);
  has_variables_ = true;
  for (const auto& [name, value] : variables_) {
    if (name == "CONTENT_LENGTH") content_length_ = std::max(std::strtoll(value.c_str(), nullptr, 10), 0LL);
  }
}

void Connection::answer_values(StringView names) {
  std::string answer;
  for (const auto& [name, unused] : decode_pairs(names).value_or(std::vector<Server::Variable>())) {
    if (answer.contains(name)) continue;
    if (name == "FCGI_MAX_CONNS" || name == "FCGI_MAX_REQS")
      answer += encode_short_pair(name, std::to_string(max_connections_));
    if (name == "FCGI_MPXS_CONNS") answer += encode_short_pair(name, "0");
  }
  add_record(kGetValuesResult, 0, answer);
}

bool Connection::has_request() const {
  if (id_ == 0 || !has_variables_ || is_broken_) return false;
  return has_body_ended_ || body_received_ >= std::min(content_length_, kMaxReadAhead);
}

std::vector<Server::Variable> Connection::take_variables() {
  is_running_ = has_served_ = true;
  return std::move(variables_);
}

bool Connection::wait(short events) {
  auto start = web::Clock::now();
  while (!web::wait_for(socket_, events, std::chrono::milliseconds(500))) {
    is_broken_ = !is_patient_(web::Clock::now() - start);
    if (is_broken_) return false;
  }
  return true;
}

size_t Connection::read_body(std::span<char> into) {
  while (body_taken_ == body_.size() && !has_body_ended_ && !is_aborted_ && !has_ended_ && !is_broken_) {
    is_broken_ = input_.size() >= kMaxReadAhead;
    if (!is_broken_ && wait(POLLIN)) receive();
  }
  size_t count = body_.copy(into.data(), into.size(), body_taken_);
  body_taken_ += count;
  return count;
}

void Connection::add_record(uint8_t type, uint16_t id, StringView content) {
  size_t padding = -content.size() & 7;
  const char header[kHeaderSize] = {
      kVersion,     char(type), char(id >> 8), char(id), char(content.size() >> 8), char(content.size()),
      char(padding)};
  output_.append(header, kHeaderSize).append(content).append(padding, '\0');
}

void Connection::add_end(uint16_t id, uint8_t status) {
  const char content[8] = {0, 0, 0, 0, char(status)};
  add_record(kEndRequest, id, {content, sizeof(content)});
}

bool Connection::write(Stream stream, StringView bytes) {
  has_written_error_ |= stream == Stream::Error;
  for (; !bytes.empty() && !is_broken_ && !is_aborted_;
       bytes.remove_prefix(std::min(bytes.size(), kMaxContent))) {
    add_record(uint8_t(stream), id_, bytes.substr(0, kMaxContent));
    if (output_.size() >= kMaxGathered) flush();
  }
  return !is_broken_ && !is_aborted_;
}

bool Connection::flush() {
  receive();
  return send_output() && !is_aborted_;
}

bool Connection::send_output() {
  for (StringView rest = output_; !is_broken_ && !rest.empty();) {
    is_broken_ = !web::send_some(socket_, rest);
    if (!is_broken_ && !rest.empty()) wait(POLLOUT);
  }
  output_.clear();
  return !is_broken_;
}

void Connection::end_request(bool keeps_open) {
  add_record(uint8_t(Stream::Output), id_, {});
  if (has_written_error_) add_record(uint8_t(Stream::Error), id_, {});
  add_end(std::exchange(id_, 0), kRequestComplete);
  send_output();
  is_running_ = false;
  body_taken_ = body_.size();
  last_heard_ = web::Clock::now();
  if (is_kept_ && keeps_open) return parse();
  // Closing with part of the body unread would reset the connection, and the response with it.
  shutdown(socket_, SHUT_WR);
  is_closing_ = true;
  has_ended_ |= has_body_ended_;
}

}  // namespace phorc::fpm
