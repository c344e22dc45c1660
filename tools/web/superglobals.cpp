#include "tools/web/superglobals.h"

#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/network/request_body.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/ini/core.h"
#include "runtime/request/request_local.h"
#include "runtime/request/variables.h"
#include "tools/host/superglobals.h"
#include "tools/web/uploads.h"

namespace phorc::web {
namespace {

// As they arrived, whatever the script has done to the superglobals since.
struct Input {
  Exchange* exchange = nullptr;
  Array arguments;
  Array query;
  Array form;
  Array cookies;
};
constinit RequestLocal<Input> input;

constexpr StringView kTooMany =
    "Input variables exceeded {}. To increase the limit change max_input_vars in php.ini.";

Array read_query(StringView text) {
  if (std::optional<Array> translated = translate_input('G', text)) return *translated;
  Array variables;
  parse_query(variables, text, ini::Setting::named("arg_separator.input").text());
  return variables;
}

Array read_cookies(StringView text) {
  if (std::optional<Array> translated = translate_input('C', text)) return *translated;
  Array variables;
  Int limit = ini::Setting::named("max_input_vars").number();
  for (Int count = 0; !text.empty();) {
    StringView value = take_field(text, ';');
    value.remove_prefix(ByteSet(ascii::is_space).skip(value));
    StringView name = take_field(value, '=');
    if (name.empty()) continue;
    if (++count > limit) {
      warning(kTooMany, limit);
      break;
    }
    add_form_variable(variables, name, url_decode(value, UrlEncoding::Raw), Repeated::IsIgnored);
  }
  return variables;
}

Array read_encoded_form(Exchange& exchange) {
  String body = String::uninitialized(exchange.body_size());
  body.resize(exchange.read_body(0, {body.mutable_data(), body.size()}));
  if (std::optional<Array> translated = translate_input('P', body)) return *translated;
  Array variables;
  Int limit = ini::Setting::named("max_input_vars").number();
  Int count = 0;
  for (StringView text = body; !text.empty();) {
    StringView value = take_field(text, '&');
    String name = url_decode(take_field(value, '='), UrlEncoding::Form);
    add_form_variable(variables, name, url_decode(value, UrlEncoding::Form));
    if (++count > limit) {
      builtin_warning(kTooMany, limit);
      break;
    }
  }
  return variables;
}

// False if the body is no form.
bool read_form(Exchange& exchange, Array& fields, Array& files, bool is_wanted) {
  StringView type = exchange.get("CONTENT_TYPE");
  type = type.substr(0, type.find_first_of(";, "));
  bool is_multipart = equals_ignoring_case(type, "multipart/form-data");
  bool is_encoded = equals_ignoring_case(type, "application/x-www-form-urlencoded");
  if (Int limit = ini::Setting::named("post_max_size").number();
      limit > 0 && exchange.content_length() > size_t(limit)) {
    constexpr StringView kTooLong = "POST Content-Length of {} bytes exceeds the limit of {} bytes";
    size_t length = exchange.content_length();
    is_multipart ? warning(kTooLong, length, limit) : builtin_warning(kTooLong, length, limit);
    return true;
  }
  if (is_wanted && is_multipart) read_multipart_form(exchange, fields, files);
  if (is_wanted && is_encoded) fields = read_encoded_form(exchange);
  return is_multipart || is_encoded;
}

void add_credentials(Array& variables, StringView authorization) {
  StringView scheme = take_field(authorization, ' ');
  if (equals_ignoring_case(scheme, "Digest")) variables.set("PHP_AUTH_DIGEST", authorization);
  if (!equals_ignoring_case(scheme, "Basic")) return;
  Value decoded = ext::base64_decode(authorization, false).take();
  StringView password = decoded.is_string() ? decoded.as_string().c_str() : "";
  if (!password.contains(':')) return;
  variables.set("PHP_AUTH_USER", take_field(password, ':'));
  if (!password.empty()) variables.set("PHP_AUTH_PW", password);
}

Array words_of_query(StringView query) {
  Array words;
  bool ends_in_separator = query.ends_with('+');
  while (!query.empty()) words.append(take_field(query, '+'));
  if (ends_in_separator) words.append("");
  return words;
}

Array server_variables() {
  if (!host::is_wanted('s')) return {};
  const Exchange& exchange = *input->exchange;
  Array variables = exchange.is_fastcgi() ? host::environment() : Array();
  if (variables.empty())
    for (const auto& [name, value] : exchange.variables()) variables.set(StringView(name), StringView(value));
  variables.set("PHP_SELF", String::concat(exchange.get("SCRIPT_NAME"), exchange.get("PATH_INFO")));
  add_credentials(variables, exchange.get("HTTP_AUTHORIZATION"));
  variables.set("REQUEST_TIME_FLOAT", host::request_time());
  variables.set("REQUEST_TIME", host::request_seconds());
  if (ini::Setting::named("register_argc_argv").flag()) {
    Array arguments =
        input->arguments.empty() ? words_of_query(exchange.get("QUERY_STRING")) : input->arguments;
    variables.set("argv", arguments);
    variables.set("argc", arguments.size());
  }
  return variables;
}

// Nests no deeper than max_input_nesting_level.
void merge(Array& into, const Array& from) {
  for (auto [key, value] : from) {
    Value* earlier = value.is_array() ? into.find_place(key) : nullptr;
    if (earlier && earlier->is_array()) {
      merge(earlier->as_array(), value.as_array());
    } else {
      into.set(key, value);
    }
  }
}

Array request_variables() {
  const ini::Setting& order = ini::Setting::named("request_order");
  String letters = to_lower((order.has_value() ? order : ini::variables_order).text());
  Array variables;
  for (size_t i = 0; i < letters.size(); ++i) {
    if (letters.view().find(letters[i]) != i) continue;
    if (letters[i] == 'g') merge(variables, input->query);
    if (letters[i] == 'p') merge(variables, input->form);
    if (letters[i] == 'c') merge(variables, input->cookies);
  }
  return variables;
}

}  // namespace

Array credentials_of(const Exchange& exchange) {
  Array variables;
  add_credentials(variables, exchange.get("HTTP_AUTHORIZATION"));
  return variables;
}

void define_superglobals(Exchange& exchange, const Array& arguments) {
  *input = {&exchange, arguments};
  host::define_lazy_superglobals({server_variables, request_variables});
  Array files;
  if (host::is_wanted('g')) input->query = read_query(exchange.get("QUERY_STRING"));

  if (host::is_wanted('c')) input->cookies = read_cookies(exchange.get("HTTP_COOKIE"));
  globals().place("_GET") = input->query;
  // Reading a form may look for the session's cookie.
  globals().place("_POST") = Array();
  globals().place("_COOKIE") = input->cookies;
  if (exchange.get("REQUEST_METHOD") == "POST" && ini::Setting::named("enable_post_data_reading").flag())
    read_form(exchange, input->form, files, host::is_wanted('p'));
  read_request_form = [](Array& fields, Array& uploads) {
    return read_form(*input->exchange, fields, uploads, true);
  };
  globals().place("_POST") = input->form;
  globals().place("_FILES") = files;
  if (arguments.empty() || !ini::Setting::named("register_argc_argv").flag()) return;
  globals().place("argv") = arguments;
  globals().place("argc") = arguments.size();
}

}  // namespace phorc::web
