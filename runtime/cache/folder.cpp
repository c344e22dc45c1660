#include "runtime/cache/folder.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <ctime>

#include "runtime/cache/upkeep.h"
#include "runtime/ini/setting.h"
#include "runtime/stream/descriptor.h"

namespace phorc::cache {
namespace {

ini::Setting chosen_folder("phorc", "phorc.cache_dir", nullptr, ini::kSystem);
ini::Setting chosen_size("phorc", "phorc.cache_size", "512M", ini::kSystem);

// A full or read-only folder is left alone for this many seconds.
constexpr time_t kPauseAfterFailure = 60;
time_t failed_at = 0;

bool is_private(const struct stat& status) {
  static const uid_t user = geteuid();
  return (status.st_uid == user || status.st_uid == 0) && !(status.st_mode & (S_IWGRP | S_IWOTH));
}

std::string folder_from_environment() {
  const char* base = std::getenv("XDG_CACHE_HOME");
  if (base && base[0] == '/') return std::string(base) + "/phorc";
  const char* home = std::getenv("HOME");
  return home && home[0] == '/' ? std::string(home) + "/.cache/phorc" : "";
}

std::string choose_folder() {
  std::string path = chosen_folder.has_value() ? chosen_folder.c_str() : default_folder();
  if (path.empty()) return path;
  if (path[0] != '/') path = absolute_path(path).view();
  struct stat status{};
  if (stat(path.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) || is_private(status)) return path;
  write_all(STDERR_FILENO,
            fmt::format("phorc: running without the cache: other users can write to {}\n", path));
  return "";
}

// Under sudo, root must not leave a folder of its own in the user's home.
bool make_folder(const std::string& path) {
  struct stat status{};
  if (stat(path.empty() ? "/" : path.c_str(), &status) == 0)
    return geteuid() != 0 || status.st_uid == 0 || chosen_folder.has_value();
  return errno == ENOENT && make_folder(path.substr(0, path.rfind('/'))) &&
         (mkdir(path.c_str(), 0700) == 0 || errno == EEXIST);
}

bool write_through(const std::string& temporary, const std::string& path, std::string_view bytes) {
  auto create = [&] { return open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600); };
  int file = create();
  if (file < 0 && errno == ENOENT && make_folder(folder())) file = create();
  if (file < 0) return false;
  bool is_written = write_all(file, bytes);
  if (close(file) == 0 && is_written && rename(temporary.c_str(), path.c_str()) == 0) return true;
  unlink(temporary.c_str());
  return false;
}

}  // namespace

std::string& default_folder() {
  static auto& path = *new std::string(folder_from_environment());
  return path;
}

const std::string& folder() {
  static const auto& path = *new std::string(choose_folder());
  return path;
}

uint64_t size_limit() {
  static const uint64_t limit = std::max<Int>(ini::parse_quantity(chosen_size.text()).value, 0);
  return limit;
}

std::string path_of(const Digest& key, std::string_view suffix) {
  return fmt::format("{}/{:016x}{:016x}{}", folder(), key.high, key.low, suffix);
}

int open_entry(const std::string& path, int flags, struct stat& status) {
  int file = open(path.c_str(), flags | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
  if (file < 0 || (fstat(file, &status) == 0 && S_ISREG(status.st_mode) && is_private(status))) return file;
  close(file);
  return -1;
}

bool may_write(size_t size) {
  // Writing past this limit would end the process.
  rlimit file_size{};
  getrlimit(RLIMIT_FSIZE, &file_size);
  return size <= std::min<uint64_t>(size_limit() / 2, file_size.rlim_cur) &&
         std::time(nullptr) - failed_at >= kPauseAfterFailure;
}

bool replace_entry(const std::string& path, std::string_view bytes) {
  if (!may_write(bytes.size())) return false;
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  Digest unique{uint64_t(now.tv_sec) << 32 | uint64_t(now.tv_nsec), uint64_t(getpid())};
  if (!write_through(path_of(unique, kTemporarySuffix), path, bytes)) {
    failed_at = now.tv_sec;
    return false;
  }
  count_growth(bytes.size());
  return true;
}

}  // namespace phorc::cache
