#include "extensions/standard/mail/sendmail.h"

#include <sys/wait.h>
#include <sysexits.h>
#include <syslog.h>

#include <cstdio>

#include "extensions/standard/string/bytes.h"
#include "extensions/standard/system/script_file.stub.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/system_log.h"
#include "runtime/ini/setting.h"
#include "runtime/output/output.h"

#include "runtime/stream/wrapper.h"

namespace phorc {
namespace {

const ini::Setting& setting(StringView name) {
  return *ini::Setting::find(name);
}

// A line break that is followed by a blank continues the header, and stays.
String header_value(StringView text) {
  while (!text.empty() && ascii::is_space(text.back())) text.remove_suffix(1);
  StringBuilder out;
  while (!text.empty()) {
    bool is_fold = text.starts_with("\r\n ") || text.starts_with("\r\n\t");
    size_t size = is_fold ? text.find_first_not_of(" \t", 2) : 1;
    bool is_control = uint8_t(text[0]) < ' ' || text[0] == 0x7F;
    out << (is_control && !is_fold ? " " : text.substr(0, size));
    text.remove_prefix(std::min(size, text.size()));
  }
  return out.take();
}

// An empty line would start the body.
bool has_malformed_newline(StringView headers) {
  if (headers.empty()) return false;
  if (headers[0] <= ' ' || headers[0] == 0x7F || headers[0] == ':') return true;
  for (size_t end = 0; (end = headers.find_first_of("\r\n", end)) != kNotFound;) {
    end += headers.substr(end).starts_with("\r\n") ? 2 : 1;
    if (end == headers.size() || headers[end] == '\r' || headers[end] == '\n') return true;
  }
  return false;
}

void log_mail(StringView recipient, StringView headers, StringView subject) {
  String path = setting("mail.log").text();
  if (path.empty()) return;
  SourceLocation caller = current_location();
  String line = format("mail() on [{}:{}]: To: {} -- Headers: {} -- Subject: {}", caller.file, caller.line,
                       recipient, headers, subject);
  std::ranges::replace_if(
      std::span(line.mutable_data(), line.size()), [](char c) { return c == '\r' || c == '\n'; }, ' ');
  if (path == "syslog") return write_system_log(LOG_NOTICE, line);
  Result<Value> now = call({.function = find_builtin_function("date")}, {"d-M-Y H:i:s e"});
  Value file = now.failed() ? Value() : open_stream(path, "a");
  if (!file.is_null()) as_stream(file).write(format("[{}] {}\n", now->as_string(), line));
}

String origin_header() {
  String file = current_location().file;
  return format("X-PHP-Originating-Script: {}:{}", ext::getmyuid()->as_int(),
                file.view().substr(file.view().rfind('/') + 1));
}

bool pipe_to(const String& command, StringView text) {
  flush_output();
  FILE* pipe = popen(command.c_str(), "w");
  if (!pipe) {
    builtin_warning("Could not execute mail delivery program '{}'", command);
    return false;
  }
  std::fwrite(text.data(), 1, text.size(), pipe);
  int status = pclose(pipe);
  // A temporary failure leaves the mail in the queue.
  return WIFEXITED(status) && (WEXITSTATUS(status) == EX_OK || WEXITSTATUS(status) == EX_TEMPFAIL);
}

}  // namespace

bool send_mail(const Mail& mail) {
  String recipient = header_value(mail.recipient);
  String subject = header_value(mail.subject);
  log_mail(recipient, mail.headers, subject);
  if (has_exception()) return false;
  if (has_malformed_newline(mail.headers)) {
    builtin_warning("Multiple or malformed newlines found in additional_header");
    return false;
  }
  StringView newline = setting("mail.mixed_lf_and_crlf").flag() ? "\n" : "\r\n";
  StringBuilder text;
  text << "To: " << recipient << newline << "Subject: " << subject << newline;
  if (setting("mail.add_x_header").flag()) text << origin_header() << newline;
  if (!mail.headers.empty()) text << mail.headers << newline;
  text << newline << mail.message << newline;
  return pipe_to(format("{} {}", setting("sendmail_path").text(), mail.parameters), text.view());
}

}  // namespace phorc
