#pragma once

#include "extensions/pdo/connection.h"
#include "runtime/object/native_properties.h"

namespace phorc::pdo {

// A fetch mode with its arguments.
struct Fetching {
  Int mode = kFetchBoth;
  Int column = -1;  // Negative if none was named.
  Class* cls = nullptr;
  Array arguments;
  Object target;
  Callable function;

  Int kind() const { return mode & kFetchModeMask; }
};

// The state of a PDOStatement.
struct Statement final : NativeData, NativeProperties {
  Statement() = default;
  Statement(const Statement&) = delete;

  void visit(Visitor& visitor) const override;
  Result<Value> iterate(const Object& self, bool by_reference) override;
  std::optional<int> compare(const Object&, const Object&) override { return 1; }
  bool owns_property(StringView name) const override { return query && name == "queryString"; }
  Result<Value> read_property(const String&, bool) override { return text; }
  Status write_property(const String& name, Value) override { return unset_property(name); }
  Result<bool> has_property(const String&, Presence) override { return true; }
  Status unset_property(const String&) override { return throw_error("Property queryString is read only"); }

  Connection& connection() const { return owner.native<Connection>(); }
  // Reports the query's problem. Gives false.
  bool fail() const { return report(query->problem, connection().error_mode); }
  bool fail(StringView state, StringView message) const;

  Result<bool> execute();
  void read_column_names();
  // Moves to a row, and fills the bound columns.
  Result<bool> advance(Orientation orientation = Orientation::Next, Int offset = 0);
  // Of the current row, as the connection's attributes and a PDO::PARAM_* type want it.
  Result<Value> column(Int index, std::optional<Int> type = std::nullopt) const;
  // Negative if there is none.
  Int column_named(StringView name) const;

  Object owner;
  std::shared_ptr<Driver> driver;  // Must outlive the query, in whatever order objects end.
  std::unique_ptr<Query> query;
  String text;
  bool has_run = false;
  bool was_used = false;
  bool is_busy = false;  // The driver is running, and may be calling back.
  Vector<String> columns;
  Vector<Parameter> parameters;  // A value may be a reference.
  Array parameter_indexes;       // By name or position.
  Vector<Parameter> bound_columns;
  Fetching fetching;
  ObjectData* lazy_row = nullptr;
};

// Checks a mode and its arguments. `number` is the mode's place among the builtin's arguments.
Result<Fetching> read_fetching(const Statement& statement, Int mode, Arguments arguments, uint32_t number,
                               bool is_for_all);
Status check_fetch_mode(const Statement& statement, Int mode, uint32_t number, bool is_for_all);
// The current row, from a column on.
Result<Value> shape_row(const Object& statement, const Fetching& fetching, size_t first_column = 0);
Result<Array> fetch_all(const Object& statement, const Fetching& fetching);
// A PDORow.
Object lazy_row_of(const Object& statement);

}  // namespace phorc::pdo
