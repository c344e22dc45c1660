#include "extensions/standard/mail/mail.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/mail/sendmail.h"
#include "extensions/standard/process/commands.stub.h"
#include "runtime/ini/setting.h"

namespace phorc::ext {
namespace {

// RFC 2822 allows one of each.
constexpr StringView kSingleHeaders[] = {"orig-date", "from",       "sender",     "reply-to",   "cc",
                                         "bcc",       "message-id", "references", "in-reply-to"};

// Empty if there is none. A line break must be a fold.
StringView forbidden_part(StringView value) {
  for (size_t i = 0; i < value.size(); ++i) {
    StringView rest = value.substr(i);
    if (rest.starts_with("\r\n ") || rest.starts_with("\r\n\t")) {
      ++i;
    } else if (rest.starts_with("\r\n")) {
      return "CRLF characters that are used as a line separator and are";
    } else if (rest[0] == '\r') {
      return "CR character that is";
    } else if (rest[0] == '\0') {
      return "NULL character that is";
    } else if (rest[0] == '\n' && !rest.starts_with("\n ") && !rest.starts_with("\n\t")) {
      return "LF character that is";
    }
  }
  return "";
}

Status add_header(StringBuilder& out, const String& name, StringView value) {
  if (std::ranges::any_of(name, [](char c) { return c <= ' ' || c == 0x7F || c == ':'; }))
    return value_error("Header name \"{}\" contains invalid characters", name.c_str());
  if (StringView part = forbidden_part(value); !part.empty())
    return value_error("Header \"{}\" contains {} not allowed in the header", name, part);
  out << (out.size() ? "\r\n" : "") << name << ": " << value;
  return {};
}

Status add_headers(StringBuilder& out, const String& name, const Value& values) {
  String lower = to_lower(name);
  if (lower == "to" || lower == "subject")
    return value_error("The additional headers cannot contain the \"{}\" header",
                       lower == "to" ? "To" : "Subject");
  if (values.is_string()) return add_header(out, name, values.as_string());
  if (!values.is_array())
    return type_error("Header \"{}\" must be of type array|string, {} given", name, basic_type_name(values));
  if (std::ranges::count(kSingleHeaders, lower.view()))
    return type_error("Header \"{}\" must be of type string, array given", lower);
  for (auto [key, value] : values.as_array()) {
    if (key.is_string())
      return type_error(R"(Header "{}" must only contain numeric keys, "{}" found)", name, key.as_string());
    if (!value.is_string()) {
      return type_error("Header \"{}\" must only contain values of type string, {} found", name,
                        basic_type_name(value));
    }
    TRY(add_header(out, name, value.as_string()));
  }
  return {};
}

}  // namespace

Result<String> mail_headers_argument(const Value& headers) {
  if (headers.is_string()) {
    StringView text = headers.as_string();
    TRY(check_path(4, text));
    return text.substr(0, text.find_last_not_of(" \t\r\n\v") + 1);
  }
  StringBuilder out;
  for (auto [name, values] : headers.as_array()) {
    if (name.is_int()) return type_error("Header name cannot be numeric, {} given", name.as_int());
    TRY(add_headers(out, name.as_string(), values));
  }
  return out.take();
}

Result<bool> mail(const String& to, const String& subject, const String& message,
                  const Value& additional_headers, const String& additional_params) {
  TRY(check_path(1, to));
  TRY(check_path(2, subject));
  TRY(check_path(3, message));
  TRY(check_path(5, additional_params));
  String headers = TRY(mail_headers_argument(additional_headers));
  const ini::Setting& forced = *ini::Setting::find("mail.force_extra_parameters");
  String parameters = TRY(escapeshellcmd(forced.has_value() ? String(forced.c_str()) : additional_params));
  return send_mail({to, subject, message, headers, parameters});
}

}  // namespace phorc::ext
