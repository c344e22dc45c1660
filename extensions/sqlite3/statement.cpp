// SQLite3Stmt and SQLite3Result.
#include "extensions/sqlite3/statement.stub.h"

#include "extensions/sqlite3/database.h"
#include "parser/language_level.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/stream.h"

namespace phorc {
namespace sqlite {
namespace {

constinit BuiltinClass statement_class{"SQLite3Stmt"};
constinit BuiltinClass result_class{"SQLite3Result"};

struct Binding {
  int index;
  Int type;
  Value value;  // May be a reference.
};

struct Statement final : NativeData {
  Statement() = default;
  Statement(const Statement&) = delete;
  void visit(Visitor& visitor) const override {
    visitor(database);
    for (const Binding& binding : bindings) visitor(binding.value);
  }

  sqlite3_stmt* raw() const { return slot->prepared.get(); }
  bool complain(StringView what) const {
    return database.native<Database>().complain(format("{}: {}", what, sqlite3_errmsg(slot->handle->raw)));
  }

  Object database;
  std::shared_ptr<Slot> slot;
  Vector<Binding> bindings;
};

struct Rows final : NativeData {
  Rows() = default;
  Rows(const Rows&) = delete;
  ~Rows() override {
    if (slot && !slot->is_running) sqlite3_reset(slot->prepared.get());
  }
  void visit(Visitor& visitor) const override { visitor(statement); }

  Object statement;
  std::shared_ptr<Slot> slot;
};

Result<Statement*> statement_of(const Object& object, StringView class_name = "SQLite3") {
  auto* statement = object ? &object.native<Statement>() : nullptr;
  if (!statement || !statement->slot || !statement->slot->handle) return not_initialized(class_name);
  if (!statement->raw()) return not_initialized(class_name == "SQLite3" ? "SQLite3Stmt" : class_name);
  if (statement->slot->is_running) return throw_error("Cannot use an SQLite3Stmt while it is running");
  return statement;
}

Result<Statement*> statement_behind(const Object& result) {
  return statement_of(result.native<Rows>().statement, "SQLite3Result");
}

int step(const Statement& statement) {
  std::shared_ptr<Slot> slot = statement.slot;
  slot->is_running = true;
  int code = sqlite3_step(slot->prepared.get());
  slot->is_running = false;
  return code;
}

// The value is converted first, since that may run code which closes the statement.
Result<bool> pass(const Object& object, const Binding& binding) {
  Value value = binding.value.deref();
  Int type = value.is_null() ? SQLITE_NULL : binding.type;
  if (type == SQLITE_BLOB && value.is_resource()) {
    if (!is_open_stream(as_resource(value)))
      return TRY(statement_of(object))
          ->database.native<Database>()
          .complain(format("Unable to read stream for parameter {}", binding.index));
    value = as_stream(value).read_all();
  }
  if (type == SQLITE_INTEGER) value = to_int(value);
  if (type == SQLITE_FLOAT) value = to_float(value);
  String text = type == SQLITE_TEXT || type == SQLITE_BLOB ? TRY(to_string(value)) : String();
  const Statement* statement = TRY(statement_of(object));
  sqlite3_stmt* raw = statement->raw();
  int code = SQLITE_OK;
  switch (type) {
    case SQLITE_INTEGER: code = sqlite3_bind_int64(raw, binding.index, value.as_int()); break;
    case SQLITE_FLOAT: code = sqlite3_bind_double(raw, binding.index, value.as_float()); break;
    case SQLITE_TEXT:
      code = sqlite3_bind_text64(raw, binding.index, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
      break;
    case SQLITE_BLOB:
      code = sqlite3_bind_blob64(raw, binding.index, text.data(), text.size(), SQLITE_TRANSIENT);
      break;
    case SQLITE_NULL: code = sqlite3_bind_null(raw, binding.index); break;
    default:
      return statement->database.native<Database>().complain(
          format("Unknown parameter type: {} for parameter {}", type, binding.index));
  }
  return code == SQLITE_OK || code == SQLITE_RANGE ||
         statement->database.native<Database>().complain(
             format("Unable to bind parameter number {} ({})", binding.index, code));
}

Result<bool> pass_bindings(const Object& object) {
  bool is_sound = true;
  for (const Binding& binding : Vector<Binding>(object.native<Statement>().bindings))
    is_sound &= TRY(pass(object, binding));
  return is_sound;
}

Result<bool> bind(const Object& object, const Value& key, Value value, Int type) {
  Statement* statement = TRY(statement_of(object));
  if (passed_argument_count() < 3 && type == SQLITE_TEXT) {
    const Value& given = value.deref();
    type = given.is_int() || given.is_bool() ? SQLITE_INTEGER
           : given.is_float()                ? SQLITE_FLOAT
           : given.is_null()                 ? SQLITE_NULL
                                             : type;
  }
  Int index = key.is_int() ? key.as_int() : 0;
  if (key.is_string()) {
    const String& name = key.as_string();
    index = sqlite3_bind_parameter_index(
        statement->raw(), (name[0] == ':' || name[0] == '@' ? name : String::concat(":", name)).c_str());
  }
  if (index < 1 || index > INT32_MAX) return false;
  Binding binding{int(index), type, std::move(value)};
  auto earlier = std::ranges::find(statement->bindings, binding.index, &Binding::index);
  std::swap(earlier == statement->bindings.end() ? statement->bindings.emplace_back() : *earlier, binding);
  return true;
}

Result<bool> prepare_in(const Object& object, const Object& owner, const String& query) {
  Database* database = TRY(open_database(owner));
  if (query.empty()) return false;
  auto slot = std::make_shared<Slot>(Slot{database->handle});
  sqlite3_stmt* raw = nullptr;
  int code = sqlite3_prepare_v2(slot->handle->raw, query.c_str(), -1, &raw, nullptr);
  if (code != SQLITE_OK)
    return database->complain(format("Unable to prepare statement: {}{}",
                                     since_83() ? String() : format("{}, ", code),
                                     sqlite3_errmsg(slot->handle->raw)));
  slot->prepared.reset(raw);
  if (database->slots.size() == database->slots.capacity())
    std::erase_if(database->slots, [](const auto& other) { return other.expired(); });
  database->slots.push_back(slot);
  object.native<Statement>().database = owner;
  object.native<Statement>().slot = std::move(slot);
  return true;
}

}  // namespace

Result<Object> prepare(const Object& database, const String& query) {
  Object object = TRY(instantiate(*statement_class));
  return TRY(prepare_in(object, database, query)) ? object : Object();
}

Result<Value> execute(const Object& object) {
  sqlite3_reset(TRY(statement_of(object))->raw());
  if (!TRY(pass_bindings(object))) return false;
  const Statement* statement = TRY(statement_of(object));
  int code = step(*statement);
  sqlite3_reset(statement->raw());
  TRY(check_exception());
  if (code != SQLITE_ROW && code != SQLITE_DONE) return statement->complain("Unable to execute statement");
  Object result = TRY(instantiate(*result_class));
  result.native<Rows>().statement = object;
  result.native<Rows>().slot = statement->slot;
  return result;
}

}  // namespace sqlite

namespace ext {

using sqlite::statement_behind;
using sqlite::statement_of;

const NativeType SQLite3Stmt_type = native_type_of<sqlite::Statement>();
const NativeType SQLite3Result_type = native_type_of<sqlite::Rows>();

Status SQLite3Stmt_construct(const Object& self, const Object& database, const String& query) {
  TRY(sqlite::prepare_in(self, database, query));
  return {};
}

Result<bool> SQLite3Stmt_bindParam(const Object& self, const Value& key, Reference& variable, Int type) {
  return sqlite::bind(self, key, share(variable), type);
}

Result<bool> SQLite3Stmt_bindValue(const Object& self, const Value& key, const Value& value, Int type) {
  return sqlite::bind(self, key, value, type);
}

Result<bool> SQLite3Stmt_clear(const Object& self) {
  sqlite::Statement* statement = TRY(statement_of(self));
  sqlite3_clear_bindings(statement->raw());
  std::exchange(statement->bindings, {});
  return true;
}

Result<bool> SQLite3Stmt_close(const Object& self) {
  sqlite::Slot& slot = *TRY(statement_of(self))->slot;
  slot.prepared = nullptr;
  slot.handle = nullptr;
  return true;
}

Result<Value> SQLite3Stmt_execute(const Object& self) {
  return sqlite::execute(self);
}

Result<Value> SQLite3Stmt_getSQL(const Object& self, bool expand) {
  TRY(statement_of(self));
  if (!TRY(sqlite::pass_bindings(self))) return false;
  sqlite3_stmt* raw = TRY(statement_of(self))->raw();
  if (!expand) return sqlite3_sql(raw);
  char* expanded = sqlite3_expanded_sql(raw);
  Value text = expanded ? Value(expanded) : Value(false);
  sqlite3_free(expanded);
  return text;
}

Result<Int> SQLite3Stmt_paramCount(const Object& self) {
  return sqlite3_bind_parameter_count(TRY(statement_of(self))->raw());
}

Result<bool> SQLite3Stmt_readOnly(const Object& self) {
  return sqlite3_stmt_readonly(TRY(statement_of(self))->raw()) != 0;
}

Result<bool> SQLite3Stmt_busy(const Object& self) {
  return sqlite3_stmt_busy(TRY(statement_of(self))->raw()) != 0;
}

Result<bool> SQLite3Stmt_reset(const Object& self) {
  const sqlite::Statement* statement = TRY(statement_of(self));
  return sqlite3_reset(statement->raw()) == SQLITE_OK || statement->complain("Unable to reset statement");
}

Status SQLite3Result_construct(const Object&) {
  return throw_exception("Exception", "SQLite3Result cannot be directly instantiated");
}

Result<Int> SQLite3Result_numColumns(const Object& self) {
  return sqlite3_column_count(TRY(statement_behind(self))->raw());
}

Result<Value> SQLite3Result_columnName(const Object& self, Int column) {
  const char* name = sqlite3_column_name(TRY(statement_behind(self))->raw(), int(column));
  return name ? Value(name) : Value(false);
}

Result<Value> SQLite3Result_columnType(const Object& self, Int column) {
  sqlite3_stmt* raw = TRY(statement_behind(self))->raw();
  return sqlite3_data_count(raw) == 0 ? Value(false) : Value(sqlite3_column_type(raw, int(column)));
}

Result<Value> SQLite3Result_fetchArray(const Object& self, Int mode) {
  const sqlite::Statement* statement = TRY(statement_behind(self));
  int code = sqlite::step(*statement);
  TRY(check_exception());
  if (code != SQLITE_ROW) return code != SQLITE_DONE && statement->complain("Unable to execute statement");
  Array row;
  for (int i = 0; i < sqlite3_column_count(statement->raw()); ++i) {
    Value value = sqlite::column_value(statement->raw(), i);
    if (mode & 2) row.set(i, value);
    if (mode & 1) row.set(sqlite3_column_name(statement->raw(), i), value);
  }
  return row;
}

Result<Value> SQLite3Result_fetchAll(const Object& self, Int mode) {
  Array rows;
  for (Value row; (row = TRY(SQLite3Result_fetchArray(self, mode))).is_array();) rows.append(row);
  TRY(check_exception());
  int code = sqlite3_errcode(TRY(statement_behind(self))->slot->handle->raw);
  return code == SQLITE_DONE || code == SQLITE_OK ? Value(rows) : Value(false);
}

Result<bool> SQLite3Result_reset(const Object& self) {
  return sqlite3_reset(TRY(statement_behind(self))->raw()) == SQLITE_OK;
}

Result<Value> SQLite3Result_finalize(const Object& self) {
  sqlite3_reset(TRY(statement_behind(self))->raw());
  // Nothing else holds the statement that query() has made.
  if (self.native<sqlite::Rows>().statement->is_unique())
    TRY(SQLite3Stmt_close(self.native<sqlite::Rows>().statement));
  return true;
}

}  // namespace ext
}  // namespace phorc
