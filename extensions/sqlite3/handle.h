#pragma once

#include <sqlite3.h>

#include <memory>

#include "runtime/builtin/builtin.h"
#include "runtime/stream/sandbox.h"

// What the SQLite3 class and PDO's driver share.
namespace phorc::sqlite {

struct Finalize {
  void operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }
};
using Prepared = std::unique_ptr<sqlite3_stmt, Finalize>;

// An open database, with the PHP code that its SQL can call.
class Handle {
 public:
  struct Callback;

  // Gives SQLite's result code. After a failure, `raw` still has the message.
  int open(const char* path, int flags);
  ~Handle();
  Handle();
  Handle(const Handle&) = delete;

  // An aggregate has `finish`. Its step gets the number of rows so far, plus `first_row`.
  bool create_function(const String& name, const Callable& step, const Callable& finish, Int count, Int flags,
                       Int first_row);
  bool create_collation(const String& name, const Callable& compare);
  // From now on, SQL that calls them fails.
  void forget_callbacks();
  void visit(Visitor& visitor) const;

  sqlite3* raw = nullptr;
  Callable authorizer;
  // Told when the authorizer's answer makes no sense.
  void (*complain)(const Handle&, StringView message) = nullptr;
  bool throws = false;
  int running_callbacks = 0;

 private:
  std::vector<std::unique_ptr<Callback>> callbacks_;
};

Value column_value(sqlite3_stmt* statement, int column);
// Whether open_basedir allows a file name as SQLite takes it.
bool is_allowed_file(StringView name, bool (*check)(StringView path) = check_open_basedir);

}  // namespace phorc::sqlite
