#include "extensions/mysqli/client/link.h"

#include <errmsg.h>
#include <sys/socket.h>

#include <cerrno>
#include <cstdio>

#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/output/output.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::mysql {
namespace {

// Programs look for these words to tell that they should connect again.
Error reworded(unsigned code, const char* state, const char* message) {
  if (code == CR_SERVER_GONE_ERROR || code == CR_SERVER_LOST)
    return {CR_SERVER_GONE_ERROR, "HY000", "MySQL server has gone away"};
  if (code == CR_UNKNOWN_HOST)
    return {CR_CONNECTION_ERROR, "HY000",
            fmt::format("php_network_getaddresses: getaddrinfo failed: {}", message)};
  const char* number = std::strrchr(message, '(');
  if (code != CR_CONNECTION_ERROR || !number) return {code, state, message};
  int reason = int(std::strtol(number + 1, nullptr, 10));
  return {code, state, std::strerror(reason == EINPROGRESS ? ECONNREFUSED : reason)};
}

int read_local_file(void* stream, char* into, unsigned size) {
  auto* file = static_cast<std::FILE*>(stream);
  size_t count = std::fread(into, 1, size, file);
  return std::ferror(file) ? -1 : int(count);
}

void close_local_file(void* stream) {
  if (stream) std::fclose(static_cast<std::FILE*>(stream));
}

int explain_local_file(void*, char* message, unsigned size) {
  std::snprintf(message, size, "LOAD DATA LOCAL INFILE is forbidden for this file, or it cannot be read");
  return CR_UNKNOWN_ERROR;
}

}  // namespace

Error error_of(MYSQL* link) {
  return reworded(mysql_errno(link), mysql_sqlstate(link), mysql_error(link));
}

Error error_of(MYSQL_STMT* statement) {
  return reworded(mysql_stmt_errno(statement), mysql_stmt_sqlstate(statement), mysql_stmt_error(statement));
}

Link::Link() {
  allow_local_files(false, {});
  set_option(MYSQL_OPT_CONNECT_TIMEOUT,
             unsigned(std::max<Int>(ini::Setting::named("default_socket_timeout").number(), 0)));
  mysql_set_local_infile_handler(raw, open_local_file, read_local_file, close_local_file, explain_local_file,
                                 this);
}

Link::~Link() {
  mysql_close(raw);
}

bool Link::connect(const Address& address, unsigned long flags) {
  flush_output();
  std::string host = address.host.empty() ? "localhost" : address.host;
  unsigned port = address.port;
  size_t colon = host.rfind(':');
  if (colon != std::string::npos && (host.find(':') == colon || host[colon - 1] == ']')) {
    port = std::strtoul(&host[colon + 1], nullptr, 10);
    host.resize(colon);
  }
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  bool is_local = address.host.empty() || equals_ignoring_case(address.host, "localhost");
  set_option(MYSQL_OPT_PROTOCOL, is_local ? MYSQL_PROTOCOL_SOCKET : MYSQL_PROTOCOL_TCP);
  is_open_ = mysql_real_connect(raw, is_local ? "localhost" : host.c_str(), address.user.c_str(),
                                address.password.c_str(),
                                address.database.empty() ? nullptr : address.database.c_str(), port,
                                is_local && !address.socket.empty() ? address.socket.c_str() : nullptr,
                                flags | CLIENT_MULTI_RESULTS | CLIENT_REMEMBER_OPTIONS) != nullptr;
  if (is_open_ && requires_tls_ && !mysql_get_ssl_cipher(raw)) {
    close();
    set_error({CR_SSL_CONNECTION_ERROR, "HY000", "Cannot connect to MySQL using SSL"});
  }
  return is_open_;
}

void Link::require_tls(bool verifies) {
  requires_tls_ = true;
  for (auto [option, is_on] : {std::pair(MYSQL_OPT_SSL_ENFORCE, my_bool(true)),
                               std::pair(MYSQL_OPT_SSL_VERIFY_SERVER_CERT, my_bool(verifies))})
    mysql_options(raw, option, &is_on);
}

void Link::set_error(const Error& error) const {
  raw->net.last_errno = error.code;
  std::snprintf(raw->net.last_error, sizeof(raw->net.last_error), "%s", error.message.c_str());
  std::snprintf(raw->net.sqlstate, sizeof(raw->net.sqlstate), "%s", error.state.c_str());
}

void Link::close() {
  if (!std::exchange(is_open_, false)) return;
  constexpr char kQuit[] = {1, 0, 0, 0, 1};
  if (!mysql_get_ssl_cipher(raw))
    send(mysql_get_socket(raw), kQuit, sizeof(kQuit), MSG_NOSIGNAL | MSG_DONTWAIT);
  shutdown(mysql_get_socket(raw), SHUT_RDWR);
}

void Link::allow_local_files(bool allows_all, std::string folder) {
  allows_all_files_ = allows_all;
  files_folder_ = std::move(folder);
  set_option(MYSQL_OPT_LOCAL_INFILE, allows_all || !files_folder_.empty());
}

int Link::open_local_file(void** stream, const char* path, void* link) {
  const auto& self = *static_cast<Link*>(link);
  std::optional<String> real = real_path(path);
  std::optional<String> folder = self.files_folder_.empty() ? std::nullopt : real_path(self.files_folder_);
  bool is_allowed =
      real && is_within_open_basedir(*real) &&
      (self.allows_all_files_ || (folder && real->view().starts_with(String::concat(*folder, "/").view())));
  *stream = is_allowed ? std::fopen(real->c_str(), "re") : nullptr;
  return *stream ? 0 : 1;
}

bool Link::drain() const {
  while (mysql_more_results(raw)) {
    if (mysql_next_result(raw) > 0) return false;
    mysql_free_result(mysql_store_result(raw));
  }
  return true;
}

String Link::escape(StringView text) const {
  String escaped = String::uninitialized(heap::checked_size(text.size(), 2, 1));
  escaped.resize(mysql_real_escape_string(raw, escaped.mutable_data(), text.data(), text.size()));
  return escaped;
}

unsigned Link::status() const {
  unsigned flags = 0;
  mariadb_get_infov(raw, MARIADB_CONNECTION_SERVER_STATUS, &flags);
  return flags;
}

// Programs read from its start what the client can do.
String client_description() {
  return format("mysqlnd {} (compatible; MariaDB Connector/C {})", php_version(), mysql_get_client_info());
}

Value count_value(unsigned long long count) {
  if (count == ~0ULL) return -1;
  return count <= INT64_MAX ? Value(count) : Value(std::to_string(count));
}

}  // namespace phorc::mysql
