#include "tools/fpm/log.h"

#include <fcntl.h>
#include <syslog.h>
#include <unistd.h>

#include "runtime/stream/descriptor.h"

namespace phorc::fpm {
namespace {

int descriptor = STDERR_FILENO;
Level least_level = Level::Notice;

}  // namespace

int open_log_file(const std::string& path) {
  // A socket or another user's pipe cannot be opened by name.
  if (path == "/dev/stderr" || path == "/proc/self/fd/2") return fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 3);
  if (path == "/dev/stdout" || path == "/proc/self/fd/1") return fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
  return open(path.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
}

bool open_log(const std::string& path, Level least, const std::string& syslog_name) {
  least_level = least;
  if (path.empty() || path == "/dev/stderr" || path == "/proc/self/fd/2") return true;
  int opened = path == "syslog" ? -1 : open_log_file(path);
  if (path == "syslog") {
    openlog(strdup(syslog_name.c_str()), LOG_PID, LOG_DAEMON);
  } else if (opened < 0) {
    return false;
  }
  if (descriptor > STDERR_FILENO) close(descriptor);
  descriptor = opened;
  return true;
}

int log_descriptor() {
  return descriptor;
}

void keep_log_apart() {
  echoes_errors = false;
  if (descriptor == STDERR_FILENO) descriptor = open_log_file("/dev/stderr");
}

std::string time_text(time_t time, const char* pattern) {
  tm parts{};
  char text[128];
  return {text, strftime(text, sizeof(text), pattern, localtime_r(&time, &parts))};
}

void write_log(Level level, std::string_view message) {
  if (level < least_level) return;
  constexpr const char* kNames[] = {"DEBUG", "NOTICE", "WARNING", "ERROR", "ALERT"};
  constexpr int kPriorities[] = {LOG_DEBUG, LOG_NOTICE, LOG_WARNING, LOG_ERR, LOG_ALERT};
  std::string line =
      fmt::format("[{}] {}: {}\n", time_text(time(nullptr), "%d-%b-%Y %T"), kNames[int(level)], message);
  if (descriptor < 0) {
    syslog(kPriorities[int(level)], "[%s] %.*s", kNames[int(level)], int(message.size()), message.data());
  } else {
    write_all(descriptor, line);
  }
  if (echoes_errors && level >= Level::Error && descriptor != STDERR_FILENO) write_all(STDERR_FILENO, line);
}

}  // namespace phorc::fpm
