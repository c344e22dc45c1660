#pragma once

#include <fmt/core.h>

#include <string>

// The server's own log, which the master and its workers share.
namespace phorc::fpm {

enum class Level : uint8_t { Debug, Notice, Warning, Error, Alert };

// Until this is called, lines go to standard error. "syslog" is the system's log. False if it cannot be
// opened.
bool open_log(const std::string& path, Level least, const std::string& syslog_name);
// Negative for syslog.
int log_descriptor();
// Lets the log go on when standard error is redirected.
void keep_log_apart();
// While set, errors also go to standard error.
inline bool echoes_errors = true;

void write_log(Level level, std::string_view message);
void log(Level level, std::string_view pattern, const auto&... values) {
  write_log(level, fmt::vformat(pattern, fmt::make_format_args(values...)));
}

// In local time, by strftime's pattern.
std::string time_text(time_t time, const char* pattern);
// For appending; negative on failure.
int open_log_file(const std::string& path);

}  // namespace phorc::fpm
