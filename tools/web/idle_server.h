#pragma once

#include <unistd.h>

#include "runtime/server/server.h"
#include "runtime/stream/descriptor.h"

namespace phorc::web {

// Stands in for an Exchange while a server starts, and between its requests.
class IdleServer final : public Server {
 public:
  constexpr explicit IdleServer(StringView name) : name_(name) {}

  StringView name() const override { return name_; }
  void send_headers(const Response&) override {}
  bool write(StringView body) override { return write_all(STDOUT_FILENO, body); }
  bool tolerates_delay() const override { return false; }
  void log(StringView line) override { write_all(STDERR_FILENO, String::concat(line, "\n")); }

 private:
  StringView name_;
};

}  // namespace phorc::web
