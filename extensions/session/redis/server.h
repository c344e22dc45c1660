#pragma once

#include <hiredis/hiredis.h>

#include <memory>

#include "runtime/value/array.h"

namespace phorc::session {

// One entry of session.save_path, such as "tcp://host:6379?database=2", and the connection to it.
class RedisServer {
 public:
  // Nothing if the entry is malformed.
  static std::optional<RedisServer> parse(StringView entry);

  // Connects on first use. Gives a string, an int, null for nil, or false after a warning.
  Value run(std::initializer_list<StringView> command);

  Int weight() const;
  String key_of(StringView id) const;

 private:
  struct Disconnect {
    void operator()(redisContext* context) const { redisFree(context); }
  };

  bool connect();
  bool log_in();
  Value fail(StringView reason);

  String host_;  // Or the path of a socket.
  int port_ = 0;
  Array options_;
  std::unique_ptr<redisContext, Disconnect> context_;
};

}  // namespace phorc::session
