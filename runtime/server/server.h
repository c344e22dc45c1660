#pragma once

#include <span>
#include <string>
#include "runtime/value/string.h"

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
  virtual void log(StringView line) = 0;
  // The main script's file. Empty if it has none.
  virtual StringView script_path() const { return {}; }
  // Copies part of the request's body, as php://input reads it. Fills `into` unless the body ends first.
  virtual size_t read_body(size_t /*offset*/, std::span<char> /*into*/) { return 0; }
  virtual size_t body_size() { return 0; }
  // CGI's variables, such as REQUEST_METHOD and HTTP_HOST.
  virtual std::span<const Variable> variables() const { return {}; }

  bool is_command_line() const { return name() == "cli"; }

 protected:
  ~Server() = default;
};

// A program sets this before its first request.
inline constinit Server* server = nullptr;

}  // namespace phorc
