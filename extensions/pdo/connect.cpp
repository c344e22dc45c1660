// From a DSN to a driver's connection.
#include <map>

#include "extensions/pdo/connection.h"
#include "parser/language_level.h"
#include "runtime/builtin/module.h"
#include "runtime/ini/configuration.h"
#include "runtime/request/request_local.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
extern Module mysql_module, pgsql_module, sqlite_module;
}

namespace phorc::pdo {
namespace {

constexpr Module* kModules[] = {&mysql_module, &pgsql_module, &sqlite_module};

std::map<std::string, std::shared_ptr<Driver>>& persistent_drivers() {
  static auto& drivers = *new std::map<std::string, std::shared_ptr<Driver>>;
  return drivers;
}

Failure refuse_source(StringView reason) {
  return argument_exception("PDOException", 1, "must be a valid data source {}", reason);
}

// Follows an alias in php.ini, and "uri:".
Result<String> resolve_source(String source) {
  if (!source.view().contains(':')) {
    const Value* alias = ini::configured_value(String::concat("pdo.dsn.", source));
    if (!alias || !alias->is_string() || !alias->as_string().view().contains(':'))
      return refuse_source("name");
    source = alias->as_string();
  }
  if (!source.view().starts_with("uri:")) return source;
  if (since_85())
    deprecated(
        "Looking up the DSN from a URI is deprecated due to possible security concerns with DSNs coming from "
        "remote URIs");
  TRY(check_exception());
  Value stream = open_stream(source.view().substr(4), "rb");
  std::optional<String> line = stream.is_null() ? std::nullopt : as_stream(stream).read_line(512);
  if (!line || !line->view().contains(':')) return refuse_source("URI");
  return *line;
}

// Empty unless the options ask for a persistent connection.
std::string persistent_key(const String& source, const Login& login) {
  Value wish = login.options.get(Int{kPersistent});
  bool is_named =
      wish.is_string() && !wish.as_string().empty() && !parse_numeric(wish.as_string()).is_numeric();
  if (!is_named && to_int(wish) == 0) return {};
  auto text = [](const Value& value) { return value.is_string() ? value.as_string().view() : ""; };
  return fmt::format("{:?}{:?}{:?}{:?}", source.view(), text(login.user), text(login.password),
                     is_named ? text(wish) : "");
}

// A subclass of one driver's class is no use for another's, and connect() takes no other subclass.
Result<Class*> class_for(StringView driver, Class& called, bool is_constructed) {
  if (called.ancestors.front() == &called && is_constructed) return &called;
  Class* own = since_84() ? find_class(String::concat("Pdo\\", driver)) : nullptr;
  if (!own || called.is_a(*own)) return &called;
  if (called.ancestors.front() == &called) return own;
  if (is_constructed && !called.ancestors[1]->is_builtin()) return &called;
  return throw_exception("PDOException",
                         "{0}::{1}() cannot be used for connecting to the \"{2}\" driver, either call "
                         "{3}::{1}() or PDO::{1}() instead",
                         called.display_name(), is_constructed ? "__construct" : "connect", driver,
                         own->name);
}

}  // namespace

Result<Object> connect(Object object, Class& called, const String& given, const Value& user,
                       const Value& password, const Array& options) {
  String source = TRY(resolve_source(given));
  size_t colon = source.view().find(':');
  Module* const* module = std::ranges::find_if(
      kModules, [&](Module* it) { return it->name() == source.view().substr(0, colon); });
  auto open = module == std::end(kModules)
                  ? nullptr
                  : reinterpret_cast<Connect>((*module)->find_symbol("phorc_pdo_connect"));
  if (!open) return throw_exception("PDOException", "could not find driver");
  Class* cls = TRY(class_for((*module)->name(), called, bool(object)));
  if (!object) object = TRY(instantiate(*cls));
  auto& connection = object.native<Connection>();
  if (connection.driver && !connection.is_persistent) connection.driver->end_request();
  Login login{source.c_str() + std::min(colon + 1, std::strlen(source.c_str())), user, password, options};
  std::string key = persistent_key(source, login);
  std::shared_ptr<Driver> driver = key.empty() ? nullptr : persistent_drivers()[key];
  if (!driver || !driver->is_alive()) {
    Problem problem;
    driver = nullptr;
    open(login, driver, problem);
    if (!key.empty()) persistent_drivers()[key] = driver;
    if (problem && !has_exception()) return throw_connection_failure(problem);
    TRY(check_exception());
  }
  connection.is_persistent = !key.empty();
  if (connection.is_persistent) {
    on_request_end(
        [](void* argument) {
          std::unique_ptr<std::shared_ptr<Driver>> held(static_cast<std::shared_ptr<Driver>*>(argument));
          (*held)->end_request();
        },
        new std::shared_ptr(driver));
  }
  connection.driver = std::move(driver);
  connection.driver_name = (*module)->name();
  for (auto [attribute, value] : options) {
    if (attribute.is_int()) TRY(set_attribute(connection, attribute.as_int(), value));
  }
  return object;
}

Array available_drivers() {
  Array names;
  for (Module* module : kModules) {
    if (module->is_available()) names.append(module->name());
  }
  return names;
}

}  // namespace phorc::pdo
