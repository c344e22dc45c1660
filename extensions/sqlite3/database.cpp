#include "extensions/sqlite3/database.h"

#include "extensions/sqlite3/database.stub.h"
#include "extensions/sqlite3/resident/settings.h"
#include "parser/language_level.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"

namespace phorc {
namespace sqlite {
namespace {

bool complain(bool throws, StringView message, int code = 0) {
  if (!throws) {
    builtin_warning("{}", message);
  } else {
    ignore(throw_object(
        make_exception(*find_class(since_83() ? "SQLite3Exception" : "Exception"), message, code)));
  }
  return false;
}

}  // namespace

bool Database::complain(StringView message) const {
  int code = since_83() && handle ? sqlite3_errcode(handle->raw) : SQLITE_OK;
  return sqlite::complain(throws, message, code < SQLITE_ROW ? code : SQLITE_OK);
}

Failure not_initialized(StringView class_name) {
  return throw_error("The {} object has not been correctly initialised or is already closed", class_name);
}

Result<Database*> open_database(const Object& object) {
  auto& database = object.native<Database>();
  if (!database.handle) return not_initialized("SQLite3");
  return &database;
}

}  // namespace sqlite

namespace ext {
namespace {

using sqlite::Database;
using sqlite::open_database;

Result<sqlite3*> raw_of(const Object& self) {
  return TRY(open_database(self))->handle->raw;
}

}  // namespace

const NativeType SQLite3_type = native_type_of<Database>();

Status SQLite3_open(const Object& self, const String& filename, Int flags, const String&) {
  auto& database = self.native<Database>();
  if (filename.view().contains('\0')) return argument_error(1, "must not contain any null bytes");
  if (database.handle) return throw_exception("Exception", "Already initialised DB Object");
  String path = filename.empty() || filename == ":memory:" ? filename : absolute_path(filename);
  if (!sqlite::is_allowed_file(path))
    return throw_exception("Exception", "open_basedir prohibits opening {}", path);
  auto handle = std::make_shared<sqlite::Handle>();
  if (int code = handle->open(path.c_str(), int(flags)); code != SQLITE_OK)
    return throw_exception("Exception", "Unable to open database: {}",
                           handle->raw ? sqlite3_errmsg(handle->raw) : sqlite3_errstr(code));
  sqlite3_db_config(handle->raw, SQLITE_DBCONFIG_DEFENSIVE, int(sqlite::is_defensive.flag()), nullptr);
  handle->complain = [](const sqlite::Handle& it, StringView message) {
    sqlite::complain(it.throws, message);
  };
  handle->throws = database.throws;
  database.handle = std::move(handle);
  return {};
}

Result<Value> SQLite3_close(const Object& self) {
  auto& database = self.native<Database>();
  if (!database.handle) return true;
  if (database.handle->running_callbacks != 0)
    return database.complain("Unable to close database: 5, it is running a callback");
  for (const std::weak_ptr<sqlite::Slot>& weak : std::exchange(database.slots, {})) {
    if (auto slot = weak.lock()) {
      slot->prepared = nullptr;
      slot->handle = nullptr;
    }
  }
  std::exchange(database.handle, nullptr)->forget_callbacks();
  return true;
}

Result<Array> SQLite3_version(Class&) {
  Array version;
  version.set("versionString", sqlite3_libversion());
  version.set("versionNumber", sqlite3_libversion_number());
  return version;
}

Result<Int> SQLite3_lastInsertRowID(const Object& self) {
  return sqlite3_last_insert_rowid(TRY(raw_of(self)));
}

Result<Int> SQLite3_lastErrorCode(const Object& self) {
  return sqlite3_errcode(TRY(raw_of(self)));
}

Result<Int> SQLite3_lastExtendedErrorCode(const Object& self) {
  return sqlite3_extended_errcode(TRY(raw_of(self)));
}

Result<String> SQLite3_lastErrorMsg(const Object& self) {
  return sqlite3_errmsg(TRY(raw_of(self)));
}

Result<Int> SQLite3_changes(const Object& self) {
  return sqlite3_changes(TRY(raw_of(self)));
}

Result<bool> SQLite3_busyTimeout(const Object& self, Int milliseconds) {
  return sqlite3_busy_timeout(TRY(raw_of(self)), int(std::min<Int>(milliseconds, INT32_MAX))) == SQLITE_OK;
}

Result<bool> SQLite3_loadExtension(const Object& self, const String& name) {
  const Database* database = TRY(open_database(self));
  if (!sqlite::extension_folder.has_value()) return database->complain("SQLite Extension are disabled");
  if (name.empty()) return database->complain("Empty string as an extension");
  StringView folder = sqlite::extension_folder.text();
  String wanted = format("{}{}{}", folder, folder.ends_with('/') ? "" : "/", name.c_str());
  std::optional<String> path = real_path(wanted);
  if (!path) return database->complain(format("Unable to load extension at '{}'", wanted));
  if (!path->view().starts_with(String::concat(real_path(folder).value_or(folder), "/").view()))
    return database->complain("Unable to open extensions outside the defined directory");
  sqlite3* raw = database->handle->raw;
  char* reason = nullptr;
  sqlite3_enable_load_extension(raw, 1);
  int code = sqlite3_load_extension(raw, path->c_str(), nullptr, &reason);
  sqlite3_enable_load_extension(raw, 0);
  String message = reason ? reason : "";
  sqlite3_free(reason);
  return code == SQLITE_OK || database->complain(message);
}

Result<bool> SQLite3_backup(const Object& self, const Object& destination, const String& source_name,
                            const String& destination_name) {
  const Database* source = TRY(open_database(self));
  sqlite3* target = TRY(raw_of(destination));
  sqlite3_backup* backup =
      sqlite3_backup_init(target, destination_name.c_str(), source->handle->raw, source_name.c_str());
  int code = backup ? sqlite3_backup_step(backup, -1) : sqlite3_errcode(target);
  if (backup) sqlite3_backup_finish(backup);
  if (code == SQLITE_DONE) return true;
  if (code == SQLITE_BUSY || code == SQLITE_LOCKED)
    return source->complain(
        format("Backup failed: source database is {}", code == SQLITE_BUSY ? "busy" : "locked"));
  return source->complain(format("Backup failed: {}, {}", code, sqlite3_errmsg(target)));
}

Result<String> SQLite3_escapeString(Class&, const String& string) {
  StringBuilder out;
  for (char c : StringView(string.c_str())) out.repeat(c, c == '\'' ? 2 : 1);
  return out.take();
}

Result<Value> SQLite3_prepare(const Object& self, const String& query) {
  Object statement = TRY(sqlite::prepare(self, query));
  return statement ? Value(statement) : Value(false);
}

Result<bool> SQLite3_exec(const Object& self, const String& query) {
  const Database* database = TRY(open_database(self));
  sqlite3* raw = database->handle->raw;
  if (sqlite3_exec(raw, query.c_str(), nullptr, nullptr, nullptr) == SQLITE_OK) return true;
  return database->complain(sqlite3_errmsg(raw));
}

Result<Value> SQLite3_query(const Object& self, const String& query) {
  TRY(open_database(self));
  if (query.empty()) return false;
  // A query whose result is dropped may be several statements.
  if (is_result_unused()) return SQLite3_exec(self, query);
  Object statement = TRY(sqlite::prepare(self, query));
  return statement ? sqlite::execute(statement) : false;
}

Result<Value> SQLite3_querySingle(const Object& self, const String& query, bool entire_row) {
  const Database* database = TRY(open_database(self));
  if (query.empty()) return false;
  if (is_result_unused()) return SQLite3_exec(self, query);
  sqlite3* raw = database->handle->raw;
  sqlite3_stmt* statement = nullptr;
  int code = sqlite3_prepare_v2(raw, query.c_str(), -1, &statement, nullptr);
  if (code != SQLITE_OK)
    return database->complain(format("Unable to prepare statement: {}{}",
                                     since_83() ? String() : format("{}, ", code), sqlite3_errmsg(raw)));
  sqlite::Prepared prepared(statement);
  code = sqlite3_step(statement);
  TRY(check_exception());
  if (code != SQLITE_ROW && code != SQLITE_DONE)
    return database->complain(format("Unable to execute statement: {}", sqlite3_errmsg(raw)));
  if (!entire_row) return code == SQLITE_ROW ? sqlite::column_value(statement, 0) : Value();
  Array row;
  for (int i = 0; i < sqlite3_data_count(statement); ++i)
    row.set(sqlite3_column_name(statement, i), sqlite::column_value(statement, i));
  return row;
}

Result<bool> SQLite3_createFunction(const Object& self, const String& name, const Callable& callback,
                                    Int count, Int flags) {
  return !name.empty() &&
         TRY(open_database(self))->handle->create_function(name, callback, {}, count, flags, 0);
}

Result<bool> SQLite3_createAggregate(const Object& self, const String& name, const Callable& step,
                                     const Callable& finish, Int count) {
  return !name.empty() && TRY(open_database(self))->handle->create_function(name, step, finish, count, 0, 0);
}

Result<bool> SQLite3_createCollation(const Object& self, const String& name, const Callable& callback) {
  const Database* database = TRY(open_database(self));
  return !name.empty() && database->handle->create_collation(name, callback);
}

Result<Value> SQLite3_openBlob(const Object& self, const String& table, const String& column, Int row,
                               const String& name, Int flags) {
  const Database* database = TRY(open_database(self));
  bool is_writable = (flags & SQLITE_OPEN_READWRITE) != 0;
  sqlite3* raw = database->handle->raw;
  sqlite3_blob* blob = nullptr;
  if (sqlite3_blob_open(raw, name.c_str(), table.c_str(), column.c_str(), row, is_writable, &blob) !=
      SQLITE_OK)
    return database->complain(format("Unable to open blob: {}", sqlite3_errmsg(raw)));
  return sqlite::blob_stream(database->handle, blob, is_writable);
}

Result<bool> SQLite3_enableExceptions(const Object& self, bool enable) {
  auto& database = self.native<Database>();
  if (!enable && since_83()) builtin_diagnostic(kDeprecated, "Use of warnings for SQLite3 is deprecated");
  if (database.handle) database.handle->throws = enable;
  return std::exchange(database.throws, enable);
}

Result<bool> SQLite3_enableExtendedResultCodes(const Object& self, bool enable) {
  return sqlite3_extended_result_codes(TRY(raw_of(self)), enable) == SQLITE_OK;
}

Result<bool> SQLite3_setAuthorizer(const Object& self, const Callable& callback) {
  TRY(open_database(self))->handle->authorizer = callback;
  return true;
}

}  // namespace ext
}  // namespace phorc
