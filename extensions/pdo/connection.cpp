#include "extensions/pdo/connection.h"

#include "extensions/pdo/connection.stub.h"
#include "extensions/pdo/statement.h"
#include "extensions/standard/empty_argument.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace pdo {

Connection::~Connection() {
  if (!driver) return;
  // Two owners are the list of persistent connections and this request's clean-up.
  bool is_last = !is_persistent || driver.use_count() <= 3;
  if (is_last && is_in_transaction()) driver->execute("ROLLBACK");
  if (!is_persistent) driver->end_request();
}

void Connection::visit(Visitor& visitor) const {
  visitor(statement_class.arguments);
  if (driver && !is_persistent) driver->visit(visitor);
}

Result<Connection*> connection_of(const Object& object, bool keeps_problem) {
  auto& connection = object.native<Connection>();
  if (!connection.driver) return throw_error("{} object is uninitialized", object->class_name());
  if (!keeps_problem) connection.driver->problem = {};
  return &connection;
}

}  // namespace pdo

namespace ext {
namespace {

using pdo::Connection;
using pdo::connection_of;

constinit BuiltinClass statement_class{"PDOStatement"};

Result<bool> end_transaction(const Object& self, StringView command) {
  Connection* connection = TRY(connection_of(self));
  if (!connection->is_in_transaction())
    return throw_exception("PDOException", "There is no active transaction");
  if (!connection->driver->execute(command)) return connection->fail();
  connection->has_begun = false;
  return true;
}

// Null after a problem. Its constructor has not run.
Result<Object> prepare(const Object& self, const String& query, const Array& options,
                       const pdo::StatementClass& chosen) {
  auto& connection = self.native<Connection>();
  if (query.empty()) return refuse_empty(1);
  if (chosen.arguments.is_array() && !chosen.cls->magic.construct)
    return throw_error("User-supplied statement does not accept constructor arguments");
  Object object = TRY(instantiate(chosen.cls ? *chosen.cls : *statement_class));
  auto& statement = object.native<pdo::Statement>();
  statement.query = connection.driver->prepare(query, options);
  if (!statement.query) {
    connection.fail();
    return Object();
  }
  statement.owner = self;
  statement.driver = connection.driver;
  statement.fetching.mode = connection.fetch_mode;
  object->slots()[0] = statement.text = query;
  return object;
}

Result<Value> construct_statement(const Object& object, const pdo::StatementClass& chosen) {
  if (Function* constructor = object->cls->magic.construct)
    TRY(call_with_array({constructor, object},
                        chosen.arguments.is_array() ? chosen.arguments.as_array() : Array()));
  return object;
}

// For a method that only one driver has.
Result<pdo::Driver*> driver_named(const Object& self, StringView name) {
  Connection* connection = TRY(connection_of(self));
  if (connection->driver_name == name) return connection->driver.get();
  return throw_error("Call to undefined method {}::{}()", self->class_name(), vm.frame->function().name);
}

Result<bool> copy(const Object& self, const String& table, const Value& fields, StringView direction,
                  const String& separator, const String& null_as, Array& rows) {
  pdo::Driver* driver = TRY(driver_named(self, "pgsql"));
  auto escape_string = [](StringView text) { return format("E'{}'", text == "'" ? "''" : text); };
  if (null_as.view().contains('\''))
    return argument_error(direction == "TO STDOUT" ? 3 : 4, "must not contain a quote");
  String columns = fields.is_string() ? format(" ({})", fields.as_string()) : "";
  String statement =
      format("COPY {}{} {} WITH DELIMITER {} NULL AS {}", table, columns, direction,
             escape_string(separator.empty() ? "\t" : separator.view().substr(0, 1)), escape_string(null_as));
  return driver->copy(statement, rows) || self.native<Connection>().fail();
}

}  // namespace

const NativeType PDO_type = native_type_of<Connection>();

Result<Array> pdo_drivers() {
  return pdo::available_drivers();
}

Result<Array> PDO_getAvailableDrivers(Class&) {
  return pdo::available_drivers();
}

Status PDO_construct(const Object& self, const String& dsn, const Value& username, const Value& password,
                     const Value& options) {
  TRY(pdo::connect(self, *self->cls, dsn, username, password, to_array(options)));
  return {};
}

Result<Object> PDO_connect(Class& called, const String& dsn, const Value& username, const Value& password,
                           const Value& options) {
  return pdo::connect({}, called, dsn, username, password, to_array(options));
}

Result<bool> PDO_beginTransaction(const Object& self) {
  Connection* connection = TRY(connection_of(self));
  if (connection->is_in_transaction())
    return throw_exception("PDOException", "There is already an active transaction");
  connection->has_begun = connection->driver->begin();
  return connection->has_begun || connection->fail();
}

Result<bool> PDO_commit(const Object& self) {
  return end_transaction(self, "COMMIT");
}

Result<bool> PDO_rollBack(const Object& self) {
  return end_transaction(self, "ROLLBACK");
}

Result<bool> PDO_inTransaction(const Object& self) {
  return TRY(connection_of(self, true))->is_in_transaction();
}

Result<Value> PDO_errorCode(const Object& self) {
  return StringView(TRY(connection_of(self, true))->driver->problem.state);
}

Result<Array> PDO_errorInfo(const Object& self) {
  return pdo::error_info(TRY(connection_of(self, true))->driver->problem);
}

Result<Value> PDO_exec(const Object& self, const String& statement) {
  if (statement.empty()) return refuse_empty(1);
  Connection* connection = TRY(connection_of(self));
  std::optional<Int> count = std::shared_ptr(connection->driver)->execute(statement);
  return count ? Value(*count) : Value(connection->fail());
}

Result<Value> PDO_getAttribute(const Object& self, Int attribute) {
  return pdo::get_attribute(*TRY(connection_of(self)), attribute);
}

Result<bool> PDO_setAttribute(const Object& self, Int attribute, const Value& value) {
  return pdo::set_attribute(*TRY(connection_of(self)), attribute, value);
}

Result<Value> PDO_lastInsertId(const Object& self, const Value& name) {
  Connection* connection = TRY(connection_of(self));
  std::optional<String> id = connection->driver->last_insert_id(name);
  return id ? Value(*id) : Value(connection->fail());
}

Result<Value> PDO_quote(const Object& self, const String& string, Int type) {
  Connection* connection = TRY(connection_of(self));
  std::optional<String> quoted = connection->driver->quote(string, type);
  return quoted ? Value(*quoted) : Value(connection->fail());
}

Result<Value> PDO_prepare(const Object& self, const String& query, const Array& options) {
  pdo::StatementClass chosen = TRY(connection_of(self))->statement_class;
  if (options.contains(Int{pdo::kStatementClass}))
    chosen = TRY(pdo::read_statement_class(options.get(Int{pdo::kStatementClass})));
  Object statement = TRY(prepare(self, query, options, chosen));
  return statement ? construct_statement(statement, chosen) : false;
}

Result<Value> PDO_query(const Object& self, const String& query, std::optional<Int> fetch_mode,
                        Arguments arguments) {
  Connection* connection = TRY(connection_of(self));
  pdo::StatementClass chosen = connection->statement_class;
  Object object = TRY(prepare(self, query, {}, chosen));
  if (!object) return false;
  auto& statement = object.native<pdo::Statement>();
  if (fetch_mode) statement.fetching = TRY(pdo::read_fetching(statement, *fetch_mode, arguments, 2, false));
  if (TRY(statement.execute())) return construct_statement(object, chosen);
  connection->driver->problem = statement.query->problem;
  return false;
}

Result<Value> PDO_sqliteCreateFunction(const Object& self, const String& name, const Callable& callback,
                                       Int count, Int flags) {
  return TRY(driver_named(self, "sqlite"))->create_function(name, callback, {}, count, flags);
}

Result<Value> PDO_sqliteCreateAggregate(const Object& self, const String& name, const Callable& step,
                                        const Callable& finalize, Int count) {
  return TRY(driver_named(self, "sqlite"))->create_function(name, step, finalize, count, 0);
}

Result<Value> PDO_sqliteCreateCollation(const Object& self, const String& name, const Callable& callback) {
  return TRY(driver_named(self, "sqlite"))->create_collation(name, callback);
}

Result<Value> PDO_pgsqlGetNotify(const Object& self, Int mode, Int milliseconds) {
  pdo::Driver* driver = TRY(driver_named(self, "pgsql"));
  if (mode == pdo::kFetchDefault) mode = self.native<Connection>().fetch_mode;
  if (mode < pdo::kFetchAssoc || mode > pdo::kFetchBoth)
    return argument_error(1, "must be one of PDO::FETCH_BOTH, PDO::FETCH_ASSOC, or PDO::FETCH_NUM");
  if (milliseconds < 0) return argument_error(2, "must be greater than or equal to 0");
  Array parts = driver->take_notification(milliseconds);
  if (parts.empty()) return self.native<Connection>().fail();
  constexpr StringView kNames[] = {"message", "pid", "payload"};
  Array result = mode == pdo::kFetchAssoc ? Array() : parts;
  for (auto [index, value] : parts) {
    if (mode != pdo::kFetchNum) result.set(kNames[index.as_int()], value);
  }
  return result;
}

Result<Value> PDO_pgsqlGetPid(const Object& self) {
  return TRY(driver_named(self, "pgsql"))->server_process();
}

Result<Value> PDO_pgsqlCopyFromArray(const Object& self, const String& table, const Array& rows,
                                     const String& separator, const String& null_as, const Value& fields) {
  if (rows.empty()) return refuse_empty(2);
  Array lines;
  for (auto [key, row] : rows) lines.append(TRY(to_string(row)));
  return copy(self, table, fields, "FROM STDIN", separator, null_as, lines);
}

Result<Value> PDO_pgsqlCopyToArray(const Object& self, const String& table, const String& separator,
                                   const String& null_as, const Value& fields) {
  Array lines;
  return TRY(copy(self, table, fields, "TO STDOUT", separator, null_as, lines)) ? Value(lines) : Value(false);
}

}  // namespace ext
}  // namespace phorc
