// How failures and warnings reach the script.
#include "extensions/mysqli/reports.stub.h"

#include "extensions/mysqli/link.stub.h"
#include "extensions/mysqli/state.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace mysqli {
namespace {

enum ReportFlag : Int { kReportsErrors = 1, kThrows = 2 };

struct Reporting {
  Int mode = kReportsErrors | kThrows;
};
constinit RequestLocal<Reporting> reporting;
constinit BuiltinClass exception_class{"mysqli_sql_exception"};
constinit BuiltinClass driver_class{"mysqli_driver"};
constinit BuiltinClass warning_class{"mysqli_warning"};

struct DriverState final : Computed {
  Class& builtin_class() const override { return *driver_class; }
  Result<Value> compute(StringView name) override {
    if (name == "report_mode") return reporting->mode;
    if (name == "client_info") return mysql::client_description();
    if (name == "client_version") return ext::mysqli_get_client_version();
    deprecated("The driver_version property is deprecated");
    return 101009;
  }
  Status write_property(const String& name, Value value) override {
    if (name != "report_mode") return Computed::write_property(name, std::move(value));
    reporting->mode = to_int(value);
    return {};
  }
};

struct Warnings final : Computed {
  Class& builtin_class() const override { return *warning_class; }
  Result<Value> compute(StringView name) override {
    if (!rows) return throw_error("mysqli_warning object is already closed");
    return name == "sqlstate" ? Value("HY000") : name == "errno" ? code : message;
  }

  bool next() {
    if (!rows || !rows->next()) return false;
    code = to_int(rows->value(1));
    message = rows->value(2);
    return true;
  }

  std::unique_ptr<mysql::Rows> rows;
  Value code;
  Value message;
};

}  // namespace

bool report_connect_failure(const mysql::Error& error) {
  if (!(reporting->mode & kThrows)) {
    builtin_warning("({}/{}): {}", error.state, error.code, error.message);
    return false;
  }
  Object exception = make_exception(*exception_class, error.message, error.code);
  ignore(write_property({exception, "sqlstate", &*exception_class}, StringView(error.state)));
  ignore(throw_object(std::move(exception)));
  return false;
}

bool report(const mysql::Error& error) {
  return error && reporting->mode & kReportsErrors && report_connect_failure(error);
}

bool check(const mysql::Link& link, bool has_succeeded) {
  return has_succeeded || report(mysql::error_of(link.raw));
}

uint32_t place_of(uint32_t number) {
  return vm.frame->function().scope ? number - 1 : number;
}

Array error_list(const mysql::Error& error) {
  if (!error) return {};
  Array entry;
  entry.set("errno", error.code);
  entry.set("sqlstate", StringView(error.state));
  entry.set("error", StringView(error.message));
  return Array::of({entry});
}

Result<Value> read_warnings(const std::shared_ptr<mysql::Link>& link) {
  if (mysql_warning_count(link->raw) == 0 || !link->query("SHOW WARNINGS")) return false;
  Object object = TRY(instantiate(*warning_class));
  object.native<Warnings>().rows = mysql::take_rows(link, true, false);
  return object.native<Warnings>().next() ? Value(object) : Value(false);
}

}  // namespace mysqli

namespace ext {

const NativeType mysqli_driver_type = native_type_of<mysqli::DriverState>();
const NativeType mysqli_warning_type = native_type_of<mysqli::Warnings>();

Result<bool> mysqli_report(Int flags) {
  mysqli::reporting->mode = flags;
  return true;
}

Status mysqli_warning_construct(const Object&) {
  return throw_error("Cannot directly construct mysqli_warning, use mysqli::get_warnings() instead");
}

Result<bool> mysqli_warning_next(const Object& self) {
  return self.native<mysqli::Warnings>().next();
}

}  // namespace ext
}  // namespace phorc
