// Terminals and special files.
#include "extensions/posix/files.stub.h"

#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>

#include "extensions/posix/errors.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/stream.h"

namespace phorc::ext {
namespace {

using posix::fail;
using posix::succeeds;

// Negative if the argument names none.
Result<int> descriptor_argument(const Value& value) {
  if (!value.is_resource()) {
    Int number = to_int(value);
    return std::in_range<int>(number) ? int(number) : -1;
  }
  Stream* stream = TRY(stream_argument(value));
  int descriptor = stream->descriptor();
  if (descriptor < 0) builtin_warning("Could not use stream of type '{}'", stream->stream_type());
  return descriptor;
}

Result<bool> check_access(const String& filename, Int flags, int (*check)(const char*, int)) {
  TRY(check_path(1, filename));
  if (filename.empty()) return fail(EIO);
  if (!is_within_open_basedir(filename)) return fail(EPERM);
  String path = real_path(filename).value_or(absolute_path(filename));
  return succeeds(check(path.c_str(), int(flags)));
}

// -1 without an error means that there is no limit.
Value limit_or_false(Int limit) {
  return limit < 0 && errno != 0 ? Value(fail()) : Value(limit);
}

}  // namespace

Result<Value> posix_ctermid() {
  char name[L_ctermid];
  return ctermid(name);
}

Result<Value> posix_ttyname(const Value& file_descriptor) {
  char name[PATH_MAX];
  int error = ttyname_r(TRY(descriptor_argument(file_descriptor)), name, sizeof(name));
  return error == 0 ? Value(name) : Value(fail(error));
}

Result<bool> posix_isatty(const Value& file_descriptor) {
  return isatty(TRY(descriptor_argument(file_descriptor))) == 1;
}

Result<Value> posix_getcwd() {
  std::optional<String> folder = working_directory();
  return folder ? Value(*folder) : Value(fail());
}

Result<bool> posix_mkfifo(const String& filename, Int permissions) {
  TRY(check_path(1, filename));
  return is_within_open_basedir(filename) && succeeds(mkfifo(filename.c_str(), mode_t(permissions)));
}

Result<bool> posix_mknod(const String& filename, Int flags, Int major, Int minor) {
  TRY(check_path(1, filename));
  if (!is_within_open_basedir(filename)) return false;
  bool is_device = S_ISCHR(flags) || S_ISBLK(flags);
  if (is_device && major == 0)
    return argument_error(3, "cannot be 0 for the POSIX_S_IFCHR and POSIX_S_IFBLK modes");
  return succeeds(mknod(filename.c_str(), mode_t(flags), is_device ? makedev(major, minor) : 0));
}

Result<bool> posix_access(const String& filename, Int flags) {
  return check_access(filename, flags, access);
}

Result<bool> posix_eaccess(const String& filename, Int flags) {
  if (filename.empty()) return refuse_empty(1);
  return check_access(filename, flags, eaccess);
}

Result<Int> posix_sysconf(Int conf_id) {
  return sysconf(int(conf_id));
}

Result<Value> posix_pathconf(const String& path, Int name) {
  TRY(check_path(1, path));
  if (path.empty()) return refuse_empty(1);
  if (!check_open_basedir(path)) return false;
  errno = 0;
  return limit_or_false(pathconf(path.c_str(), int(name)));
}

Result<Value> posix_fpathconf(const Value& file_descriptor, Int name) {
  int descriptor = TRY(descriptor_argument(file_descriptor));
  errno = 0;
  return limit_or_false(fpathconf(descriptor, int(name)));
}

}  // namespace phorc::ext
