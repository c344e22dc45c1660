#pragma once

#include <http_parser.h>

#include <cstdio>
#include <vector>

#include "runtime/server/server.h"
#include "tools/web/socket.h"

namespace phorc::http {

// A connection, which carries one request.
class Client {
 public:
  enum class Progress : uint8_t { Incomplete, Complete, UnknownMethod, Malformed, Closed };

  Client(int socket, web::Endpoint peer);
  Client(const Client&) = delete;
  ~Client();

  // Parses what has arrived, without waiting for more.
  Progress receive();
  // False if the client has left, or reads nothing for ten seconds.
  bool send(StringView bytes) const;

  StringView method() const { return http_method_str(http_method(parser_.method)); }
  std::string protocol() const;
  // As in "127.0.0.1:54321", for the log.
  std::string label() const;

  const int socket;
  const web::Endpoint peer;
  std::string target;
  std::vector<Server::Variable> headers;  // Repeated ones are joined.
  std::FILE* body = nullptr;              // A file without a name; null if there is no body.
  size_t body_size = 0;

 private:
  static const http_parser_settings& callbacks();
  void end_header();
  bool add_to_body(StringView bytes);

  http_parser parser_{};
  Server::Variable header_;
  bool has_header_value_ = false;
  bool is_complete_ = false;
};

}  // namespace phorc::http
