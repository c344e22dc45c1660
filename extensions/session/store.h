#pragma once

#include "runtime/call/call.h"
#include "runtime/value/cell.h"

namespace phorc::session {

// Where sessions are kept: what PHP calls a save handler. Any method may warn or leave an exception.
class Store : public Cell {
 public:
  virtual bool open(const String& save_path, const String& session_name) = 0;
  // Releases the lock.
  virtual bool close() = 0;
  // Locks the session. One that does not exist is empty.
  virtual std::optional<String> read(const String& id) = 0;
  virtual bool write(const String& id, const String& data) = 0;
  // In place of write(), if the data is as it was read.
  virtual bool touch(const String& id, const String& data) = 0;
  virtual bool destroy(const String& id) = 0;
  // The number of sessions removed, or -1.
  virtual Int collect(Int max_lifetime) = 0;
  virtual bool exists(const String& id) = 0;
  // Whether exists() means anything.
  virtual bool knows_ids() const { return true; }
  virtual std::optional<String> create_id();
};

// These give a cell that holds a Store. The last gives null if hiredis is missing.
Value make_file_store();
Value make_user_store();
Value make_redis_store();

// The script's own save handler. The last three may be empty.
struct UserHandlers {
  Callable open, close, read, write, destroy, gc, create_sid, validate_id, update_timestamp;
  String class_name;  // Empty if they are functions.
};

inline constexpr size_t kMaxIdLength = 256;

std::optional<String> random_id();
bool is_valid_id(StringView id);

}  // namespace phorc::session
