#include "extensions/mbstring/mail.stub.h"

#include "extensions/mbstring/mime.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/mail/mail.stub.h"
#include "extensions/standard/mail/sendmail.h"

namespace phorc::ext {
namespace {

using namespace mb;

std::optional<StringView> find_header(StringView headers, StringView name) {
  std::optional<StringView> found;
  while (!headers.empty()) {
    StringView line = take_field(headers, '\n');
    if (!equals_ignoring_case(take_field(line, ':'), name)) continue;
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    found = take_field(line, '\r');
  }
  return found;
}

const Encoding& charset_in(StringView content_type) {
  take_field(content_type, ';');
  content_type.remove_prefix(std::min(content_type.find_first_not_of(' '), content_type.size()));
  if (!to_lower(take_field(content_type, '=')).view().starts_with("charset"))
    return *find_encoding(language().mail_charset);
  content_type.remove_prefix(std::min(content_type.find_first_not_of("\" "), content_type.size()));
  StringView name = content_type.substr(0, content_type.find_first_of("\" "));
  if (const Encoding* charset = find_encoding(name)) return *charset;
  builtin_warning("Unsupported charset \"{}\" - will be regarded as ascii", name);
  return kAscii;
}

const Encoding& transfer_named(StringView name) {
  const Encoding* transfer = find_encoding(name);
  if (transfer && (transfer->name == "BASE64" || transfer->name == "7bit" || transfer == &k8Bit))
    return *transfer;
  builtin_warning("Unsupported transfer encoding \"{}\" - will be regarded as 8bit", name);
  return k8Bit;
}

}  // namespace

Result<bool> mb_send_mail(const String& to, const String& subject, const String& message,
                          const Value& additional_headers, const Value& additional_params) {
  // Leaves room for the field's name and a mailing list's tag.
  constexpr Int kSubjectIndent = 27;
  String parameters = additional_params.is_null() ? String() : additional_params.as_string();
  TRY(check_path(1, to));
  TRY(check_path(2, subject));
  TRY(check_path(3, message));
  TRY(check_path(5, parameters));
  String given = TRY(mail_headers_argument(additional_headers));
  std::optional<StringView> type = find_header(given, "Content-Type");
  std::optional<StringView> transfer_name = find_header(given, "Content-Transfer-Encoding");
  const Encoding& charset = charset_in(type.value_or(""));
  const Encoding& transfer = transfer_named(transfer_name.value_or(language().body_transfer));

  StringView newline = ini::Setting::find("mail.mixed_lf_and_crlf")->flag() ? "\n" : "\r\n";
  StringBuilder headers;
  headers << given;
  auto next_line = [&]() -> StringBuilder& { return headers << (headers.size() ? newline : ""); };
  if (!find_header(given, "MIME-Version")) next_line() << "MIME-Version: 1.0";
  if (!type) next_line() << "Content-Type: text/plain; charset=" << charset.mime_name;
  if (!transfer_name) next_line() << "Content-Transfer-Encoding: " << transfer.name;

  String title =
      encode_header(subject, {charset, language().header_transfer == "BASE64", newline, kSubjectIndent});
  String body = convert(convert(message, internal_encoding(), charset), k8Bit, transfer);
  return mail(to, title, body, headers.take(), parameters);
}

}  // namespace phorc::ext
