#pragma once

#include "extensions/sqlite3/handle.h"

namespace phorc::sqlite {

// A prepared statement, which closing its database finalizes.
struct Slot {
  std::shared_ptr<Handle> handle;
  Prepared prepared;
  bool is_running = false;
};

// The state of an SQLite3 object.
struct Database final : NativeData {
  Database() = default;
  Database(const Database&) = delete;
  ~Database() override {
    if (handle) handle->forget_callbacks();
  }
  void visit(Visitor& visitor) const override {
    if (handle) handle->visit(visitor);
  }

  // Throws or warns. Gives false.
  bool complain(StringView message) const;

  std::shared_ptr<Handle> handle;  // Null unless it is open.
  std::vector<std::weak_ptr<Slot>> slots;
  bool throws = false;
};

Failure not_initialized(StringView class_name);
Result<Database*> open_database(const Object& object);
// An SQLite3Stmt, or null after a complaint.
Result<Object> prepare(const Object& database, const String& query);
// Runs it. An SQLite3Result, or false after a complaint.
Result<Value> execute(const Object& statement);
// A stream, which owns the blob.
Value blob_stream(std::shared_ptr<Handle> handle, sqlite3_blob* blob, bool is_writable);

}  // namespace phorc::sqlite
