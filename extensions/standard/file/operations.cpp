#include "extensions/standard/file/operations.stub.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <climits>

#include "extensions/standard/file/path_argument.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

// Puts back the process's umask when the request ends.
struct SavedMask {
  mode_t mask = ::umask(0077);
  SavedMask() { ::umask(mask); }
  SavedMask(const SavedMask&) = delete;
  ~SavedMask() { ::umask(mask); }
};
RequestLocal<SavedMask> saved_mask;

Result<Located> locate_argument(uint32_t number, const String& path) {
  TRY(check_path(number, path));
  return locate(path, 0);
}

bool warn_of_errno() {
  builtin_warning("{}", std::strerror(errno));
  return false;
}

Result<bool> set_attribute(const String& filename, Attribute attribute, const Value& value) {
  Located located = TRY(locate_argument(1, filename));
  return located.wrapper && located.wrapper->set_attribute(located.path, attribute, value);
}

Result<bool> set_link_owner(const String& filename, Attribute attribute, const Value& value) {
  Located located = TRY(locate_argument(1, filename));
  if (!located.is_plain()) return set_attribute(filename, attribute, value);
  return check_open_basedir(located.path) &&
         change_owner(located.path, attribute, value, AT_SYMLINK_NOFOLLOW);
}

Result<bool> make_link(const String& target, const String& name, bool is_symbolic) {
  TRY(check_path(1, target));
  TRY(check_path(2, name));
  if (!scheme_of(target).empty() || !scheme_of(name).empty()) {
    builtin_warning("Unable to {} to a URL", is_symbolic ? "symlink" : "link");
    return false;
  }
  bool is_beside_link = is_symbolic && target[0] != '/';
  StringView folder = name.view().substr(0, is_beside_link ? name.view().rfind('/') + 1 : 0);
  if (!check_open_basedir(absolute_path(String::concat(folder, target))) ||
      !check_open_basedir(absolute_path(name)))
    return false;
  return (is_symbolic ? ::symlink : ::link)(target.c_str(), name.c_str()) == 0 || warn_of_errno();
}

}  // namespace

Result<bool> unlink(const String& filename, const Value& context) {
  Located located = TRY(locate_argument(1, filename));
  Value chosen = TRY(context_argument(context, 2));
  if (!located.wrapper) builtin_warning("Unable to locate stream wrapper");
  return located.wrapper && located.wrapper->unlink(located.path, chosen);
}

Result<bool> rename(const String& from, const String& to, const Value& context) {
  Located source = TRY(locate_argument(1, from));
  Located target = TRY(locate_argument(2, to));
  Value chosen = TRY(context_argument(context, 3));
  if (source.wrapper && (source.wrapper == target.wrapper || !source.wrapper->can_rename()))
    return source.wrapper->rename(source.path, target.path, chosen);
  builtin_warning(source.wrapper ? "Cannot rename a file across wrapper types"
                                 : "Unable to locate stream wrapper");
  return false;
}

Result<bool> mkdir(const String& directory, Int permissions, bool recursive, const Value& context) {
  Located located = TRY(locate_argument(1, directory));
  Value chosen = TRY(context_argument(context, 4));
  return located.wrapper && located.wrapper->make_directory(located.path, permissions, recursive, chosen);
}

Result<bool> rmdir(const String& directory, const Value& context) {
  Located located = TRY(locate_argument(1, directory));
  Value chosen = TRY(context_argument(context, 2));
  return located.wrapper && located.wrapper->remove_directory(located.path, chosen);
}

Result<bool> touch(const String& filename, std::optional<Int> mtime, std::optional<Int> atime) {
  if (filename.empty()) return false;
  if (atime && !mtime) return argument_error(2, "cannot be null when argument #3 ($atime) is an integer");
  return set_attribute(filename, Attribute::Times,
                       mtime ? Array::of({*mtime, atime.value_or(*mtime)}) : Array());
}

Result<bool> chmod(const String& filename, Int permissions) {
  return set_attribute(filename, Attribute::Permissions, permissions);
}

Result<bool> chown(const String& filename, const Value& user) {
  return set_attribute(filename, user.is_int() ? Attribute::Owner : Attribute::OwnerName, user);
}

Result<bool> chgrp(const String& filename, const Value& group) {
  return set_attribute(filename, group.is_int() ? Attribute::Group : Attribute::GroupName, group);
}

Result<bool> lchown(const String& filename, const Value& user) {
  return set_link_owner(filename, user.is_int() ? Attribute::Owner : Attribute::OwnerName, user);
}

Result<bool> lchgrp(const String& filename, const Value& group) {
  return set_link_owner(filename, group.is_int() ? Attribute::Group : Attribute::GroupName, group);
}

Result<Int> umask(std::optional<Int> mask) {
  mode_t earlier = ::umask(saved_mask->mask);
  ::umask(mask ? *mask & 0777 : earlier);
  return Int(earlier);
}

Result<Value> tempnam(const String& directory, const String& prefix) {
  constexpr size_t kMaxPrefix = 63;
  TRY(check_path(1, directory));
  TRY(check_path(2, prefix));
  StringView name = prefix.view().substr(0, prefix.view().find_last_not_of('/') + 1);
  name = name.substr(name.rfind('/') + 1, kMaxPrefix);
  if (!directory.empty() && !check_open_basedir(directory)) return false;
  std::optional<TemporaryFile> file = create_temporary_file(directory, name);
  if (!file) {
    if (!directory.empty()) builtin_diagnostic(kNotice, "file created in the system's temporary directory");
    if (check_open_basedir(temporary_folder())) file = create_temporary_file(temporary_folder(), name);
  }
  if (!file) return false;
  close(file->descriptor);
  return file->path;
}

Result<String> sys_get_temp_dir() {
  return temporary_folder();
}

Result<bool> link(const String& target, const String& link) {
  return make_link(target, link, false);
}

Result<bool> symlink(const String& target, const String& link) {
  return make_link(target, link, true);
}

Result<Value> readlink(const String& path) {
  TRY(check_path(1, path));
  if (!check_open_basedir(path)) return false;
  char target[PATH_MAX];
  ssize_t size = ::readlink(path.c_str(), target, sizeof(target));
  return size < 0 ? Value(warn_of_errno()) : Value(StringView(target, size));
}

Result<Value> linkinfo(const String& path) {
  TRY(check_path(1, path));
  if (!check_open_basedir(absolute_path(String::concat(path, "/..")))) return false;
  FileStatus status{};
  if (::lstat(path.c_str(), &status) == 0) return status.st_dev;
  warn_of_errno();
  return -1;
}

}  // namespace phorc::ext
