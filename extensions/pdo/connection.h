#pragma once

#include "extensions/pdo/errors.h"

namespace phorc::pdo {

// The values are those of PDO::FETCH_*.
enum FetchMode : Int {
  kFetchDefault,
  kFetchLazy,
  kFetchAssoc,
  kFetchNum,
  kFetchBoth,
  kFetchObject,
  kFetchBound,
  kFetchColumn,
  kFetchClass,
  kFetchInto,
  kFetchFunction,
  kFetchNamed,
  kFetchKeyPair,
  kFetchModeMask = 0xffff,
  kFetchGroup = 0x10000,
  kFetchUnique = 0x30000,
  kFetchClassType = 0x40000,
  kFetchSerialize = 0x80000,
  kFetchPropertiesLate = 0x100000,
};
enum class LetterCase : uint8_t { Natural, Upper, Lower };
enum class Nulls : uint8_t { Natural, FromEmptyString, ToString };

struct StatementClass {
  Class* cls = nullptr;  // Null for PDOStatement.
  Value arguments;       // An array, or null.
};

// The state of a PDO object.
struct Connection final : NativeData {
  Connection() = default;
  Connection(const Connection&) = delete;
  ~Connection() override;
  void visit(Visitor& visitor) const override;

  // Reports the driver's problem. Gives false.
  bool fail() const { return report(driver->problem, error_mode); }
  bool is_in_transaction() const { return driver->is_in_transaction().value_or(has_begun); }

  std::shared_ptr<Driver> driver;  // Null until the constructor has run.
  StringView driver_name;
  bool is_persistent = false;
  bool has_begun = false;
  ErrorMode error_mode = ErrorMode::Exception;
  LetterCase letter_case = LetterCase::Natural;
  Nulls nulls = Nulls::Natural;
  bool stringifies = false;
  Int fetch_mode = kFetchBoth;
  StatementClass statement_class;
};

// With PHP's Error if the constructor has not run. Unless `keeps_problem`, the last problem is forgotten.
Result<Connection*> connection_of(const Object& object, bool keeps_problem = false);

// Opens a connection, or takes a persistent one, for `object`. If that is null, it gives a new object of the
// class `called`, or of the driver's subclass of PDO.
Result<Object> connect(Object object, Class& called, const String& source, const Value& user,
                       const Value& password, const Array& options);
// PHP 8.5 has other values for the flags of a fetch mode. An unknown flag gives -1.
Int fetch_mode_from_script(Int mode);
Int fetch_mode_for_script(Int mode);
Array available_drivers();

Result<bool> set_attribute(Connection& connection, Int attribute, const Value& value);
Result<Value> get_attribute(Connection& connection, Int attribute);
// The value of PDO::ATTR_STATEMENT_CLASS.
Result<StatementClass> read_statement_class(const Value& value);

}  // namespace phorc::pdo
