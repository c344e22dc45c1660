#pragma once

#include <span>
#include <string>
#include "runtime/value/value.h"

namespace phorc {

struct Response;

// What the engine needs from the program that runs it: the command line, CGI or FastCGI.
class Server {
 public:
  using Variable = std::pair<std::string, std::string>;

  // As php_sapi_name() gives.
  virtual StringView name() const = 0;
  // Called once a request, before any of the body.
  virtual void send_headers(const Response& response) = 0;
  // False if the client has left.
  virtual bool write(StringView body) = 0;
  // Whether output may wait until there is more of it. Asked at a request's first output.
  virtual bool tolerates_delay() const = 0;
  // Passes on what write() has kept back. False if the client has left.
  virtual bool flush() { return true; }
  // Completes the response while the script goes on. False if that cannot be done, or has been.
  virtual bool finish_early() { return false; }
  virtual void log(StringView line) = 0;
  // The main script's file. Empty if it has none.
  virtual StringView script_path() const { return {}; }
  // Copies part of the request's body, as php://input reads it. Fills `into` unless the body ends first.
  virtual size_t read_body(size_t /*offset*/, std::span<char> /*into*/) { return 0; }
  virtual size_t body_size() { return 0; }
  // CGI's variables, such as REQUEST_METHOD and HTTP_HOST.
  virtual std::span<const Variable> variables() const { return {}; }
  // The request's headers as the client wrote them, if the server has seen those.
  virtual std::span<const Variable> request_headers() const { return {}; }
  // What fpm_get_status() gives.
  virtual Value pool_status() const { return false; }

  bool is_command_line() const { return name() == "cli"; }
  bool is_fastcgi() const { return name() == "fpm-fcgi"; }

 protected:
  ~Server() = default;
};

// A program sets this before its first request.
inline constinit Server* server = nullptr;

}  // namespace phorc
