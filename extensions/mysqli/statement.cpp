#include "extensions/mysqli/statement.stub.h"

#include <errmsg.h>

#include "extensions/mysqli/link.stub.h"
#include "extensions/mysqli/state.h"
#include "extensions/standard/empty_argument.h"
#include "runtime/object/type_constraint.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace mysqli {
namespace {

constinit BuiltinClass statement_class{"mysqli_stmt"};

struct Statement final : Computed {
  Class& builtin_class() const override { return *statement_class; }
  Result<Value> compute(StringView name) override;

  MYSQL_STMT* raw() const { return prepared->raw; }
  mysql::Error error() const { return own_error ? own_error : mysql::error_of(raw()); }
  bool check(bool has_succeeded) const { return has_succeeded || report(error()); }
  bool refuse(unsigned code, std::string message) {
    own_error = {code, "HY000", std::move(message)};
    return check(false);
  }

  void drop_rows() {
    rows = nullptr;
    if (std::exchange(has_rows, false)) mysql_stmt_free_result(raw());
  }

  // Takes the rows that the last execution has left, unless that has been done.
  bool take_rows(bool is_buffered) {
    if (!std::exchange(awaits_reading, false)) return rows != nullptr;
    rows = prepared->take_rows(is_buffered);
    return rows != nullptr;
  }

  void expect_rows() { has_rows = awaits_reading = mysql_stmt_field_count(raw()) != 0; }

  std::unique_ptr<mysql::Prepared> prepared;  // Null once it is closed.
  std::unique_ptr<mysql::Rows> rows;
  mysql::Error own_error;
  bool is_prepared = false;
  bool has_rows = false;
  bool awaits_reading = false;
  String types;
  Vector<Value> parameters;  // References.
  Array long_data;           // By parameter.
  Vector<Value> results;     // References.
  Int attributes[3] = {0, 0, 1};
};

Result<Statement*> statement_of(const Object& object, bool must_be_prepared = true) {
  auto& statement = object.native<Statement>();
  if (!statement.prepared) return throw_error("{} object is already closed", object->class_name());
  if (must_be_prepared && !statement.is_prepared)
    return throw_error("{} object is not fully initialized", object->class_name());
  return &statement;
}

Result<Vector<mysql::Argument>> arguments_of(Statement& statement) {
  Vector<mysql::Argument> arguments;
  Vector<Value> parameters = statement.parameters;
  String types = statement.types;
  Array long_data = std::exchange(statement.long_data, {});
  for (size_t i = 0; i < parameters.size(); ++i) {
    Value value = parameters[i].deref();
    if (types[i] == 'b') {
      arguments.push_back({long_data.contains(i) ? long_data.get(i)
                           : value.is_null()     ? value
                                                 : Value(""),
                           true});
    } else if (value.is_null() || types[i] == 'd') {
      arguments.push_back({value.is_null() ? value : Value(to_float(value))});
    } else {
      // An integer that is too large travels as text.
      bool is_int = types[i] == 'i' && fits_int(value.is_int() ? 0 : to_float(value));
      arguments.push_back({is_int ? Value(to_int(value)) : Value(TRY(to_string(value)))});
    }
  }
  return arguments;
}

Status bind_list(Statement& statement, const Array& values, uint32_t number) {
  if (!values.is_list()) return argument_error(mysqli::place_of(number), "must be a list array");
  size_t count = mysql_stmt_param_count(statement.raw());
  if (values.size() != count)
    return argument_error(mysqli::place_of(number), "must consist of exactly {} elements, {} present", count,
                          values.size());
  statement.types = std::string(count, 's');
  Vector<Value> parameters;
  for (auto [key, value] : values) parameters.push_back(value);
  std::swap(statement.parameters, parameters);
  return {};
}

Result<Value> Statement::compute(StringView name) {
  Object self = Object::share(object_of(*this));
  if (name == "errno") return ext::mysqli_stmt_errno(self);
  if (name == "error") return ext::mysqli_stmt_error(self);
  if (name == "error_list") return ext::mysqli_stmt_error_list(self);
  if (prepared && !is_prepared) return throw_error("Property access is not allowed yet");
  if (name == "affected_rows") return ext::mysqli_stmt_affected_rows(self);
  if (name == "insert_id") return ext::mysqli_stmt_insert_id(self);
  if (name == "num_rows") return ext::mysqli_stmt_num_rows(self);
  if (name == "param_count") return ext::mysqli_stmt_param_count(self);
  if (name == "field_count") return ext::mysqli_stmt_field_count(self);
  if (name == "sqlstate") return ext::mysqli_stmt_sqlstate(self);
  return TRY(statement_of(self))->raw()->stmt_id;
}

}  // namespace
}  // namespace mysqli

namespace ext {

using mysqli::Statement;
using mysqli::statement_of;

const NativeType mysqli_stmt_type = native_type_of<Statement>();

Status mysqli_stmt_construct(const Object& self, const Object& link, const Value& query) {
  auto& statement = self.native<Statement>();
  statement.drop_rows();
  statement.is_prepared = false;
  statement.prepared = std::make_unique<mysql::Prepared>(TRY(mysqli::connection_of(link))->link);
  if (query.is_string()) TRY(mysqli_stmt_prepare(self, query.as_string()));
  return {};
}

Result<Value> mysqli_stmt_init(const Object& link) {
  Object object = TRY(instantiate(*mysqli::statement_class));
  TRY(mysqli_stmt_construct(object, link, kNull));
  return object;
}

Result<Value> mysqli_prepare(const Object& link, const String& query) {
  Value object = TRY(mysqli_stmt_init(link));
  if (TRY(mysqli_stmt_prepare(object.as_object(), query))) return object;
  // Closing the statement would clear the link's error.
  std::unique_ptr<mysql::Prepared> failed = std::move(object.as_object().native<Statement>().prepared);
  std::shared_ptr<mysql::Link> owner = failed->link;
  mysql::Error error = mysql::error_of(failed->raw);
  failed = nullptr;
  owner->set_error(error);
  return false;
}

Result<Value> mysqli_execute_query(const Object& link, const String& query, const Value& params) {
  Value prepared = TRY(mysqli_prepare(link, query));
  if (!prepared.is_object()) return false;
  auto& statement = prepared.as_object().native<Statement>();
  if (params.is_array()) TRY(mysqli::bind_list(statement, params.as_array(), 3));
  bool has_succeeded = TRY(mysqli_stmt_execute(prepared.as_object(), kNull));
  Value result = has_succeeded && statement.has_rows ? TRY(mysqli_stmt_get_result(prepared.as_object()))
                                                     : Value(has_succeeded);
  std::shared_ptr<mysql::Link> owner = statement.prepared->link;
  mysql::Error error = statement.error();
  unsigned long long affected = mysql_stmt_affected_rows(statement.raw());
  prepared = Value();
  owner->set_error(error);
  owner->raw->affected_rows = affected;
  return result;
}

Result<bool> mysqli_stmt_prepare(const Object& self, const String& query) {
  Statement* statement = TRY(statement_of(self, false));
  statement->drop_rows();
  statement->own_error = {};
  statement->parameters.clear();
  statement->results.clear();
  statement->is_prepared = statement->prepared->prepare(query);
  return statement->check(statement->is_prepared);
}

Result<bool> mysqli_stmt_bind_param(const Object& self, const String& types, Arguments variables) {
  Statement* statement = TRY(statement_of(self));
  if (types.empty()) return refuse_empty(mysqli::place_of(2));
  if (types.size() != variables.size())
    return throw_exception(
        "ArgumentCountError",
        "The number of elements in the type definition string must match the number of bind variables");
  if (types.size() != mysql_stmt_param_count(statement->raw()))
    return throw_exception(
        "ArgumentCountError",
        "The number of variables must match the number of parameters in the prepared statement");
  if (types.view().find_first_not_of("bdis") != StringView::npos)
    return argument_error(mysqli::place_of(2), R"(must only contain the "b", "d", "i", "s" type specifiers)");
  statement->types = types;
  std::exchange(statement->parameters, {variables.begin(), variables.end()});
  return true;
}

Result<bool> mysqli_stmt_bind_result(const Object& self, Arguments variables) {
  Statement* statement = TRY(statement_of(self));
  if (variables.size() != mysql_stmt_field_count(statement->raw()))
    return throw_exception("ArgumentCountError",
                           "Number of bind variables doesn't match number of fields in prepared statement");
  std::exchange(statement->results, {variables.begin(), variables.end()});
  return true;
}

Result<bool> mysqli_stmt_send_long_data(const Object& self, Int parameter, const String& data) {
  if (parameter < 0) return argument_error(mysqli::place_of(2), "must be greater than or equal to 0");
  Statement* statement = TRY(statement_of(self));
  if (size_t(parameter) >= statement->parameters.size())
    return statement->refuse(CR_INVALID_PARAMETER_NO, "Invalid parameter number");
  if (statement->types[parameter] != 'b') return statement->refuse(CR_INVALID_BUFFER_USE, "Not long data");
  Value& gathered = statement->long_data.place(parameter);
  gathered.is_string() ? gathered.as_string().append(data) : void(gathered = data);
  return true;
}

Result<bool> mysqli_stmt_execute(const Object& self, const Value& params) {
  if (params.is_array()) TRY(mysqli::bind_list(*TRY(statement_of(self)), params.as_array(), 2));
  Vector<mysql::Argument> arguments = TRY(mysqli::arguments_of(*TRY(statement_of(self))));
  Statement* statement = TRY(statement_of(self));
  statement->drop_rows();
  statement->own_error = {};
  if (arguments.size() != mysql_stmt_param_count(statement->raw()))
    return statement->refuse(CR_PARAMS_NOT_BOUND, "No data supplied for parameters in prepared statement");
  if (!statement->prepared->execute(arguments)) return statement->check(false);
  statement->expect_rows();
  return true;
}

Result<Value> mysqli_stmt_fetch(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  if (!statement->take_rows(false))
    return statement->refuse(CR_COMMANDS_OUT_OF_SYNC, "Commands out of sync; you can't run this command now");
  if (!statement->rows->next()) return statement->rows->error ? Value(statement->check(false)) : Value();
  // Assigning can run a destructor, which may close the statement.
  Vector<Value> variables = statement->results;
  Vector<Value> values;
  for (size_t i = 0; i < std::min(variables.size(), statement->rows->columns.size()); ++i)
    values.push_back(statement->rows->value(i));
  for (size_t i = 0; i < values.size(); ++i) TRY(assign(variables[i], std::move(values[i])));
  return true;
}

Result<bool> mysqli_stmt_store_result(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  return !statement->has_rows || statement->check(statement->take_rows(true));
}

Result<Value> mysqli_stmt_get_result(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  if (mysql_stmt_field_count(statement->raw()) == 0) return false;
  if (!statement->awaits_reading)
    return statement->refuse(CR_COMMANDS_OUT_OF_SYNC, "Commands out of sync; you can't run this command now");
  if (!statement->take_rows(true)) return statement->check(false);
  statement->raw()->upsert_status.affected_rows = statement->rows->count();
  return mysqli::make_result(std::move(statement->rows));
}

Result<Value> mysqli_stmt_result_metadata(const Object& self) {
  std::unique_ptr<mysql::Rows> rows =
      mysql::description_of(mysql_stmt_result_metadata(TRY(statement_of(self))->raw()));
  if (!rows) return false;
  return mysqli::make_result(std::move(rows));
}

Status mysqli_stmt_data_seek(const Object& self, Int offset) {
  if (offset < 0) return argument_error(mysqli::place_of(2), "must be greater than or equal to 0");
  const Statement* statement = TRY(statement_of(self));
  if (statement->rows && statement->rows->is_buffered) statement->rows->seek(offset);
  return {};
}

Result<bool> mysqli_stmt_next_result(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  statement->drop_rows();
  if (!mysql_stmt_more_results(statement->raw())) return false;
  if (mysql_stmt_next_result(statement->raw()) != 0) return statement->check(false);
  statement->expect_rows();
  return true;
}

Status mysqli_stmt_free_result(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  statement->drop_rows();
  statement->awaits_reading = false;
  return {};
}

Result<bool> mysqli_stmt_reset(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  if (!statement->rows || !statement->rows->is_buffered) TRY(mysqli_stmt_free_result(self));
  statement->long_data = {};
  statement->own_error = {};
  return statement->check(mysql_stmt_reset(statement->raw()) == 0);
}

Result<Value> mysqli_stmt_close(const Object& self) {
  Statement* statement = TRY(statement_of(self, false));
  statement->drop_rows();
  statement->prepared = nullptr;
  return true;
}

// Rows always come in one piece, so these only keep their values.
Result<Int> mysqli_stmt_attr_get(const Object& self, Int attribute) {
  const Statement* statement = TRY(statement_of(self));
  if (attribute < 0 || attribute > 2)
    return argument_error(mysqli::place_of(2),
                          "must be one of MYSQLI_STMT_ATTR_UPDATE_MAX_LENGTH, "
                          "MYSQLI_STMT_ATTR_PREFETCH_ROWS, or STMT_ATTR_CURSOR_TYPE");
  return statement->attributes[attribute];
}

Result<bool> mysqli_stmt_attr_set(const Object& self, Int attribute, Int value) {
  TRY(mysqli_stmt_attr_get(self, attribute));
  self.native<Statement>().attributes[attribute] = value;
  return true;
}

Result<Value> mysqli_stmt_num_rows(const Object& self) {
  const Statement* statement = TRY(statement_of(self));
  return statement->rows ? statement->rows->count() : 0;
}

Result<Value> mysqli_stmt_affected_rows(const Object& self) {
  const Statement* statement = TRY(statement_of(self));
  if (statement->rows && statement->rows->is_buffered) return statement->rows->count();
  return mysql::count_value(mysql_stmt_affected_rows(statement->raw()));
}

Result<Value> mysqli_stmt_insert_id(const Object& self) {
  return mysql::count_value(mysql_stmt_insert_id(TRY(statement_of(self))->raw()));
}

Result<Int> mysqli_stmt_errno(const Object& self) {
  return TRY(statement_of(self, false))->error().code;
}

Result<String> mysqli_stmt_error(const Object& self) {
  return TRY(statement_of(self, false))->error().message;
}

Result<Array> mysqli_stmt_error_list(const Object& self) {
  return mysqli::error_list(TRY(statement_of(self, false))->error());
}

Result<String> mysqli_stmt_sqlstate(const Object& self) {
  return TRY(statement_of(self))->error().state;
}

Result<Int> mysqli_stmt_field_count(const Object& self) {
  return mysql_stmt_field_count(TRY(statement_of(self))->raw());
}

Result<Int> mysqli_stmt_param_count(const Object& self) {
  return mysql_stmt_param_count(TRY(statement_of(self))->raw());
}

Result<bool> mysqli_stmt_more_results(const Object& self) {
  return mysql_stmt_more_results(TRY(statement_of(self))->raw()) != 0;
}

Result<Value> mysqli_stmt_get_warnings(const Object& self) {
  return mysqli::read_warnings(TRY(statement_of(self))->prepared->link);
}

}  // namespace ext
}  // namespace phorc
