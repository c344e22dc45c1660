#include "extensions/standard/network/request_body.h"

#include "extensions/spl/warnings_as_exceptions.h"
#include "extensions/standard/network/request_body.stub.h"
#include "runtime/ini/setting.h"
#include "runtime/server/server.h"

namespace phorc::ext {
namespace {

constexpr const char* kException = "RequestParseBodyException";

// From the names of settings to their texts.
Result<Array> read_limits(const Array& options) {
  constexpr StringView kNames[] = {"max_file_uploads", "max_input_vars", "max_multipart_body_parts",
                                   "post_max_size", "upload_max_filesize"};
  Array limits;
  for (auto [key, value] : options) {
    if (key.is_int()) return value_error("Invalid integer key in $options argument");
    if (key.as_string().empty()) return value_error("Invalid empty string key in $options argument");
    String name = to_lower(key.as_string());
    if (std::ranges::find(kNames, name.view()) == std::end(kNames))
      return value_error("Invalid key \"{}\" in $options argument", key.as_string());
    if (!value.is_int() && !value.is_string())
      return value_error("Invalid {} value in $options argument", type_name(value));
    ini::Quantity quantity = ini::parse_quantity(TRY(to_string(value)));
    if (!quantity.problem.empty()) warning("{}", quantity.problem);
    limits.set(name, String::of_int(quantity.value));
  }
  TRY(check_exception());
  return limits;
}

// Gives the texts that they had.
Array change_settings(const Array& texts) {
  Array earlier;
  for (auto [name, text] : texts) {
    ini::Setting& setting = ini::Setting::named(name.as_string());
    earlier.set(name, setting.text());
    setting.change(text.as_string());
  }
  return earlier;
}

// The first warning becomes the exception, without the function's name.
Result<Array> read_form(StringView type) {
  Array fields;
  Array files;
  spl::WarningsAsExceptions guard(kException);
  if (!read_request_form(fields, files))
    return throw_exception(kException, "Content-Type \"{}\" is not supported",
                           type.substr(0, type.find_first_of(";, ")));
  if (!has_exception()) return Array::of({fields, files});
  constexpr StringView kPrefix = "request_parse_body(): ";
  Value& message = vm.exception->slots()[kMessageSlot];
  if (message.is_string() && message.as_string().view().starts_with(kPrefix))
    message = String(message.as_string().view().substr(kPrefix.size()));
  return Failure{};
}

}  // namespace

Result<Array> request_parse_body(const Value& options) {
  Array limits = TRY(read_limits(options.is_array() ? options.as_array() : Array()));
  std::span<const Server::Variable> variables = server->variables();
  auto type = std::ranges::find(variables, "CONTENT_TYPE", &Server::Variable::first);
  if (!read_request_form || type == variables.end() || type->second.empty())
    return throw_exception(kException, "Request does not provide a content type");
  Array earlier = change_settings(limits);
  Result<Array> form = read_form(type->second);
  change_settings(earlier);
  return form;
}

}  // namespace phorc::ext
