// Opening and closing a link, and its options.
#include <map>

#include "extensions/mysqli/link.stub.h"
#include "extensions/mysqli/resident/settings.h"
#include "extensions/mysqli/state.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace mysqli {
namespace {

enum Option : Int { kLocalFilesFolder = 43, kNativeNumbers = 201 };
constexpr unsigned long kDoesNotVerify = 64;

constinit RequestLocal<mysql::Error> last_connect_error;
constinit BuiltinClass link_class{"mysqli"};

std::multimap<std::string, std::shared_ptr<mysql::Link>>& idle_links() {
  static auto& links = *new std::multimap<std::string, std::shared_ptr<mysql::Link>>;
  return links;
}

// Changing to the same user also drops the last request's variables, locks and transaction.
std::shared_ptr<mysql::Link> take_idle_link(const std::string& key, const mysql::Address& address) {
  while (auto entry = idle_links().extract(key)) {
    if (mysql_change_user(entry.mapped()->raw, address.user.c_str(), address.password.c_str(),
                          address.database.c_str()) == 0)
      return entry.mapped();
  }
  return nullptr;
}

void initialize(Connection& connection) {
  if (connection.link && !connection.link->is_open()) return;
  connection.release();
  connection.link = std::make_shared<mysql::Link>();
  connection.link->allow_local_files(allows_local_files.flag(), local_files_folder.c_str());
}

mysql::Address address_of(const Value& host, const Value& user, const Value& password, const Value& database,
                          std::optional<Int> port, const Value& socket) {
  auto text = [](const Value& value, const ini::Setting& otherwise) {
    return value.is_string() ? value.as_string().c_str() : otherwise.c_str();
  };
  return {
      text(host, default_host),
      text(user, default_user),
      text(password, default_password),
      database.is_string() ? database.as_string().c_str() : "",
      socket.is_string() && !socket.as_string().empty() ? socket.as_string().c_str() : default_socket.c_str(),
      unsigned(port.value_or(0) ? *port : default_port.number())};
}

}  // namespace

void Connection::release() {
  std::shared_ptr<mysql::Link> last = std::exchange(link, nullptr);
  std::string key = std::exchange(persistent_key, {});
  bool is_reusable = last && !key.empty() && !is_awaited && last.use_count() == 1;
  if (is_reusable && last->is_open() && last->drain() && mysql_rollback(last->raw) == 0)
    idle_links().emplace(key, last);
  allows_several = is_awaited = false;
}

Class& Connection::builtin_class() const {
  return *link_class;
}

Result<Connection*> connection_of(const Object& object, bool must_be_open) {
  auto& connection = object.native<Connection>();
  if (!connection.link) return throw_error("{} object is already closed", object->class_name());
  if (must_be_open && !connection.link->is_open())
    return throw_error("{} object is not fully initialized", object->class_name());
  return &connection;
}

Result<bool> connect(Connection& connection, mysql::Address address, unsigned long flags) {
  initialize(connection);
  *last_connect_error = {};
  if (equals_ignoring_case(StringView(address.host).substr(0, 2), "p:")) {
    address.host.erase(0, 2);
    if (allows_persistent.flag()) {
      connection.persistent_key =
          fmt::format("{:?}{:?}{:?}{:?}{:?}{} {} {}", address.host, address.user, address.password,
                      address.database, address.socket, address.port, flags, connection.wants_tls);
    }
    if (auto idle = take_idle_link(connection.persistent_key, address)) {
      connection.link = std::move(idle);
      return true;
    }
  }
  if (connection.wants_tls || flags & CLIENT_SSL)
    connection.link->require_tls(
        !(flags & kDoesNotVerify) &&
        connection.verifies_server.value_or(connection.wants_tls || flags & CLIENT_SSL_VERIFY_SERVER_CERT));
  if (connection.link->connect(
          address, flags & ~(CLIENT_MULTI_STATEMENTS | CLIENT_SSL | CLIENT_SSL_VERIFY_SERVER_CERT |
                             CLIENT_LOCAL_FILES | kDoesNotVerify)))
    return true;
  *last_connect_error = mysql::error_of(connection.link->raw);
  last_connect_error->state = "HY000";
  return report_connect_failure(*last_connect_error);
}

const mysql::Error& connect_error() {
  return *last_connect_error;
}

}  // namespace mysqli

namespace ext {

using mysqli::Connection;
using mysqli::connection_of;

const NativeType mysqli_type = native_type_of<Connection>();

Result<Value> mysqli_init() {
  Object object = TRY(instantiate(*mysqli::link_class));
  mysqli::initialize(object.native<Connection>());
  return object;
}

Result<Value> mysqli_init(const Object& self) {
  if (!self.native<Connection>().link) mysqli::initialize(self.native<Connection>());
  return Value();
}

Result<bool> mysqli_real_connect(const Object& link, const Value& host, const Value& user,
                                 const Value& password, const Value& database, std::optional<Int> port,
                                 const Value& socket, Int flags) {
  return mysqli::connect(link.native<Connection>(),
                         mysqli::address_of(host, user, password, database, port, socket), flags);
}

Result<bool> mysqli_connect(const Object& self, const Value& host, const Value& user, const Value& password,
                            const Value& database, std::optional<Int> port, const Value& socket) {
  return mysqli_real_connect(self, host, user, password, database, port, socket, 0);
}

Result<Value> mysqli_connect(const Value& host, const Value& user, const Value& password,
                             const Value& database, std::optional<Int> port, const Value& socket) {
  Value link = TRY(mysqli_init());
  return TRY(mysqli_real_connect(link.as_object(), host, user, password, database, port, socket, 0))
             ? link
             : Value(false);
}

Status mysqli_construct(const Object& self, const Value& host, const Value& user, const Value& password,
                        const Value& database, std::optional<Int> port, const Value& socket) {
  mysqli::initialize(self.native<Connection>());
  if (passed_argument_count() != 0)
    TRY(mysqli_real_connect(self, host, user, password, database, port, socket, 0));
  return {};
}

Result<Value> mysqli_close(const Object& link) {
  Connection* connection = TRY(connection_of(link, false));
  // Statements may still hold it.
  if (connection->link.use_count() > 1) connection->link->close();
  connection->release();
  return true;
}

Result<Int> mysqli_connect_errno() {
  return mysqli::connect_error().code;
}

Result<Value> mysqli_connect_error() {
  return mysqli::connect_error() ? Value(StringView(mysqli::connect_error().message)) : Value();
}

Result<bool> mysqli_options(const Object& object, Int option, const Value& value) {
  Connection* connection = TRY(connection_of(object, false));
  std::shared_ptr<mysql::Link> link = connection->link;
  switch (option) {
    case mysqli::kNativeNumbers: connection->has_numbers = to_bool(value); return true;
    case MYSQL_OPT_SSL_VERIFY_SERVER_CERT: connection->verifies_server = to_bool(value); return true;
    case MYSQL_OPT_LOCAL_INFILE: link->allow_local_files(to_bool(value), link->files_folder()); return true;
    case mysqli::kLocalFilesFolder:
      link->allow_local_files(link->allows_all_files(), TRY(to_string(value)).c_str());
      return true;
    case MYSQL_OPT_CONNECT_TIMEOUT:
    case MYSQL_OPT_READ_TIMEOUT: link->set_option(mysql_option(option), unsigned(to_int(value))); return true;
    case MYSQL_INIT_COMMAND:
    case MYSQL_SET_CHARSET_NAME:
    case MYSQL_SERVER_PUBLIC_KEY:
      return mysql_options(link->raw, mysql_option(option), TRY(to_string(value)).c_str()) == 0;
    default: return false;
  }
}

Result<Value> mysqli_ssl_set(const Object& link, const Value& key, const Value& certificate,
                             const Value& authority, const Value& authority_path, const Value& ciphers) {
  Connection* connection = TRY(connection_of(link, false));
  auto text = [](const Value& value) {
    return value.is_string() && !value.as_string().empty() ? value.as_string().c_str() : nullptr;
  };
  mysql_ssl_set(connection->link->raw, text(key), text(certificate), text(authority), text(authority_path),
                text(ciphers));
  connection->wants_tls =
      text(key) || text(certificate) || text(authority) || text(authority_path) || text(ciphers);
  return true;
}

Result<bool> mysqli_change_user(const Object& object, const String& user, const String& password,
                                const Value& database) {
  const mysql::Link& link = *TRY(connection_of(object))->link;
  const char* name = database.is_string() ? database.as_string().c_str() : nullptr;
  return mysqli::check(link, mysql_change_user(link.raw, user.c_str(), password.c_str(), name) == 0);
}

}  // namespace ext
}  // namespace phorc
