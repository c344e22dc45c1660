#include "extensions/pdo/connection.h"
#include "runtime/request/symbols.h"

namespace phorc::pdo {
namespace {

constinit BuiltinClass statement_class{"PDOStatement"};

template <typename Enum>
Result<bool> choose(Enum& field, const Value& value, StringView what, StringView constants) {
  Int number = TRY(int_attribute(value));
  if (number < 0 || number > 2)
    return value_error("{} must be one of the PDO::{}_* constants", what, constants);
  field = Enum(number);
  return true;
}

Result<bool> set_fetch_mode(Connection& connection, const Value& value) {
  Value first = value.is_array() ? value.as_array().get(0) : Value();
  if (first.is_int() && (first.as_int() == kFetchInto || first.as_int() == kFetchClass))
    return value_error("PDO::FETCH_INTO and PDO::FETCH_CLASS cannot be set as the default fetch mode");
  Int mode = value.is_array() ? to_int(value) : TRY(int_attribute(value));
  if (mode == kFetchDefault) return value_error("Fetch mode must be a bitmask of PDO::FETCH_* constants");
  connection.fetch_mode = fetch_mode_from_script(mode);
  return true;
}

}  // namespace

Result<StatementClass> read_statement_class(const Value& value) {
  if (!value.is_array())
    return type_error("PDO::ATTR_STATEMENT_CLASS value must be of type array, {} given", type_name(value));
  const Array& parts = value.as_array();
  if (!parts.contains(0))
    return value_error(
        "PDO::ATTR_STATEMENT_CLASS value must be an array with the format array(classname, "
        "constructor_args)");
  Value name = parts.get(0);
  Class* cls = name.is_string() ? TRY(load_class(name.as_string())) : nullptr;
  if (!cls) return type_error("PDO::ATTR_STATEMENT_CLASS class must be a valid class");
  if (!cls->is_a(*statement_class))
    return type_error("PDO::ATTR_STATEMENT_CLASS class must be derived from PDOStatement");
  if (cls->magic.construct && cls->magic.construct->has(bytecode::kPublic))
    return type_error("User-supplied statement class cannot have a public constructor");
  Value arguments = parts.get(1);
  if (parts.contains(1) && !arguments.is_array())
    return type_error("PDO::ATTR_STATEMENT_CLASS constructor_args must be of type ?array, {} given",
                      type_name(value));
  return StatementClass{cls, arguments};
}

Result<bool> set_attribute(Connection& connection, Int attribute, const Value& value) {
  switch (attribute) {
    case kErrorMode: return choose(connection.error_mode, value, "Error mode", "ERRMODE");
    case kCase: return choose(connection.letter_case, value, "Case folding mode", "CASE");
    case kOracleNulls: connection.nulls = Nulls(TRY(int_attribute(value))); return true;
    case kDefaultFetchMode: return set_fetch_mode(connection, value);
    case kStringifyFetches:
      connection.stringifies = TRY(bool_attribute(value));
      TRY(connection.driver->set_attribute(attribute, value));
      return true;
    case kStatementClass:
      if (connection.is_persistent) {
        connection.driver->problem = {
            "HY000", std::nullopt, "PDO::ATTR_STATEMENT_CLASS cannot be used with persistent PDO instances"};
        return connection.fail();
      }
      connection.statement_class = TRY(read_statement_class(value));
      return true;
    default: return TRY(connection.driver->set_attribute(attribute, value)) || connection.fail();
  }
}

Result<Value> get_attribute(Connection& connection, Int attribute) {
  switch (attribute) {
    case kPersistent: return connection.is_persistent;
    case kCase: return Int(connection.letter_case);
    case kErrorMode: return Int(connection.error_mode);
    case kOracleNulls: return Int(connection.nulls);
    case kDriverName: return connection.driver_name;
    case kDefaultFetchMode: return fetch_mode_for_script(connection.fetch_mode);
    case kStringifyFetches: return connection.stringifies;
    case kStatementClass: {
      const auto& [cls, arguments] = connection.statement_class;
      Array parts = Array::of({(cls ? cls : &*statement_class)->name});
      if (arguments.is_array()) parts.append(arguments);
      return parts;
    }
    default: break;
  }
  if (Value value = connection.driver->attribute(attribute); !value.is_undefined()) return value;
  if (!connection.driver->problem)
    connection.driver->problem = {"IM001", std::nullopt, "driver does not support that attribute"};
  return connection.fail();
}

}  // namespace phorc::pdo
