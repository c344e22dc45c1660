#include "runtime/error/system_log.h"

#include <syslog.h>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/output/output.h"
#include "runtime/request/request_local.h"

namespace phorc {
namespace {

std::optional<int> facility_named(StringView name) {
  static constexpr std::pair<StringView, int> kFacilities[] = {
      {"auth", LOG_AUTH},     {"security", LOG_AUTH}, {"authpriv", LOG_AUTHPRIV}, {"cron", LOG_CRON},
      {"daemon", LOG_DAEMON}, {"ftp", LOG_FTP},       {"kern", LOG_KERN},         {"lpr", LOG_LPR},
      {"mail", LOG_MAIL},     {"news", LOG_NEWS},     {"syslog", LOG_SYSLOG},     {"user", LOG_USER},
      {"uucp", LOG_UUCP},     {"local0", LOG_LOCAL0}, {"local1", LOG_LOCAL1},     {"local2", LOG_LOCAL2},
      {"local3", LOG_LOCAL3}, {"local4", LOG_LOCAL4}, {"local5", LOG_LOCAL5},     {"local6", LOG_LOCAL6},
      {"local7", LOG_LOCAL7}};
  if (name.starts_with("LOG_")) name.remove_prefix(4);
  for (auto [known, number] : kFacilities) {
    if (equals_ignoring_case(name, known)) return number;
  }
  return std::nullopt;
}

bool check_facility(StringView name, ini::Stage) {
  return facility_named(name).has_value();
}

bool check_filter(StringView name, ini::Stage) {
  return name == "all" || name == "no-ctrl" || name == "ascii" || name == "raw";
}

ini::Setting default_facility("Core", "syslog.facility", "LOG_USER", ini::kSystem, check_facility);
ini::Setting filter("Core", "syslog.filter", "no-ctrl", ini::kAll, check_filter);
ini::Setting default_prefix("Core", "syslog.ident", "php", ini::kSystem);

struct Connection {
  // The C library keeps a pointer to it.
  std::optional<String> prefix;

  Connection() = default;
  Connection(const Connection&) = delete;
  ~Connection() { closelog(); }
};
RequestLocal<Connection> connection;

bool needs_escape(uint8_t byte) {
  if (byte >= 0x80) return filter.text() == "ascii";
  return byte == 0 || byte == 0x7F || (byte < ' ' && filter.text() != "all");
}

void write_entry(int priority, const String& text) {
  syslog(priority, "%s", text.c_str());
}

}  // namespace

void open_system_log(const String& prefix, int flags, int facility) {
  openlog(prefix.c_str(), flags, facility);
  connection->prefix = prefix;
}

void close_system_log() {
  closelog();
  connection->prefix.reset();
}

void write_system_log(int priority, StringView message) {
  if (!connection->prefix)
    open_system_log(default_prefix.text(), 0, facility_named(default_facility.text()).value_or(LOG_USER));
  flush_output();
  if (filter.text() == "raw") return write_entry(priority, message);
  StringBuilder line;
  for (char byte : message) {
    if (byte == '\n') {
      write_entry(priority, line.take());
    } else {
      line << (needs_escape(byte) ? format("\\x{:02x}", uint8_t(byte)) : String::of_byte(byte));
    }
  }
  write_entry(priority, line.take());
}

}  // namespace phorc
