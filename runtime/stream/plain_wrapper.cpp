#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/sendfile.h>
#include <unistd.h>
#include <utime.h>

#include <cerrno>
#include <cstdio>

#include "runtime/error/exception.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
namespace {

class DirectoryStream final : public Stream {
 public:
  explicit DirectoryStream(DIR* directory) : directory_(directory) {
    mode = "r";
    is_directory = true;
  }

  StringView stream_type() const override { return "dir"; }
  std::optional<String> read_entry() override {
    const dirent* entry = readdir(directory_);
    reached_end_ = !entry;
    return entry ? std::optional(String(entry->d_name)) : std::nullopt;
  }

 private:
  ssize_t read_source(std::span<char>) override { return -1; }
  ssize_t write_source(StringView) override {
    builtin_diagnostic(kNotice, "Stream is not writable");
    return -1;
  }
  Int seek_source(Int, int) override {
    rewinddir(directory_);
    return 0;
  }
  void close_source() override { closedir(directory_); }

  DIR* directory_;
};

std::optional<int> open_flags(StringView mode) {
  constexpr int kCreation[] = {0, O_CREAT | O_TRUNC, O_CREAT | O_APPEND, O_CREAT | O_EXCL, O_CREAT};
  size_t kind = mode.empty() ? StringView::npos : StringView("rwaxc").find(mode[0]);
  if (kind == StringView::npos) return std::nullopt;
  int access = mode.contains('+') ? O_RDWR : kind == 0 ? O_RDONLY : O_WRONLY;
  return kCreation[kind] | access | (mode.contains('e') ? O_CLOEXEC : 0) |
         (mode.contains('n') ? O_NONBLOCK : 0);
}

// Takes a system call's result.
bool succeeds(int result, StringView subject = "") {
  clear_status_cache();
  if (result == 0) return true;
  StringView reason = std::strerror(errno);
  raise_from_builtin(kWarning, subject, "{}", fmt::make_format_args(reason));
  return false;
}

int move_across_devices(const String& from, const String& to) {
  int source = open(from.c_str(), O_RDONLY | O_CLOEXEC);
  if (source < 0) return -1;
  FileStatus status{};
  fstat(source, &status);
  errno = EXDEV;
  int target =
      S_ISREG(status.st_mode) ? open(to.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600) : -1;
  ssize_t count = target < 0 ? -1 : 1;
  while (count > 0) count = sendfile(target, source, nullptr, size_t{1} << 30);
  int error = errno;
  if (count == 0) {
    ignore(fchown(target, status.st_uid, status.st_gid));
    fchmod(target, status.st_mode);
  }
  close(source);
  if (target >= 0 && close(target) != 0) return -1;
  errno = error;
  return count == 0 ? unlink(from.c_str()) : -1;
}

bool touch(const String& path, const Array& times) {
  if (access(path.c_str(), F_OK) != 0) {
    int file = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0) {
      builtin_warning("Unable to create file {} because {}", path.view(), std::strerror(errno));
      return false;
    }
    close(file);
  }
  utimbuf chosen{times.get(1).as_int(), times.get(0).as_int()};
  clear_status_cache();
  if (utime(path.c_str(), times.empty() ? nullptr : &chosen) == 0) return true;
  builtin_warning("Utime failed: {}", std::strerror(errno));
  return false;
}

class PlainWrapper final : public Wrapper {
 public:
  StringView label() const override { return "plainfile"; }

  Value open(OpenRequest& request) override {
    std::optional<int> flags = open_flags(request.mode);
    if (!flags) {
      request.error = format("`{}' is not a valid mode for fopen", request.mode);
      return {};
    }
    int descriptor = check_open_basedir(request.path) ? ::open(request.path.c_str(), *flags, 0666) : -1;
    // PHP drops "missing/.." from a path before the system sees it.
    if (descriptor < 0 && errno == ENOENT && request.path.view().contains("/../")) {
      String plain = absolute_path(request.path);
      if (check_open_basedir(plain)) descriptor = ::open(plain.c_str(), *flags, 0666);
    }
    if (descriptor >= 0) return make_cell<FileStream>(descriptor, request.mode, FileStream::Origin::Path);
    request.error = std::strerror(errno);
    return {};
  }

  Value open_directory(OpenRequest& request) override {
    DIR* directory = check_open_basedir(request.path) ? opendir(request.path.c_str()) : nullptr;
    if (directory) return make_cell<DirectoryStream>(directory);
    request.error = std::strerror(errno);
    return {};
  }

  std::optional<FileStatus> status(const String& path, int flags) override {
    FileStatus status{};
    if (!check_open_basedir(path)) return std::nullopt;
    int result = (flags & kStatLink) ? lstat(path.c_str(), &status) : stat(path.c_str(), &status);
    return result == 0 ? std::optional(status) : std::nullopt;
  }

  bool unlink(const String& path, const Value&) override {
    return check_open_basedir(path) && succeeds(::unlink(path.c_str()), path);
  }

  bool can_rename() const override { return true; }

  bool rename(const String& from, const String& to, const Value&) override {
    if (!check_open_basedir(from) || !check_open_basedir(to)) return false;
    String subject = format("{},{}", from.view(), to.view());
    int result = ::rename(from.c_str(), to.c_str());
    return succeeds(result != 0 && errno == EXDEV ? move_across_devices(from, to) : result, subject);
  }

  bool make_directory(const String& path, Int mode, bool recursive, const Value&) override {
    if (!check_open_basedir(path)) return false;
    if (!recursive) return succeeds(mkdir(path.c_str(), mode));
    if (path.empty()) {
      builtin_warning("Invalid path");
      return false;
    }
    String whole = absolute_path(path);
    if (!check_open_basedir(whole)) return false;
    for (size_t slash = 0; (slash = whole.view().find('/', slash + 1)) != StringView::npos;) {
      String parent = whole.view().substr(0, slash);
      if (access(parent.c_str(), F_OK) != 0 && mkdir(parent.c_str(), mode) != 0 && errno != EEXIST)
        return succeeds(-1);
    }
    return succeeds(mkdir(whole.c_str(), mode));
  }

  bool remove_directory(const String& path, const Value&) override {
    return check_open_basedir(path) && succeeds(rmdir(path.c_str()), path);
  }

  bool set_attribute(const String& path, Attribute attribute, const Value& value) override {
    if (!check_open_basedir(path)) return false;
    if (attribute == Attribute::Times) return touch(path, value.as_array());
    if (attribute == Attribute::Permissions) return succeeds(chmod(path.c_str(), value.as_int()));
    return change_owner(path, attribute, value, 0);
  }
};

constinit PlainWrapper wrapper;

}  // namespace

bool change_owner(const String& path, Attribute attribute, const Value& value, int at_flags) {
  bool is_group = attribute == Attribute::Group || attribute == Attribute::GroupName;
  auto id = uint32_t(value.as_int());
  if (value.is_string()) {
    const char* name = value.as_string().c_str();
    const group* found_group = is_group ? getgrnam(name) : nullptr;
    const passwd* found_user = is_group ? nullptr : getpwnam(name);
    if (!found_group && !found_user) {
      builtin_warning("Unable to find {} for {}", is_group ? "gid" : "uid", name);
      return false;
    }
    id = is_group ? found_group->gr_gid : found_user->pw_uid;
  }
  return succeeds(
      fchownat(AT_FDCWD, path.c_str(), is_group ? uid_t(-1) : id, is_group ? id : gid_t(-1), at_flags));
}

Wrapper& plain_wrapper() {
  return wrapper;
}

}  // namespace phorc
