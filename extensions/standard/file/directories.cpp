#include "extensions/standard/file/directories.stub.h"

#include <glob.h>
#include <unistd.h>

#include <cerrno>
#include <climits>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "parser/language_level.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

constexpr uint32_t kPathSlot = 0;
constexpr uint32_t kHandleSlot = 1;

// What the functions use when they are given no handle.
RequestLocal<Value> last_opened;

Result<Value> directory_argument(const Value& argument, StringView function) {
  if (argument.is_null() && since_85())
    builtin_diagnostic(
        kDeprecated,
        "Passing null is deprecated, instead the last opened directory stream should be provided");
  Value handle = argument.is_null() ? *last_opened : argument;
  if (handle.is_null()) return type_error("No resource supplied");
  if (!handle.is_resource())
    return argument_type_error(1, "must be of type resource or null, {} given", type_name(handle));
  if (as_resource(handle).type_name() != "stream") {
    return type_error("{}(): supplied resource is not a valid Directory resource", function);
  }
  if (!as_stream(handle).is_directory) return argument_type_error(1, "must be a valid Directory resource");
  return handle;
}

Result<Value> handle_of(const Object& self, StringView method) {
  const Value& handle = self->slots()[kHandleSlot].deref();
  if (handle.is_undefined()) return throw_error("Unable to find my handle property");
  if (!handle.is_resource())
    return type_error("{}(): supplied argument is not a valid Directory resource", method);
  return directory_argument(handle, method);
}

Status close_directory(const Value& handle) {
  as_stream(handle).close();
  if (last_opened->bits() == handle.bits()) *last_opened = Value();
  return {};
}

bool is_folder(const char* path) {
  FileStatus status{};
  return ::stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

}  // namespace

Result<Value> opendir(const String& directory, const Value& context) {
  TRY(check_path(1, directory));
  Value handle = open_directory(directory, TRY(context_argument(context, 2)));
  if (handle.is_null()) return false;
  return *last_opened = handle;
}

Result<Value> dir(const String& directory, const Value& context) {
  static constinit BuiltinClass directory_class{"Directory"};
  Value handle = TRY(opendir(directory, context));
  if (handle.is_false()) return false;
  Object object = TRY(instantiate(*directory_class));
  object->slots()[kPathSlot] = directory;
  object->slots()[kHandleSlot] = handle;
  return object;
}

Status closedir(const Value& dir_handle) {
  return close_directory(TRY(directory_argument(dir_handle, "closedir")));
}

Result<Value> readdir(const Value& dir_handle) {
  return or_false(as_stream(TRY(directory_argument(dir_handle, "readdir"))).read_entry());
}

Status rewinddir(const Value& dir_handle) {
  as_stream(TRY(directory_argument(dir_handle, "rewinddir"))).seek(0, SEEK_SET);
  return {};
}

Status Directory_close(const Object& self) {
  return close_directory(TRY(handle_of(self, "Directory::close")));
}

Status Directory_rewind(const Object& self) {
  return rewinddir(TRY(handle_of(self, "Directory::rewind")));
}

Result<Value> Directory_read(const Object& self) {
  return readdir(TRY(handle_of(self, "Directory::read")));
}

Result<Value> scandir(const String& directory, Int sorting_order, const Value& context) {
  constexpr Int kUnsorted = 2;
  TRY(check_path(1, directory));
  if (directory.empty()) return refuse_empty(1);
  Value handle = open_directory(directory, context.is_null() ? Value() : TRY(context_argument(context, 3)));
  if (handle.is_null()) {
    builtin_warning("(errno {}): {}", errno, std::strerror(errno));
    return false;
  }
  Vector<Value> names;
  while (std::optional<String> name = as_stream(handle).read_entry()) names.emplace_back(*name);
  if (sorting_order != kUnsorted) {
    std::ranges::sort(names, [&](const Value& left, const Value& right) {
      int order = std::strcoll(left.as_string().c_str(), right.as_string().c_str());
      return sorting_order == 0 ? order < 0 : order > 0;
    });
  }
  return Array::of(names);
}

Result<Value> glob(const String& pattern, Int flags) {
  constexpr Int kKnown =
      GLOB_BRACE | GLOB_MARK | GLOB_NOCHECK | GLOB_NOESCAPE | GLOB_NOSORT | GLOB_ERR | GLOB_ONLYDIR;
  TRY(check_path(1, pattern));
  if (pattern.size() >= PATH_MAX) {
    builtin_warning("Pattern exceeds the maximum allowed length of {} characters", PATH_MAX);
    return false;
  }
  if (flags & ~kKnown) {
    builtin_warning("At least one of the passed flags is invalid or not supported on this platform");
    return false;
  }
  glob_t found{};
  int result = ::glob(pattern.c_str(), int(flags), nullptr, &found);
  Array paths;
  bool has_hidden_some = false;
  for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
    if (!is_within_open_basedir(path)) {
      has_hidden_some = true;
    } else if (!(flags & GLOB_ONLYDIR) || is_folder(path)) {
      paths.append(path);
    }
  }
  globfree(&found);
  if ((result != 0 && result != GLOB_NOMATCH) || (has_hidden_some && paths.empty())) return false;
  return paths;
}

Result<Value> getcwd() {
  return or_false(working_directory());
}

Result<bool> chdir(const String& directory) {
  TRY(check_path(1, directory));
  if (!check_open_basedir(directory)) return false;
  clear_status_cache();
  if (::chdir(directory.c_str()) == 0) return true;
  builtin_warning("{} (errno {})", std::strerror(errno), errno);
  return false;
}

Result<bool> chroot(const String& directory) {
  TRY(check_path(1, directory));
  clear_status_cache();
  if (::chroot(directory.c_str()) == 0 && ::chdir("/") == 0) return true;
  builtin_warning("{} (errno {})", std::strerror(errno), int(errno));
  return false;
}

}  // namespace phorc::ext
