#pragma once

#include <mysql.h>

#include <memory>
#include <string>

#include "runtime/builtin/builtin.h"

// MariaDB Connector/C, as mysqli and PDO's driver both need it. Messages and types follow PHP's own client.
namespace phorc::mysql {

struct Error {
  unsigned code = 0;
  std::string state = "00000";
  std::string message;

  explicit operator bool() const { return code != 0; }
};
Error error_of(MYSQL* link);
Error error_of(MYSQL_STMT* statement);

struct Address {
  std::string host;  // "localhost" or nothing means the socket.
  std::string user;
  std::string password;
  std::string database;
  std::string socket;
  unsigned port = 0;
};

// Statements and result sets share it, so that it outlives them. Closing only ends the conversation.
class Link {
 public:
  Link();
  Link(const Link&) = delete;
  ~Link();

  bool connect(const Address& address, unsigned long flags);
  void close();
  void set_error(const Error& error) const;
  // Connecting then fails if the server offers no TLS.
  void require_tls(bool verifies);
  // LOAD DATA LOCAL lets the server name any file, so it is off unless it is allowed, or confined to a
  // folder.
  void allow_local_files(bool allows_all, std::string folder);
  void set_option(mysql_option option, unsigned number) const { mysql_options(raw, option, &number); }
  // Reads and drops whatever the last query still has to give. False if one of its statements failed.
  bool drain() const;

  bool query(StringView text) const { return mysql_real_query(raw, text.data(), text.size()) == 0; }
  String escape(StringView text) const;
  unsigned status() const;
  bool is_open() const { return is_open_; }
  bool allows_all_files() const { return allows_all_files_; }
  const std::string& files_folder() const { return files_folder_; }

  MYSQL* const raw = mysql_init(nullptr);

 private:
  static int open_local_file(void** stream, const char* path, void* link);

  bool is_open_ = false;
  bool requires_tls_ = false;
  bool allows_all_files_ = false;
  std::string files_folder_;
};

String client_description();
// An int, or a string if it is too large for one.
Value count_value(unsigned long long count);

}  // namespace phorc::mysql
