#pragma once

#include <memory>
#include <string>

#include "runtime/builtin/builtin.h"

// What PDO needs of a database's client library. A function that gives false or nothing has set `problem`, or
// left an exception.
namespace phorc::pdo {

// The values are those of PDO's constants.
enum ParameterType : Int { kNullType, kIntType, kStringType, kLargeType, kBoolType = 5, kTypeMask = 0xffff };
enum Attribute : Int {
  kAutocommit,
  kTimeout = 2,
  kErrorMode,
  kServerVersion,
  kClientVersion,
  kServerInfo,
  kConnectionStatus,
  kCase,
  kCursor = 10,
  kOracleNulls,
  kPersistent,
  kStatementClass,
  kFetchTableNames,
  kDriverName = 16,
  kStringifyFetches,
  kDefaultFetchMode = 19,
  kEmulatePrepares,
  kDefaultStringType,
  kFirstDriverAttribute = 1000,
};
enum class Orientation : uint8_t { Next, Prior, First, Last, Absolute, Relative };

struct Problem {
  std::string state = "00000";
  std::optional<Int> code;  // The database's own. Nothing if PDO has found the problem itself.
  std::string message;

  explicit operator bool() const { return state != "00000"; }
};

struct Parameter {
  String name;  // With its colon. Empty if it goes by position.
  Int position = -1;
  Int type = kStringType;
  Value value;
};

// A prepared statement.
class Query {
 public:
  virtual ~Query() = default;

  // No value is a reference, and none of kStringType or kLargeType is anything but a string or null.
  virtual bool execute(std::span<const Parameter> parameters) = 0;
  // False without a problem at the end.
  virtual bool fetch(Orientation orientation, Int offset) = 0;
  virtual size_t column_count() = 0;
  virtual String column_name(size_t column) = 0;
  virtual Value column(size_t column) = 0;
  virtual Array describe_column(size_t column) = 0;
  virtual bool close_cursor() = 0;
  virtual bool next_rowset();
  // Undefined if it has none such.
  virtual Value attribute(Int /*attribute*/) { return Value::undefined(); }

  Int row_count = 0;
  String sent_text;  // With the parameters written in, if preparing is emulated.
  Problem problem;
};

// A connection. A persistent one outlives the request, so it holds request data only until end_request().
class Driver {
 public:
  virtual ~Driver() = default;

  virtual std::unique_ptr<Query> prepare(const String& text, const Array& options) = 0;
  // The number of rows changed.
  virtual std::optional<Int> execute(const String& text) = 0;
  virtual std::optional<String> quote(const String& text, Int type) = 0;
  virtual std::optional<String> last_insert_id(const Value& sequence) = 0;
  virtual bool begin() { return execute("BEGIN").has_value(); }
  // Nothing if only PDO's own record tells.
  virtual std::optional<bool> is_in_transaction() { return std::nullopt; }
  virtual Result<bool> set_attribute(Int attribute, const Value& value) = 0;
  // Undefined if it has none such.
  virtual Value attribute(Int attribute) = 0;
  virtual bool is_alive() { return true; }
  virtual void end_request() {}
  virtual void visit(Visitor&) const {}

  // The methods that only one driver has.
  virtual bool create_function(const String& /*name*/, const Callable& /*step*/, const Callable& /*finish*/,
                               Int /*count*/, Int /*flags*/) {
    return false;
  }
  virtual bool create_collation(const String& /*name*/, const Callable& /*compare*/) { return false; }
  // The channel, the sender's process id and the payload. Empty if none has come.
  virtual Array take_notification(Int /*milliseconds*/) { return {}; }
  virtual Int warning_count() { return 0; }
  virtual Int server_process() { return 0; }
  // Runs a COPY statement, which reads `rows` or adds to them.
  virtual bool copy(const String& /*statement*/, Array& /*rows*/) { return false; }

  Problem problem;
};

struct Login {
  String source;  // The DSN, after the driver's name.
  Value user;
  Value password;
  Array options;

  // Of a DSN such as "host=a;port=1". Null if it is not there.
  Value field(StringView name) const;
};

// Each driver's module exports one as `phorc_pdo_connect`. It leaves `driver` null after a problem.
using Connect = void (*)(const Login& login, std::shared_ptr<Driver>& driver, Problem& problem);

// An attribute's value, with PHP's TypeError.
Result<Int> int_attribute(const Value& value);
Result<bool> bool_attribute(const Value& value);
// A stream to read the bytes from.
Value large_object(String bytes);

}  // namespace phorc::pdo
