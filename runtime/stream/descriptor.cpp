#include "runtime/stream/descriptor.h"

#include <fcntl.h>
#include <linux/openat2.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>

namespace phorc {

bool write_all(int descriptor, StringView bytes) {
  while (!bytes.empty()) {
    ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd wanted{descriptor, POLLOUT, 0};
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

std::optional<String> read_all(int descriptor) {
  struct stat status{};
  if (fstat(descriptor, &status) != 0) return std::nullopt;
  bool has_size = S_ISREG(status.st_mode) && status.st_size > 0;
  String text = String::uninitialized(has_size ? status.st_size : 4096);
  size_t size = 0;
  while (size < text.size()) {
    ssize_t count = read(descriptor, text.mutable_data() + size, text.size() - size);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) return std::nullopt;
    if (count > 0) size += count;
    if (size == text.size() && !has_size) text.resize(size * 2);
  }
  text.resize(size);
  return text;
}

std::optional<String> read_regular_file(const String& path) {
  int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return std::nullopt;
  std::optional<String> text = read_all(descriptor);
  int error = errno;
  close(descriptor);
  errno = error;
  return text;
}

std::optional<String> real_path(const String& path) {
  // Most paths have no link in them, which takes one question and not one for each folder.
  open_how how{.flags = O_PATH | O_CLOEXEC, .resolve = RESOLVE_NO_SYMLINKS};
  if (path[0] == '/') {
    if (auto file = int(syscall(SYS_openat2, AT_FDCWD, path.c_str(), &how, sizeof how)); file >= 0) {
      close(file);
      return absolute_path(path.c_str());
    }
  }
  char resolved[PATH_MAX];
  if (!realpath(path.c_str(), resolved)) return std::nullopt;
  return String(resolved);
}

std::optional<String> working_directory() {
  char path[PATH_MAX];
  if (!getcwd(path, sizeof(path))) return std::nullopt;
  return String(path);
}

String absolute_path(StringView path) {
  String result = path.starts_with('/') ? String() : working_directory().value_or(String());
  if (result == "/") result = String();
  while (!path.empty()) {
    StringView part = path.substr(0, path.find('/'));
    path.remove_prefix(std::min(part.size() + 1, path.size()));
    if (part == "..") {
      if (!result.empty()) result.resize(result.view().rfind('/'));
    } else if (!part.empty() && part != ".") {
      result.append("/");
      result.append(part);
    }
  }
  return result.empty() ? String("/") : result;
}

}  // namespace phorc
