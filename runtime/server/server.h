#pragma once

#include "runtime/value/string.h"

namespace phorc {

struct Response;

// What the engine needs from the program that runs it: the command line, CGI or FastCGI.
class Server {
 public:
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
  // What php://input reads.
  virtual String request_body() { return {}; }

 protected:
  ~Server() = default;
};

// A program sets this before its first request.
inline constinit Server* server = nullptr;

}  // namespace phorc
