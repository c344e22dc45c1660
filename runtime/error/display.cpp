#include <fcntl.h>
#include <syslog.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>

#include "runtime/error/backtrace.h"
#include "runtime/error/fatal_trace.h"
#include "runtime/error/handlers.h"
#include "runtime/error/system_log.h"
#include "runtime/ini/core.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/server/response.h"
#include "runtime/server/server.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc {
namespace {

bool check_log_path(StringView path, ini::Stage stage) {
  return stage != ini::Stage::Run || path.empty() || path == "syslog" || check_open_basedir(path);
}

ini::Setting display_errors("Core", "display_errors", "1");
ini::Setting display_startup_errors("Core", "display_startup_errors", "1");
ini::Setting log_errors("Core", "log_errors", "0");
ini::Setting error_log("Core", "error_log", nullptr, ini::kAll, check_log_path);
ini::Setting error_log_mode("Core", "error_log_mode", "0644");
ini::Setting error_prepend_string("Core", "error_prepend_string", nullptr);
ini::Setting error_append_string("Core", "error_append_string", nullptr);
ini::Setting ignore_repeated_errors("Core", "ignore_repeated_errors", "0");
ini::Setting ignore_repeated_source("Core", "ignore_repeated_source", "0");
ini::Setting xmlrpc_errors("Core", "xmlrpc_errors", "0", ini::kSystem);
ini::Setting xmlrpc_error_number("Core", "xmlrpc_error_number", "0");

ini::Setting docref_root("Core", "docref_root", "");
ini::Setting docref_ext("Core", "docref_ext", "");

RequestLocal<ErrorRecord> last_shown;

StringView level_name(int level) {
  if (level == kRecoverableError) return "Recoverable fatal error";
  if (level == kParse) return "Parse error";
  if (level & kFatalErrors) return "Fatal error";
  if (level & (kWarning | kCoreWarning | kCompileWarning | kUserWarning)) return "Warning";
  if (level & (kNotice | kUserNotice)) return "Notice";
  if (level & (kDeprecated | kUserDeprecated)) return "Deprecated";
  return level == kStrict ? "Strict Standards" : "Unknown error";
}

String escape_markup(StringView text) {
  StringBuilder out;
  for (char c : text) {
    switch (c) {
      case '&': out << "&amp;"; break;
      case '<': out << "&lt;"; break;
      case '>': out << "&gt;"; break;
      case '"': out << "&quot;"; break;
      default: out << c;
    }
  }
  return out.take();
}

bool is_repeated(const ErrorRecord& error) {
  if (!ignore_repeated_errors.flag()) return false;
  ErrorRecord last = std::exchange(*last_shown, error);
  if (last.message.view() != error.message.view()) return false;
  return ignore_repeated_source.flag() || (last.location.line == error.location.line &&
                                           last.location.file.view() == error.location.file.view());
}

// With a link to the manual after the builtin's name and subject.
String message_markup(StringView message, StringView manual_page) {
  size_t end = message.find("): ");
  if (manual_page.empty() || docref_root.text().empty() || end == StringView::npos)
    return escape_markup(message);
  return format("{0} [<a href='{1}{2}{3}'>{2}{3}</a>]{4}", escape_markup(message.substr(0, end + 1)),
                docref_root.text(), manual_page, docref_ext.text(), escape_markup(message.substr(end + 1)));
}

bool displays_on_stderr() {
  return equals_ignoring_case(display_errors.text(), "stderr") || display_errors.text() == "2";
}

bool displays_errors() {
  return displays_on_stderr() || display_errors.flag() ||
         equals_ignoring_case(display_errors.text(), "stdout");
}

void show(StringView kind, StringView message, StringView manual_page, StringView file, Int line,
          StringView trace) {
  if (!displays_errors() || (request_status.is_starting && !display_startup_errors.flag())) return;
  StringView before = error_prepend_string.text();
  StringView after = error_append_string.text();
  if (xmlrpc_errors.flag()) {
    echo(format(
        "<?xml version=\"1.0\"?><methodResponse><fault><value><struct><member><name>faultCode</name>"
        "<value><int>{}</int></value></member><member><name>faultString</name><value><string>{}:{} in {} "
        "on line {}</string></value></member></struct></value></fault></methodResponse>",
        xmlrpc_error_number.number(), kind, escape_markup(message).view(), file, line));
  } else if (ini::html_errors.flag()) {
    echo(format("{}<br />\n<b>{}</b>:  {} in <b>{}</b> on line <b>{}</b>{}<br />\n{}", before, kind,
                message_markup(message, manual_page), escape_markup(file).view(), line, escape_markup(trace),
                after));
  } else if (displays_on_stderr()) {
    flush_output();
    write_all(STDERR_FILENO, format("{}: {} in {} on line {}{}\n", kind, message, file, line, trace));
  } else {
    echo(format("{}\n{}: {} in {} on line {}{}\n{}", before, kind, message, file, line, trace, after));
  }
}

bool append_to_log_file(StringView line) {
  auto mode = mode_t(std::strtol(error_log_mode.c_str(), nullptr, 8) & 0777);
  int file = open(error_log.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, mode);
  if (file < 0) return false;
  time_t now = time(nullptr);
  tm parts{};
  char stamp[32];
  strftime(stamp, sizeof(stamp), "%d-%b-%Y %H:%M:%S", gmtime_r(&now, &parts));
  write_all(file, format("[{} UTC] {}\n", stamp, line));
  close(file);
  return true;
}

}  // namespace

void display_error(const ErrorRecord& error) {
  if (is_repeated(error)) return;
  StringView kind = level_name(error.level);
  StringView file = error.location.file.empty() ? "Unknown" : error.location.file.view();
  StringView message = error.message;
  String trace;
  if (error.level & kFatalErrors && fatal_trace.exists() && fatal_trace->is_array())
    trace = format("\nStack trace:\n{}", format_backtrace(fatal_trace->as_array(), true));
  if (log_errors.flag())
    log_error_line(format("PHP {}:  {} in {} on line {}{}", kind, error.message.c_str(), file,
                          error.location.line, trace));
  show(kind, message, error.manual_page, file, error.location.line, trace);
}

void show_failure_in_status() {
  if (displays_errors() || response->is_sent || response->status != 200) return;
  response->status = 500;
  response->status_line = "HTTP/1.0 500 Internal Server Error";
}

void log_error_line(StringView line) {
  flush_output();
  if (error_log.text() == "syslog") return write_system_log(LOG_NOTICE, line);
  if (error_log.text().empty() || !append_to_log_file(line)) server->log(line);
}

}  // namespace phorc
