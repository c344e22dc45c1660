#include "extensions/pdo/driver.h"

#include "extensions/pdo/connection.h"
#include "extensions/pdo_sqlite/driver.stub.h"
#include "extensions/sqlite3/handle.h"
#include "parser/language_level.h"
#include "runtime/stream/descriptor.h"

namespace phorc::pdo {
namespace {

enum SqliteAttribute : Int {
  kOpenFlags = kFirstDriverAttribute,
  kIsReadOnly,
  kExtendedResultCodes,
  kIsBusy,
  kTransactionMode = kIsBusy + 2
};
constexpr StringView kTransactionModes[] = {"DEFERRED", "IMMEDIATE", "EXCLUSIVE"};
constexpr Int kDefaultTimeout = 60;

Problem problem_of(sqlite3* database) {
  int code = sqlite3_errcode(database);
  auto state = [&] {
    switch (code) {
      case SQLITE_NOTFOUND: return "42S02";
      case SQLITE_INTERRUPT: return "01002";
      case SQLITE_NOLFS: return "HYC00";
      case SQLITE_TOOBIG: return "22001";
      case SQLITE_CONSTRAINT: return "23000";
      default: return "HY000";
    }
  };
  return {state(), code, sqlite3_errmsg(database)};
}

class SqliteQuery final : public Query {
 public:
  SqliteQuery(sqlite3* database, sqlite3_stmt* statement) : database_(database), statement_(statement) {}

  bool execute(std::span<const Parameter> parameters) override {
    close_cursor();
    for (const Parameter& parameter : parameters) {
      if (bind(parameter) != SQLITE_OK) return fail();
    }
    has_first_row_ = step();
    row_count = has_first_row_ ? 0 : sqlite3_changes(database_);
    return !problem;
  }

  bool fetch(Orientation, Int) override {
    return std::exchange(has_first_row_, false) || (is_open_ && step());
  }
  size_t column_count() override { return sqlite3_column_count(raw()); }
  String column_name(size_t column) override { return sqlite3_column_name(raw(), int(column)); }
  Value column(size_t column) override {
    return is_open_ ? sqlite::column_value(raw(), int(column)) : Value();
  }

  Array describe_column(size_t column) override {
    int type = is_open_ ? sqlite3_column_type(raw(), int(column)) : SQLITE_NULL;
    constexpr StringView kNames[] = {"", "integer", "double", "string", "string", "null"};
    Array description;
    description.set("native_type", kNames[type]);
    description.set("pdo_type", Int(type == SQLITE_NULL      ? kNullType
                                    : type == SQLITE_INTEGER ? kIntType
                                                             : kStringType));
    if (const char* declared = sqlite3_column_decltype(raw(), int(column)))
      description.set("sqlite:decl_type", declared);
    if (const char* table = sqlite3_column_table_name(raw(), int(column))) description.set("table", table);
    description.set("flags", type == SQLITE_BLOB ? Array::of({"blob"}) : Array());
    description.set("name", "");
    description.set("len", -1);
    description.set("precision", 0);
    return description;
  }

  bool close_cursor() override {
    is_open_ = has_first_row_ = false;
    sqlite3_reset(raw());
    return true;
  }

  Value attribute(Int attribute) override {
    if (attribute == kIsBusy && since_85()) return sqlite3_stmt_busy(raw()) != 0;
    return attribute == kIsReadOnly ? Value(sqlite3_stmt_readonly(raw()) != 0) : Value::undefined();
  }

 private:
  sqlite3_stmt* raw() const { return statement_.get(); }

  bool fail() {
    problem = problem_of(database_);
    return false;
  }

  bool step() {
    // Text with no statement in it prepares to nothing.
    int code = raw() ? sqlite3_step(raw()) : SQLITE_DONE;
    is_open_ = code == SQLITE_ROW;
    if (!is_open_ && code != SQLITE_DONE) fail();
    if (!is_open_) sqlite3_reset(raw());
    return is_open_;
  }

  int bind(const Parameter& parameter) {
    int index = parameter.name.empty() ? int(std::min<Int>(parameter.position, INT32_MAX - 1)) + 1
                                       : sqlite3_bind_parameter_index(raw(), parameter.name.c_str());
    Int type = parameter.value.is_null() ? kNullType : parameter.type & kTypeMask;
    if (type == kNullType) return sqlite3_bind_null(raw(), index);
    if (type == kIntType || type == kBoolType)
      return sqlite3_bind_int64(
          raw(), index,
          type == kBoolType && parameter.value.is_int() ? to_bool(parameter.value) : to_int(parameter.value));
    const String& text = parameter.value.as_string();
    if (type == kLargeType)
      return sqlite3_bind_blob64(raw(), index, text.data(), text.size(), SQLITE_TRANSIENT);
    return sqlite3_bind_text64(raw(), index, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
  }

  sqlite3* database_;
  sqlite::Prepared statement_;
  bool is_open_ = false;
  bool has_first_row_ = false;  // Executing has already stepped onto it.
};

class SqliteDriver final : public Driver {
 public:
  std::unique_ptr<Query> prepare(const String& text, const Array& options) override {
    if (to_int(options.get(Int{kCursor})) != 0) return nullptr;
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(handle.raw, text.c_str(), -1, &statement, nullptr) == SQLITE_OK)
      return std::make_unique<SqliteQuery>(handle.raw, statement);
    problem = problem_of(handle.raw);
    return nullptr;
  }

  std::optional<Int> execute(const String& text) override {
    if (sqlite3_exec(handle.raw, text.c_str(), nullptr, nullptr, nullptr) == SQLITE_OK)
      return sqlite3_changes(handle.raw);
    problem = problem_of(handle.raw);
    return std::nullopt;
  }

  std::optional<String> quote(const String& text, Int) override {
    if (since_85() && text.view().contains('\0')) {
      ignore(throw_exception("PDOException", "SQLite PDO::quote does not support null bytes"));
      return std::nullopt;
    }
    StringBuilder out;
    out << '\'';
    for (char c : StringView(text.c_str())) out.repeat(c, c == '\'' ? 2 : 1);
    return (out << '\'').take();
  }

  std::optional<String> last_insert_id(const Value&) override {
    return String::of_int(sqlite3_last_insert_rowid(handle.raw));
  }

  bool begin() override {
    return execute(String::concat("BEGIN ", kTransactionModes[transaction_mode])).has_value();
  }

  std::optional<bool> is_in_transaction() override {
    return since_84() ? std::optional(sqlite3_get_autocommit(handle.raw) == 0) : std::nullopt;
  }

  Result<bool> set_attribute(Int attribute, const Value& value) override {
    if (attribute == kTransactionMode && since_85()) {
      Int mode = TRY(int_attribute(value));
      if (mode < 0 || mode >= std::ssize(kTransactionModes)) return false;
      transaction_mode = mode;
      return true;
    }
    if (attribute != kTimeout && attribute != kExtendedResultCodes) return false;
    int number = int(std::clamp<Int>(TRY(int_attribute(value)), 0, INT32_MAX / 1000));
    attribute == kTimeout ? sqlite3_busy_timeout(handle.raw, number * 1000)
                          : sqlite3_extended_result_codes(handle.raw, number);
    return true;
  }

  Value attribute(Int attribute) override {
    if (attribute == kTransactionMode && since_85()) return transaction_mode;
    return attribute == kClientVersion || attribute == kServerVersion ? Value(sqlite3_libversion())
                                                                      : Value::undefined();
  }

  void end_request() override { handle.forget_callbacks(); }
  void visit(Visitor& visitor) const override { handle.visit(visitor); }

  bool create_function(const String& name, const Callable& step, const Callable& finish, Int count,
                       Int flags) override {
    return handle.create_function(name, step, finish, count, flags, 1);
  }
  bool create_collation(const String& name, const Callable& compare) override {
    return handle.create_collation(name, compare);
  }

  sqlite::Handle handle;
  Int transaction_mode = 0;
};

}  // namespace

extern "C" void phorc_pdo_connect(const Login& login, std::shared_ptr<Driver>& driver, Problem& problem) {
  if (!sqlite::is_allowed_file(login.source, is_within_open_basedir))
    return ignore(throw_exception("PDOException", "open_basedir prohibits opening {}", login.source));
  bool is_path = !login.source.empty() && login.source != ":memory:" &&
                 !equals_ignoring_case(login.source.view().substr(0, 5), "file:");
  Value flags = login.options.get(Int{kOpenFlags});
  auto opened = std::make_shared<SqliteDriver>();
  if (opened->handle.open(
          (is_path ? absolute_path(login.source) : login.source).c_str(),
          (flags.is_null() ? SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE : int(to_int(flags))) |
              SQLITE_OPEN_URI) != SQLITE_OK) {
    problem = problem_of(opened->handle.raw);
    return;
  }
  ignore(opened->set_attribute(kTimeout, kDefaultTimeout));
  driver = std::move(opened);
}

}  // namespace phorc::pdo

namespace phorc::ext {

Result<bool> Pdo_Sqlite_createAggregate(const Object& self, const String& name, const Callable& step,
                                        const Callable& finalize, Int count) {
  return TRY(pdo::connection_of(self))->driver->create_function(name, step, finalize, count, 0);
}

Result<bool> Pdo_Sqlite_createCollation(const Object& self, const String& name, const Callable& callback) {
  return TRY(pdo::connection_of(self))->driver->create_collation(name, callback);
}

Result<bool> Pdo_Sqlite_createFunction(const Object& self, const String& name, const Callable& callback,
                                       Int count, Int flags) {
  return TRY(pdo::connection_of(self))->driver->create_function(name, callback, {}, count, flags);
}

}  // namespace phorc::ext
