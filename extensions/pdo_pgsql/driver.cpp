#include <poll.h>

#include "extensions/pdo/connection.h"
#include "extensions/pdo/connection.stub.h"
#include "extensions/pdo_pgsql/driver.stub.h"
#include "extensions/pdo_pgsql/query.h"

namespace phorc::pdo {
namespace {

constexpr Int kDisablePrepares = kFirstDriverAttribute;

class PgsqlDriver final : public Driver {
 public:
  explicit PgsqlDriver(const Login& login) {
    std::string source(login.source.view());
    std::ranges::replace(source, ';', ' ');
    std::string timeout =
        std::to_string(login.options.contains(Int{kTimeout}) ? to_int(login.options.get(Int{kTimeout})) : 30);
    auto text = [](const Value& value) { return value.is_string() ? value.as_string().c_str() : nullptr; };
    // What the DSN says comes last, and wins.
    const char* names[] = {"connect_timeout", "user", "password", "dbname", nullptr};
    const char* values[] = {timeout.c_str(), text(login.user), text(login.password), source.c_str(), nullptr};
    link_ = PQconnectdbParams(names, values, 1);
    PQsetNoticeProcessor(link_, [](void*, const char*) {}, nullptr);
    if (PQstatus(link_) != CONNECTION_OK && !check_result(link_, nullptr, problem)) problem.state = "08006";
  }
  PgsqlDriver(const PgsqlDriver&) = delete;
  ~PgsqlDriver() override { PQfinish(link_); }

  std::unique_ptr<Query> prepare(const String& text, const Array& options) override {
    Placeholders placeholders(text, Dialect::PostgreSql);
    bool emulates =
        options.contains(Int{kEmulatePrepares}) ? to_bool(options.get(Int{kEmulatePrepares})) : emulates_;
    if (!emulates && !placeholders.is_sound(problem)) return nullptr;
    return make_pgsql_query(*this, link_, std::move(placeholders), emulates);
  }

  std::optional<Int> execute(const String& text) override {
    PgResult result(PQexec(link_, text.c_str()));
    if (!check_result(link_, result, problem)) return std::nullopt;
    return PQresultStatus(result.get()) == PGRES_COMMAND_OK
               ? std::strtoll(PQcmdTuples(result.get()), nullptr, 10)
               : 0;
  }

  std::optional<String> quote(const String& text, Int type) override {
    if ((type & kTypeMask) == kLargeType) {
      size_t size = 0;
      unsigned char* escaped =
          PQescapeByteaConn(link_, reinterpret_cast<const unsigned char*>(text.data()), text.size(), &size);
      if (!escaped) return std::nullopt;
      String quoted = format("'{}'", reinterpret_cast<char*>(escaped));
      PQfreemem(escaped);
      return quoted;
    }
    String escaped = String::uninitialized(heap::checked_size(text.size(), 2, 1));
    int error = 0;
    escaped.resize(PQescapeStringConn(link_, escaped.mutable_data(), text.data(), text.size(), &error));
    if (error != 0 && !check_result(link_, nullptr, problem)) return std::nullopt;
    return format("'{}'", escaped);
  }

  std::optional<String> last_insert_id(const Value& sequence) override {
    const char* name = sequence.is_string() ? sequence.as_string().c_str() : nullptr;
    PgResult result(name ? PQexecParams(link_, "SELECT CURRVAL($1)", 1, nullptr, &name, nullptr, nullptr, 0)
                         : PQexec(link_, "SELECT LASTVAL()"));
    if (!check_result(link_, result, problem)) return std::nullopt;
    return PQgetvalue(result.get(), 0, 0);
  }

  std::optional<bool> is_in_transaction() override { return PQtransactionStatus(link_) > PQTRANS_IDLE; }
  bool is_alive() override { return execute("SELECT 1").has_value(); }

  Result<bool> set_attribute(Int attribute, const Value& value) override {
    if (attribute != kEmulatePrepares && attribute != kDisablePrepares) return false;
    (attribute == kEmulatePrepares ? emulates_ : disables_prepares_) = TRY(bool_attribute(value));
    return true;
  }

  Value attribute(Int attribute) override {
    auto parameter = [&](const char* name) {
      return PQparameterStatus(link_, name) ? PQparameterStatus(link_, name) : "";
    };
    switch (attribute) {
      case kClientVersion: return format("{}.{}", PQlibVersion() / 10000, PQlibVersion() % 10000);
      case kServerVersion: return parameter("server_version");
      case kConnectionStatus:
        return PQstatus(link_) == CONNECTION_OK ? "Connection OK; waiting to send." : "Bad connection.";
      case kServerInfo:
        return format(
            "PID: {}; Client Encoding: {}; Is Superuser: {}; Session Authorization: {}; Date Style: {}",
            server_process(), parameter("client_encoding"), parameter("is_superuser"),
            parameter("session_authorization"), parameter("DateStyle"));
      case kEmulatePrepares: return emulates_;
      case kDisablePrepares: return disables_prepares_;
      default: return Value::undefined();
    }
  }

  Array take_notification(Int milliseconds) override {
    PQconsumeInput(link_);
    PGnotify* notification = PQnotifies(link_);
    pollfd wanted{PQsocket(link_), POLLIN, 0};
    if (!notification && poll(&wanted, 1, int(std::min<Int>(milliseconds, INT32_MAX))) > 0) {
      if (!PQconsumeInput(link_)) check_result(link_, nullptr, problem);
      notification = PQnotifies(link_);
    }
    if (!notification) return {};
    Array parts = Array::of({notification->relname, notification->be_pid});
    if (*notification->extra) parts.append(notification->extra);
    PQfreemem(notification);
    return parts;
  }

  Result<String> escape_identifier(const String& name) {
    char* escaped = PQescapeIdentifier(link_, name.data(), name.size());
    if (!escaped) return throw_exception("PDOException", "{}", PQerrorMessage(link_));
    String result = escaped;
    PQfreemem(escaped);
    return result;
  }

  Int server_process() override { return PQbackendPID(link_); }

  bool copy(const String& statement, Array& rows) override {
    PgResult result(PQexec(link_, statement.c_str()));
    if (!check_result(link_, result, problem)) return false;
    if (PQresultStatus(result.get()) == PGRES_COPY_IN) {
      for (auto [key, row] : rows) {
        String line =
            row.as_string().view().ends_with('\n') ? row.as_string() : String::concat(row.as_string(), "\n");
        PQputCopyData(link_, line.data(), int(line.size()));
      }
      PQputCopyEnd(link_, nullptr);
    } else {
      char* line = nullptr;
      for (int size = 0; (size = PQgetCopyData(link_, &line, 0)) > 0; PQfreemem(line))
        rows.append(StringView(line, size));
    }
    bool succeeded = true;
    while (PgResult outcome{PQgetResult(link_)}) succeeded &= check_result(link_, outcome, problem);
    return succeeded;
  }

 private:
  PGconn* link_;
  bool emulates_ = false;
  bool disables_prepares_ = false;  // No statement is ever prepared under a name, so this changes nothing.
};

}  // namespace

extern "C" void phorc_pdo_connect(const Login& login, std::shared_ptr<Driver>& driver, Problem& problem) {
  auto opened = std::make_shared<PgsqlDriver>(login);
  problem = opened->problem;
  if (!problem) driver = std::move(opened);
}

}  // namespace phorc::pdo

namespace phorc::ext {

Result<String> Pdo_Pgsql_escapeIdentifier(const Object& self, const String& input) {
  return static_cast<pdo::PgsqlDriver&>(*TRY(pdo::connection_of(self))->driver).escape_identifier(input);
}

Result<bool> Pdo_Pgsql_copyFromArray(const Object& self, const String& table, const Array& rows,
                                     const String& separator, const String& null_as, const Value& fields) {
  return TRY(PDO_pgsqlCopyFromArray(self, table, rows, separator, null_as, fields)).as_bool();
}

Result<Value> Pdo_Pgsql_copyToArray(const Object& self, const String& table, const String& separator,
                                    const String& null_as, const Value& fields) {
  return PDO_pgsqlCopyToArray(self, table, separator, null_as, fields);
}

Result<Value> Pdo_Pgsql_getNotify(const Object& self, Int mode, Int milliseconds) {
  return PDO_pgsqlGetNotify(self, mode, milliseconds);
}

Result<Int> Pdo_Pgsql_getPid(const Object& self) {
  return TRY(pdo::connection_of(self))->driver->server_process();
}

}  // namespace phorc::ext
