#include "extensions/standard/file/status.stub.h"

#include <sys/ipc.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cerrno>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

std::optional<FileStatus> status_of(const String& path, int flags) {
  if (path.empty()) return std::nullopt;
  bool reports = !(flags & kStatQuiet);
  if (path.view().contains('\0')) {
    if (reports) builtin_warning("Filename contains null byte");
    return std::nullopt;
  }
  std::optional<FileStatus> status = cached_status(path, flags);
  if (!status && reports)
    builtin_warning("{} failed for {}", (flags & kStatLink) ? "Lstat" : "stat", path.view());
  return status;
}

Value to_array(const std::optional<FileStatus>& status) {
  if (!status) return false;
  const std::pair<StringView, Int> fields[] = {
      {"dev", status->st_dev},      {"ino", status->st_ino},     {"mode", status->st_mode},
      {"nlink", status->st_nlink},  {"uid", status->st_uid},     {"gid", status->st_gid},
      {"rdev", status->st_rdev},    {"size", status->st_size},   {"atime", status->st_atime},
      {"mtime", status->st_mtime},  {"ctime", status->st_ctime}, {"blksize", status->st_blksize},
      {"blocks", status->st_blocks}};
  Array array = Array::map(2 * std::size(fields));
  for (auto [name, value] : fields) array.append(value);
  for (auto [name, value] : fields) array.set(name, value);
  return array;
}

Value field_of(const String& path, auto FileStatus::* field) {
  std::optional<FileStatus> status = status_of(path, 0);
  return status ? Value(*status.*field) : Value(false);
}

Value time_of(const String& path, timespec FileStatus::* field) {
  std::optional<FileStatus> status = status_of(path, 0);
  return status ? Value((*status.*field).tv_sec) : Value(false);
}

bool has_type(const String& path, mode_t type) {
  std::optional<FileStatus> status = status_of(path, kStatQuiet | (type == S_IFLNK ? kStatLink : 0));
  return status && (status->st_mode & S_IFMT) == type;
}

// `wanted` is one of access(2)'s modes, which are also the permission bits of "others".
bool is_allowed(const String& path, int wanted) {
  if (path.empty() || path.view().contains('\0')) return false;
  Located located = locate(path, 0);
  if (located.is_plain())
    return check_open_basedir(located.path) && access(located.path.c_str(), wanted) == 0;
  std::optional<FileStatus> status = cached_status(path, kStatQuiet);
  if (!status || wanted == F_OK) return status.has_value();
  int shift = status->st_uid == getuid()                                   ? 6
              : group_member(status->st_gid) || status->st_gid == getgid() ? 3
                                                                           : 0;
  return (status->st_mode >> shift & wanted) != 0;
}

Result<Value> disk_space(const String& directory, fsblkcnt_t statvfs::* blocks) {
  TRY(check_path(1, directory));
  if (directory.empty() || !check_open_basedir(directory)) return false;
  struct statvfs disk{};
  if (statvfs(directory.c_str(), &disk) == 0) return double(disk.*blocks) * double(disk.f_frsize);
  builtin_warning("{}", std::strerror(errno));
  return false;
}

}  // namespace

Result<Value> stat(const String& filename) {
  return to_array(status_of(filename, 0));
}

Result<Value> lstat(const String& filename) {
  return to_array(status_of(filename, kStatLink));
}

Result<Value> fstat(const Value& handle) {
  return to_array(TRY(stream_argument(handle))->status());
}

Result<Value> fileatime(const String& filename) {
  return time_of(filename, &FileStatus::st_atim);
}

Result<Value> filectime(const String& filename) {
  return time_of(filename, &FileStatus::st_ctim);
}

Result<Value> filemtime(const String& filename) {
  return time_of(filename, &FileStatus::st_mtim);
}

Result<Value> filegroup(const String& filename) {
  return field_of(filename, &FileStatus::st_gid);
}

Result<Value> fileinode(const String& filename) {
  return field_of(filename, &FileStatus::st_ino);
}

Result<Value> fileowner(const String& filename) {
  return field_of(filename, &FileStatus::st_uid);
}

Result<Value> fileperms(const String& filename) {
  return field_of(filename, &FileStatus::st_mode);
}

Result<Value> filesize(const String& filename) {
  return field_of(filename, &FileStatus::st_size);
}

Result<bool> file_exists(const String& filename) {
  return is_allowed(filename, F_OK);
}

Result<bool> is_writable(const String& filename) {
  return is_allowed(filename, W_OK);
}

Result<bool> is_readable(const String& filename) {
  return is_allowed(filename, R_OK);
}

Result<bool> is_executable(const String& filename) {
  return is_allowed(filename, X_OK);
}

Result<bool> is_file(const String& filename) {
  return has_type(filename, S_IFREG);
}

Result<bool> is_dir(const String& filename) {
  return has_type(filename, S_IFDIR);
}

Result<bool> is_link(const String& filename) {
  return has_type(filename, S_IFLNK);
}

Result<Value> filetype(const String& filename) {
  std::optional<FileStatus> status = status_of(filename, kStatLink);
  if (!status) return false;
  switch (status->st_mode & S_IFMT) {
    case S_IFLNK: return "link";
    case S_IFIFO: return "fifo";
    case S_IFCHR: return "char";
    case S_IFDIR: return "dir";
    case S_IFBLK: return "block";
    case S_IFREG: return "file";
    case S_IFSOCK: return "socket";
    default: builtin_diagnostic(kNotice, "Unknown file type ({})", status->st_mode & S_IFMT);
  }
  return "unknown";
}

// Real paths are not cached.
Status clearstatcache(bool /*clear_realpath_cache*/, const String& filename) {
  TRY(check_path(2, filename));
  clear_status_cache();
  return {};
}

Result<Value> disk_total_space(const String& directory) {
  return disk_space(directory, &statvfs::f_blocks);
}

Result<Value> disk_free_space(const String& directory) {
  return disk_space(directory, &statvfs::f_bavail);
}

Result<Int> ftok(const String& filename, const String& project_id) {
  TRY(check_path(1, filename));
  if (filename.empty()) return refuse_empty(1);
  if (project_id.size() != 1) return argument_error(2, "must be a single character");
  if (!check_open_basedir(filename)) return -1;
  key_t key = ::ftok(filename.c_str(), project_id[0]);
  if (key == -1) builtin_warning("ftok() failed - {}", std::strerror(errno));
  return key;
}

}  // namespace phorc::ext
