#include "tools/http/client.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>

namespace phorc::http {
namespace {

constexpr size_t kMaxPath = 16384;

Client& client_of(http_parser* parser) {
  return *static_cast<Client*>(parser->data);
}

}  // namespace

Client::Client(int socket, web::Endpoint peer) : socket(socket), peer(std::move(peer)) {
  http_parser_init(&parser_, HTTP_REQUEST);
  parser_.data = this;
}

Client::~Client() {
  if (body) std::fclose(body);
  // Closing a socket with unread bytes would discard what it has yet to send.
  shutdown(socket, SHUT_WR);
  char unread[16 << 10];
  std::ignore = read(socket, unread, sizeof(unread));
  close(socket);
}

const http_parser_settings& Client::callbacks() {
  static constexpr http_parser_settings kCallbacks{
      .on_url =
          [](http_parser* parser, const char* bytes, size_t size) {
            client_of(parser).target.append(bytes, size);
            return 0;
          },
      .on_header_field =
          [](http_parser* parser, const char* bytes, size_t size) {
            client_of(parser).end_header();
            client_of(parser).header_.first.append(bytes, size);
            return 0;
          },
      .on_header_value =
          [](http_parser* parser, const char* bytes, size_t size) {
            client_of(parser).has_header_value_ = true;
            client_of(parser).header_.second.append(bytes, size);
            return 0;
          },
      .on_headers_complete =
          [](http_parser* parser) {
            client_of(parser).end_header();
            return 0;
          },
      .on_body = [](http_parser* parser, const char* bytes,
                    size_t size) { return client_of(parser).add_to_body({bytes, size}) ? 0 : -1; },
      .on_message_complete =
          [](http_parser* parser) {
            client_of(parser).is_complete_ = true;
            http_parser_pause(parser, 1);
            return 0;
          },
  };
  return kCallbacks;
}

void Client::end_header() {
  if (!std::exchange(has_header_value_, false)) return;
  auto [name, value] = std::exchange(header_, {});
  auto earlier = std::ranges::find_if(
      headers, [&](const auto& header) { return equals_ignoring_case(header.first, name); });
  if (earlier == headers.end()) {
    headers.emplace_back(std::move(name), std::move(value));
  } else {
    earlier->second += (equals_ignoring_case(name, "cookie") ? "; " : ", ") + value;
  }
}

bool Client::add_to_body(StringView bytes) {
  if (!body) {
    body = std::tmpfile();
    if (!body) return false;
    fcntl(fileno(body), F_SETFD, FD_CLOEXEC);
  }
  body_size += bytes.size();
  return std::fwrite(bytes.data(), 1, bytes.size(), body) == bytes.size();
}

Client::Progress Client::receive() {
  char bytes[64 << 10];
  ssize_t count = read(socket, bytes, sizeof(bytes));
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return Progress::Incomplete;
  if (count <= 0) return Progress::Closed;
  http_parser_execute(&parser_, &callbacks(), bytes, count);
  if (std::min(target.find('?'), target.size()) > kMaxPath) return Progress::Malformed;
  if (is_complete_)
    return body && std::fseek(body, 0, SEEK_SET) != 0 ? Progress::Malformed : Progress::Complete;
  if (parser_.http_errno == HPE_OK) return Progress::Incomplete;
  bool starts_as_text = bytes[0] >= 'A' && bytes[0] <= 'z';
  return parser_.http_errno == HPE_INVALID_METHOD && starts_as_text ? Progress::UnknownMethod
                                                                    : Progress::Malformed;
}

bool Client::send(StringView bytes) const {
  while (web::send_some(socket, bytes)) {
    if (bytes.empty()) return true;
    if (!web::wait_for(socket, POLLOUT, std::chrono::seconds(10))) break;
  }
  return false;
}

std::string Client::protocol() const {
  return is_complete_ ? fmt::format("HTTP/{}.{}", parser_.http_major, parser_.http_minor) : "HTTP/1.1";
}

std::string Client::label() const {
  if (peer.host.contains(':')) return fmt::format("[{}]:{}", peer.host, peer.port);
  return fmt::format("{}:{}", peer.host, peer.port);
}

}  // namespace phorc::http
