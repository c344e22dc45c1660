#include "extensions/pdo/errors.h"

#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"

namespace phorc::pdo {
namespace {

constinit BuiltinClass exception_class{"PDOException"};

constexpr std::pair<StringView, StringView> kStates[] = {
    {"01000", "Warning"},
    {"02000", "No data"},
    {"08000", "Connection exception"},
    {"08001", "Client unable to establish connection"},
    {"08003", "Connection does not exist"},
    {"08004", "Server rejected connection"},
    {"08006", "Connection failure"},
    {"08S01", "Communication link failure"},
    {"0A000", "Feature not supported"},
    {"21000", "Cardinality violation"},
    {"21S01", "Insert value list does not match column list"},
    {"22000", "Data exception"},
    {"22001", "String data, right truncated"},
    {"22003", "Numeric value out of range"},
    {"22004", "Null value not allowed"},
    {"22007", "Invalid datetime format"},
    {"22008", "Datetime field overflow"},
    {"22012", "Division by zero"},
    {"22021", "Character not in repertoire"},
    {"22023", "Invalid parameter value"},
    {"22P02", "Invalid text representation"},
    {"23000", "Integrity constraint violation"},
    {"23001", "Restrict violation"},
    {"23502", "Not null violation"},
    {"23503", "Foreign key violation"},
    {"23505", "Unique violation"},
    {"23514", "Check violation"},
    {"24000", "Invalid cursor state"},
    {"25000", "Invalid transaction state"},
    {"25001", "Active SQL transaction"},
    {"25006", "Read only sql transaction"},
    {"25P01", "No active sql transaction"},
    {"25P02", "In failed sql transaction"},
    {"26000", "Invalid sql statement name"},
    {"28000", "Invalid authorization specification"},
    {"2BP01", "Dependent objects still exist"},
    {"3B001", "Invalid savepoint specification"},
    {"3D000", "Invalid catalog name"},
    {"3F000", "Invalid schema name"},
    {"40001", "Serialization failure"},
    {"40P01", "Deadlock detected"},
    {"42000", "Syntax error or access violation"},
    {"42501", "Insufficient privilege"},
    {"42601", "Syntax error"},
    {"42701", "Duplicate column"},
    {"42702", "Ambiguous column"},
    {"42703", "Undefined column"},
    {"42704", "Undefined object"},
    {"42710", "Duplicate object"},
    {"42803", "Grouping error"},
    {"42804", "Datatype mismatch"},
    {"42883", "Undefined function"},
    {"42P01", "Undefined table"},
    {"42P04", "Duplicate database"},
    {"42P05", "Duplicate prepared statement"},
    {"42P07", "Duplicate table"},
    {"42P10", "Invalid column reference"},
    {"42P18", "Indeterminate datatype"},
    {"42S01", "Base table or view already exists"},
    {"42S02", "Base table or view not found"},
    {"42S21", "Column already exists"},
    {"42S22", "Column not found"},
    {"53300", "Too many connections"},
    {"55000", "Object not in prerequisite state"},
    {"55P03", "Lock not available"},
    {"57014", "Query canceled"},
    {"57P01", "Admin shutdown"},
    {"HY000", "General error"},
    {"HY001", "Memory allocation error"},
    {"HY093", "Invalid parameter number"},
    {"HY105", "Invalid parameter type"},
    {"HYC00", "Optional feature not implemented"},
    {"HYT00", "Timeout expired"},
    {"IM001", "Driver does not support this function"},
    {"P0001", "Raise exception"},
    {"XX000", "Internal error"}};

StringView description_of(StringView state) {
  const auto* found = std::ranges::find(kStates, state, &std::pair<StringView, StringView>::first);
  return found == std::end(kStates) ? "<<Unknown error>>" : found->second;
}

Failure throw_with(StringView message, Value code, Array info) {
  Object exception = make_exception(*exception_class, message);
  exception->slots()[kCodeSlot] = std::move(code);
  TRY(write_property({exception, "errorInfo", nullptr}, std::move(info)));
  return throw_object(std::move(exception));
}

}  // namespace

bool report(const Problem& problem, ErrorMode mode) {
  if (!problem || mode == ErrorMode::Silent || has_exception()) return false;
  StringBuilder message;
  message << "SQLSTATE[" << problem.state << "]: " << description_of(problem.state);
  if (!problem.message.empty())
    message << ": " << (problem.code ? format("{} ", *problem.code) : "") << problem.message;
  if (mode == ErrorMode::Warning) {
    builtin_warning("{}", message.view());
  } else {
    StringView state = problem.state;
    ignore(throw_with(message.view(), state, problem.code ? error_info(problem) : Array::of({state, 0})));
  }
  return false;
}

Array error_info(const Problem& problem) {
  if (!problem.code) return Array::of({StringView(problem.state), nullptr, nullptr});
  return Array::of({StringView(problem.state), *problem.code, StringView(problem.message)});
}

Failure throw_connection_failure(const Problem& problem) {
  Int code = problem.code.value_or(0);
  return throw_with(format("SQLSTATE[{}] [{}] {}", problem.state, code, problem.message), code,
                    error_info(problem));
}

}  // namespace phorc::pdo
