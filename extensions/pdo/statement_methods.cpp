#include "extensions/core/internal_iterator.h"
#include "extensions/pdo/statement.h"
#include "extensions/pdo/statement.stub.h"
#include "extensions/standard/empty_argument.h"
#include "runtime/output/output.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using pdo::Parameter;
using pdo::Statement;

Result<Statement*> statement_of(const Object& self, bool keeps_problem = false) {
  auto& statement = self.native<Statement>();
  if (!statement.query) return throw_error("{} object is uninitialized", self->class_name());
  if (keeps_problem) return &statement;
  if (statement.is_busy) return throw_error("Cannot use a PDOStatement while it is running");
  statement.query->problem = {};
  statement.was_used = true;
  return &statement;
}

Result<Parameter> parameter_for(const Value& key, Int type, Value value) {
  if (key.is_string() && key.as_string().empty()) return refuse_empty(1);
  if (key.is_string()) return Parameter{key.as_string(), -1, type, std::move(value)};
  if (key.as_int() < 1) return argument_error(1, "must be greater than or equal to 1");
  return Parameter{{}, key.as_int() - 1, type, std::move(value)};
}

Status bind(Statement& statement, Parameter parameter) {
  bool is_text = (parameter.type & pdo::kTypeMask) == pdo::kStringType;
  if (is_text && !parameter.value.deref().is_null()) {
    String text = TRY(to_string(parameter.value));
    if (!parameter.value.is_reference()) parameter.value = text;
  }
  if (!parameter.name.empty() && parameter.name[0] != ':')
    parameter.name = String::concat(":", parameter.name);
  ArrayKey key = parameter.name.empty() ? ArrayKey(parameter.position) : ArrayKey(parameter.name);
  if (Value index = statement.parameter_indexes.get(key); index.is_int()) {
    std::swap(statement.parameters[index.as_int()], parameter);
  } else {
    statement.parameter_indexes.set(key, statement.parameters.size());
    statement.parameters.push_back(std::move(parameter));
  }
  return {};
}

Result<Value> fetch_one(const Object& self, const pdo::Fetching& fetching, pdo::Orientation orientation = {},
                        Int offset = 0) {
  return TRY(self.native<Statement>().advance(orientation, offset)) ? pdo::shape_row(self, fetching) : false;
}

}  // namespace

const NativeType PDOStatement_type = native_type_of<Statement>();

Result<bool> PDOStatement_bindColumn(const Object& self, const Value& column, Reference& variable, Int type,
                                     Int, const Value&) {
  Statement* statement = TRY(statement_of(self));
  Parameter bound = TRY(parameter_for(column, type, share(variable)));
  if (!bound.name.empty() && statement->has_run && statement->column_named(bound.name) < 0)
    statement->fail(
        "HY000",
        format("Did not find column name \"{}\" in the defined columns; it will not be bound", bound.name));
  std::erase_if(statement->bound_columns, [&](const Parameter& other) {
    return other.name == bound.name.view() && other.position == bound.position;
  });
  statement->bound_columns.push_back(std::move(bound));
  return true;
}

Result<bool> PDOStatement_bindParam(const Object& self, const Value& key, Reference& variable, Int type, Int,
                                    const Value&) {
  return PDOStatement_bindValue(self, key, share(variable), type);
}

Result<bool> PDOStatement_bindValue(const Object& self, const Value& key, const Value& value, Int type) {
  Statement* statement = TRY(statement_of(self));
  TRY(bind(*statement, TRY(parameter_for(key, type, value))));
  return true;
}

Result<bool> PDOStatement_execute(const Object& self, const Value& params) {
  Statement* statement = TRY(statement_of(self));
  if (params.is_array()) {
    statement->parameter_indexes = {};
    std::exchange(statement->parameters, {});
    for (auto [key, value] : params.as_array())
      TRY(bind(*statement, {key.is_int() ? String() : key.as_string(), key.is_int() ? key.as_int() : -1,
                            pdo::kStringType, value}));
  }
  return statement->execute();
}

Result<bool> PDOStatement_closeCursor(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  statement->has_run = false;
  return statement->query->close_cursor() || statement->fail();
}

Result<Int> PDOStatement_columnCount(const Object& self) {
  return TRY(statement_of(self, true))->columns.size();
}

Result<Int> PDOStatement_rowCount(const Object& self) {
  return TRY(statement_of(self, true))->query->row_count;
}

Result<Value> PDOStatement_debugDumpParams(const Object& self) {
  const Statement* statement = TRY(statement_of(self, true));
  StringBuilder out;
  out << format("SQL: [{}] {}\n", statement->text.size(), statement->text);
  const String& sent = statement->query->sent_text;
  if (!sent.empty() && sent != statement->text.view())
    out << format("Sent SQL: [{}] {}\n", sent.size(), sent);
  out << "Params:  " << statement->parameters.size() << '\n';
  for (const auto& [name, position, type, value] : statement->parameters) {
    out << (name.empty() ? format("Key: Position #{}:\n", position)
                         : format("Key: Name: [{}] {}\n", name.size(), name));
    out << format("paramno={}\nname=[{}] \"{}\"\nis_param=1\nparam_type={}\n", position, name.size(), name,
                  int32_t(type));
  }
  echo(out.view());
  return Value();
}

Result<Value> PDOStatement_errorCode(const Object& self) {
  const Statement* statement = TRY(statement_of(self, true));
  return statement->was_used || statement->has_run ? Value(StringView(statement->query->problem.state))
                                                   : Value();
}

Result<Array> PDOStatement_errorInfo(const Object& self) {
  const Statement* statement = TRY(statement_of(self, true));
  return pdo::error_info(statement->was_used || statement->has_run ? statement->query->problem
                                                                   : pdo::Problem{""});
}

Result<Value> PDOStatement_fetch(const Object& self, Int mode, Int orientation, Int offset) {
  const Statement* statement = TRY(statement_of(self));
  mode = pdo::fetch_mode_from_script(mode);
  TRY(pdo::check_fetch_mode(*statement, mode, 1, false));
  pdo::Fetching fetching = statement->fetching;
  if (mode != pdo::kFetchDefault) fetching.mode = mode;
  if (fetching.kind() == pdo::kFetchClass && !fetching.cls && !(fetching.mode & pdo::kFetchClassType))
    return statement->fail("HY000", "No fetch class specified");
  return fetch_one(self, fetching, pdo::Orientation(std::clamp<Int>(orientation, 0, 5)), offset);
}

Result<Array> PDOStatement_fetchAll(const Object& self, Int mode, Arguments arguments) {
  return pdo::fetch_all(self, TRY(pdo::read_fetching(*TRY(statement_of(self)), mode, arguments, 1, true)));
}

Result<Value> PDOStatement_fetchColumn(const Object& self, Int column) {
  Statement* statement = TRY(statement_of(self));
  return TRY(statement->advance()) ? statement->column(column) : false;
}

Result<Value> PDOStatement_fetchObject(const Object& self, const Value& name, const Array& arguments) {
  Class* cls = name.is_null() ? nullptr : TRY(load_class(name.as_string()));
  if (!cls && !name.is_null())
    return argument_type_error(1, "must be a valid class name or null, {} given", name.as_string());
  TRY(statement_of(self));
  if (!arguments.empty() && !(cls && cls->magic.construct))
    return argument_error(
        2, "must be empty when class provided in argument #1 ($class) does not have a constructor");
  return fetch_one(self, {.mode = pdo::kFetchClass, .cls = cls, .arguments = arguments});
}

Result<Value> PDOStatement_getAttribute(const Object& self, Int name) {
  const Statement* statement = TRY(statement_of(self));
  Value value = statement->query->attribute(name);
  if (value.is_undefined() && name == pdo::kEmulatePrepares) return false;
  return value.is_undefined() ? statement->fail("IM001", "This driver doesn't support getting that attribute")
                              : value;
}

Result<bool> PDOStatement_setAttribute(const Object& self, Int, const Value&) {
  return TRY(statement_of(self))->fail("IM001", "This driver doesn't support setting attributes");
}

Result<Value> PDOStatement_getColumnMeta(const Object& self, Int column) {
  const Statement* statement = TRY(statement_of(self));
  if (column < 0) return argument_error(1, "must be greater than or equal to 0");
  if (column >= std::ssize(statement->columns)) return false;
  Array description = statement->query->describe_column(column);
  description.set("name", statement->columns[column]);
  return description;
}

Result<bool> PDOStatement_nextRowset(const Object& self) {
  Statement* statement = TRY(statement_of(self));
  bool has_next = statement->query->next_rowset();
  if (statement->query->problem.state != "IM001") statement->read_column_names();
  return has_next || statement->fail();
}

Result<Value> PDOStatement_setFetchMode(const Object& self, Int mode, Arguments arguments) {
  Statement* statement = TRY(statement_of(self));
  statement->fetching = TRY(pdo::read_fetching(*statement, mode, arguments, 1, false));
  return true;
}

Result<Object> PDOStatement_getIterator(const Object& self) {
  return make_internal_iterator(TRY(self.native<Statement>().iterate(self, false)));
}

}  // namespace phorc::ext
