// What a link tells of itself and of its last statement.
#include "extensions/core/extension_names.h"
#include "extensions/mysqli/link.stub.h"
#include "extensions/mysqli/state.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace ext {
namespace {

Result<MYSQL*> raw_of(const Object& link, bool must_be_open = true) {
  return TRY(mysqli::connection_of(link, must_be_open))->link->raw;
}

}  // namespace

Result<Value> mysqli_affected_rows(const Object& link) {
  return mysql::count_value(mysql_affected_rows(TRY(raw_of(link))));
}

Result<Value> mysqli_insert_id(const Object& link) {
  return mysql::count_value(mysql_insert_id(TRY(raw_of(link))));
}

Result<String> mysqli_character_set_name(const Object& link) {
  return mysql_character_set_name(TRY(raw_of(link)));
}

Result<Int> mysqli_errno(const Object& link) {
  return mysql::error_of(TRY(raw_of(link, false))).code;
}

Result<String> mysqli_error(const Object& link) {
  return mysql::error_of(TRY(raw_of(link, false))).message;
}

Result<Array> mysqli_error_list(const Object& link) {
  return mysqli::error_list(mysql::error_of(TRY(raw_of(link))));
}

Result<String> mysqli_sqlstate(const Object& link) {
  return mysql_sqlstate(TRY(raw_of(link)));
}

Result<Int> mysqli_field_count(const Object& link) {
  return mysql_field_count(TRY(raw_of(link)));
}

Result<String> mysqli_get_host_info(const Object& link) {
  return mysql_get_host_info(TRY(raw_of(link)));
}

Result<Int> mysqli_get_proto_info(const Object& link) {
  return mysql_get_proto_info(TRY(raw_of(link)));
}

Result<String> mysqli_get_server_info(const Object& link) {
  return mysql_get_server_info(TRY(raw_of(link)));
}

Result<Int> mysqli_get_server_version(const Object& link) {
  return mysql_get_server_version(TRY(raw_of(link)));
}

Result<Int> mysqli_thread_id(const Object& link) {
  return mysql_thread_id(TRY(raw_of(link)));
}

Result<Int> mysqli_warning_count(const Object& link) {
  return mysql_warning_count(TRY(raw_of(link)));
}

Result<bool> mysqli_more_results(const Object& link) {
  return mysql_more_results(TRY(raw_of(link))) != 0;
}

Result<Value> mysqli_get_warnings(const Object& link) {
  return mysqli::read_warnings(TRY(mysqli::connection_of(link))->link);
}

Result<Value> mysqli_info(const Object& link) {
  const char* text = mysql_info(TRY(raw_of(link)));
  return text ? Value(text) : Value();
}

Result<Value> mysqli_stat(const Object& link) {
  const char* text = mysql_stat(TRY(raw_of(link)));
  return text ? Value(text) : Value(false);
}

Result<Value> mysqli_get_charset(const Object& link) {
  MY_CHARSET_INFO info{};
  mysql_get_character_set_info(TRY(raw_of(link)), &info);
  const std::pair<StringView, Value> fields[] = {{"charset", info.csname},
                                                 {"collation", info.name},
                                                 {"dir", ""},
                                                 {"min_length", info.mbminlen},
                                                 {"max_length", info.mbmaxlen},
                                                 {"number", info.number},
                                                 {"state", 1},
                                                 {"comment", info.comment ? info.comment : ""}};
  Array properties;
  for (const auto& [name, value] : fields) properties.set(name, value);
  return to_object(properties);
}

Result<String> mysqli_get_client_info(const Value& link) {
  if (!link.is_null())
    builtin_diagnostic(kDeprecated, "Passing connection object as an argument is deprecated");
  return mysql::client_description();
}

Result<String> mysqli_get_client_info(const Object&) {
  return mysql::client_description();
}

Result<Int> mysqli_get_client_version() {
  return find_constant("PHP_VERSION_ID")->value.as_int();
}

Result<bool> mysqli_thread_safe() {
  return false;
}

Result<bool> mysqli_thread_safe(const Object&) {
  return mysqli_thread_safe();
}

}  // namespace ext

Result<Value> mysqli::Connection::compute(StringView name) {
  if (name == "client_info") return mysql::client_description();
  if (name == "client_version") return ext::mysqli_get_client_version();
  if (name == "connect_errno") return ext::mysqli_connect_errno();
  if (name == "connect_error") return ext::mysqli_connect_error();
  Object self = Object::share(object_of(*this));
  if (name == "errno") return ext::mysqli_errno(self);
  if (name == "error") return ext::mysqli_error(self);
  if (link && !link->is_open()) return throw_error("Property access is not allowed yet");
  if (name == "affected_rows") return ext::mysqli_affected_rows(self);
  if (name == "error_list") return ext::mysqli_error_list(self);
  if (name == "field_count") return ext::mysqli_field_count(self);
  if (name == "host_info") return ext::mysqli_get_host_info(self);
  if (name == "info") return ext::mysqli_info(self);
  if (name == "insert_id") return ext::mysqli_insert_id(self);
  if (name == "server_info") return ext::mysqli_get_server_info(self);
  if (name == "server_version") return ext::mysqli_get_server_version(self);
  if (name == "sqlstate") return ext::mysqli_sqlstate(self);
  if (name == "protocol_version") return ext::mysqli_get_proto_info(self);
  if (name == "thread_id") return ext::mysqli_thread_id(self);
  return ext::mysqli_warning_count(self);
}

}  // namespace phorc
