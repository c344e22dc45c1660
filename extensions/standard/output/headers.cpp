#include "extensions/standard/output/headers.stub.h"

#include <cctype>
#include <cstdlib>
#include <ctime>

#include "extensions/standard/empty_argument.h"
#include "parser/language_level.h"
#include "runtime/ini/core.h"
#include "runtime/server/response.h"

namespace phorc::ext {
namespace {

bool may_change_headers() {
  if (!response->is_sent) return true;
  const SourceLocation& start = response->output_start;
  if (start.file.empty()) {
    warning("Cannot modify header information - headers already sent");
  } else {
    warning("Cannot modify header information - headers already sent by (output started at {}:{})",
            start.file.view(), start.line);
  }
  return false;
}

StringView without_trailing_space(StringView text) {
  while (!text.empty() && std::isspace(uint8_t(text.back()))) text.remove_suffix(1);
  return text;
}

void set_status(Int status) {
  if (std::exchange(response->status, status) != status) response->status_line = String();
}

void remove_header(StringView name) {
  std::erase_if(response->headers, [&](const String& line) {
    return equals_ignoring_case(line.view().substr(0, line.view().find(':')), name);
  });
}

// Some headers imply a status or a charset.
String apply_implications(StringView line, StringView name) {
  StringView value = line.substr(std::min(line.find_first_not_of(' ', name.size() + 1), line.size()));
  Int status = response->status;
  if (equals_ignoring_case(name, "Location") && status != 201 && (status < 300 || status > 399))
    set_status(302);
  if (equals_ignoring_case(name, "WWW-Authenticate")) set_status(401);
  StringView charset = ini::default_charset.text();
  if (!equals_ignoring_case(name, "Content-Type")) return line;
  response->needs_content_type = false;
  bool lacks_charset = value.starts_with("text/") && !value.contains("charset=") && !charset.empty();
  return lacks_charset ? format("Content-type: {};charset={}", value, charset) : String(line);
}

bool add_header(StringView line, bool replace, Int status) {
  if (!may_change_headers() || line.empty()) return false;
  line = without_trailing_space(line);
  if (size_t bad = line.find_first_of(StringView("\r\n\0", 3)); bad != StringView::npos) {
    warning(line[bad] ? "Header may not contain more than a single header, new line detected"
                      : "Header may not contain NUL bytes");
    return false;
  }
  if (equals_ignoring_case(line.substr(0, 5), "HTTP/")) {
    size_t space = line.find(' ');
    set_status(status ? status : space == StringView::npos ? 200 : std::strtol(&line[space], nullptr, 10));
    response->status_line = line;
    return true;
  }
  StringView name = line.substr(0, line.find(':'));
  bool has_name = name.size() < line.size();
  String complete = has_name ? apply_implications(line, name) : String(line);
  if (status) set_status(status);
  if (replace && has_name) remove_header(name);
  response->headers.push_back(complete);
  return true;
}

struct Cookie {
  String name;
  String value;
  Int expires = 0;
  String path;
  String domain;
  bool is_secure = false;
  bool is_http_only = false;
  String same_site;
  bool is_partitioned = false;
};

Status read_options(Cookie& cookie, const Array& options, StringView function) {
  if (passed_argument_count() != 3) {
    return throw_exception(
        "ArgumentCountError",
        "{}(): Expects exactly 3 arguments when argument #3 ($expires_or_options) is an array", function);
  }
  for (auto [key, value] : options) {
    if (key.is_int()) return value_error("{}(): option array cannot have numeric keys", function);
    String name = to_lower(key.as_string());
    if (name == "expires") {
      cookie.expires = to_int(value);
    } else if (name == "secure" || name == "httponly") {
      (name == "secure" ? cookie.is_secure : cookie.is_http_only) = to_bool(value);
    } else if (name == "partitioned" && since_85()) {
      cookie.is_partitioned = to_bool(value);
    } else if (name == "path" || name == "domain" || name == "samesite") {
      (name == "path"     ? cookie.path
       : name == "domain" ? cookie.domain
                          : cookie.same_site) = TRY(to_string(value));
    } else {
      return value_error("{}(): option \"{}\" is invalid", function, key.as_string().view());
    }
  }
  return {};
}

Status check_cookie(const Cookie& cookie, bool is_raw, StringView function) {
  constexpr StringView kListed = R"(",", ";", " ", "\t", "\r", "\n", "\013", or "\014")";
  constexpr Int kYear10000 = 253'402'300'800;
  auto has_separator = [](StringView text) {
    return text.find_first_of(",; \t\r\n\013\014") != StringView::npos;
  };
  if (cookie.name.empty()) return refuse_empty(1);
  if (has_separator(cookie.name) || cookie.name.view().contains('=')) {
    return argument_error(1, "cannot contain \"=\", {}", kListed);
  }
  if (is_raw && has_separator(cookie.value)) return argument_error(2, "cannot contain {}", kListed);
  if (has_separator(cookie.path))
    return value_error("{}(): \"path\" option cannot contain {}", function, kListed);
  if (has_separator(cookie.domain))
    return value_error("{}(): \"domain\" option cannot contain {}", function, kListed);
  if (cookie.is_partitioned && !cookie.is_secure)
    return value_error(R"({}(): "partitioned" option cannot be used without "secure" option)", function);
  if (cookie.expires >= kYear10000) {
    return value_error("{}(): \"expires\" option cannot have a year greater than 9999", function);
  }
  return {};
}

void append_encoded(StringBuilder& out, StringView text) {
  for (char c : text) {
    bool is_plain =
        is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') || StringView("-._~").contains(c);
    out << (is_plain ? String::of_byte(c) : format("%{:02X}", uint8_t(c)));
  }
}

void append_expiry(StringBuilder& out, time_t expires) {
  tm parts{};
  gmtime_r(&expires, &parts);
  out << format("; expires={}, {:02} {} {} {:02}:{:02}:{:02} GMT; Max-Age={}",
                StringView("SunMonTueWedThuFriSat").substr(size_t(parts.tm_wday) * 3, 3), parts.tm_mday,
                StringView("JanFebMarAprMayJunJulAugSepOctNovDec").substr(size_t(parts.tm_mon) * 3, 3),
                parts.tm_year + 1900, parts.tm_hour, parts.tm_min, parts.tm_sec,
                std::max<time_t>(expires - std::time(nullptr), 0));
}

Result<bool> send_cookie(Cookie cookie, const Value& expires_or_options, bool is_raw) {
  StringView function = is_raw ? "setrawcookie" : "setcookie";
  if (expires_or_options.is_int()) cookie.expires = expires_or_options.as_int();
  if (expires_or_options.is_array()) TRY(read_options(cookie, expires_or_options.as_array(), function));
  TRY(check_cookie(cookie, is_raw, function));
  if (cookie.value.empty()) {
    cookie.value = "deleted";
    cookie.expires = 1;
  }
  StringBuilder line;
  line << "Set-Cookie: " << cookie.name << '=' << (is_raw ? cookie.value.view() : "");
  if (!is_raw) append_encoded(line, cookie.value);
  if (cookie.expires > 0) append_expiry(line, cookie.expires);
  if (!cookie.path.empty()) line << "; path=" << cookie.path;
  if (!cookie.domain.empty()) line << "; domain=" << cookie.domain;
  if (cookie.is_secure) line << "; secure";
  if (cookie.is_http_only) line << "; HttpOnly";
  if (!cookie.same_site.empty()) line << "; SameSite=" << cookie.same_site;
  if (cookie.is_partitioned) line << "; Partitioned";
  return add_header(line.view(), false, 0);
}

}  // namespace

Status header(const String& header, bool replace, Int response_code) {
  add_header(header, replace, response_code);
  return {};
}

Status header_remove(const Value& name) {
  if (!may_change_headers()) return {};
  if (name.is_null()) {
    response->headers.clear();
  } else if (name.as_string().view().contains(':')) {
    warning("Header to delete may not contain colon.");
  } else {
    remove_header(without_trailing_space(name.as_string()));
  }
  return {};
}

Result<bool> header_register_callback(const Callable& callback) {
  if (!response->is_sent) response->callback = callback;
  return true;
}

Result<bool> headers_sent(Reference& filename, Reference& line) {
  TRY(assign(line, response->output_start.line));
  TRY(assign(filename, response->output_start.file));
  return response->is_sent;
}

Result<Array> headers_list() {
  Array lines;
  for (const String& line : response->headers) lines.append(line);
  return lines;
}

Result<Value> http_response_code(Int response_code) {
  Int earlier = response->status;
  if (response_code) response->status = response_code;
  return earlier ? Value(earlier) : Value(response_code != 0);
}

Result<bool> setcookie(const String& name, const String& value, const Value& expires_or_options,
                       const String& path, const String& domain, bool secure, bool httponly) {
  return send_cookie({name, value, 0, path, domain, secure, httponly, {}}, expires_or_options, false);
}

Result<bool> setrawcookie(const String& name, const String& value, const Value& expires_or_options,
                          const String& path, const String& domain, bool secure, bool httponly) {
  return send_cookie({name, value, 0, path, domain, secure, httponly, {}}, expires_or_options, true);
}

Result<Int> connection_aborted() {
  return Int(response->is_aborted);
}

Result<Int> connection_status() {
  return Int(response->is_aborted);
}

Result<Int> ignore_user_abort(std::optional<bool> enable) {
  Int earlier = ini::ignore_user_abort.flag();
  if (enable) ini::ignore_user_abort.change(*enable ? "1" : "0");
  return earlier;
}

}  // namespace phorc::ext
