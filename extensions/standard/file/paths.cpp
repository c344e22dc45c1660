#include "extensions/standard/file/paths.stub.h"

#include <fnmatch.h>

#include <climits>

#include "extensions/standard/file/path_argument.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::ext {
namespace {

enum PathPart : Int { kDirectory = 1, kBase = 2, kExtension = 4, kFileName = 8, kAllParts = 15 };

StringView without_final_slashes(StringView path) {
  return path.substr(0, path.find_last_not_of('/') + 1);
}

StringView last_component(StringView path) {
  path = without_final_slashes(path);
  return path.substr(path.rfind('/') + 1);
}

StringView parent_of(StringView path) {
  if (path.empty()) return path;
  StringView trimmed = without_final_slashes(path);
  size_t slash = trimmed.rfind('/');
  if (slash == StringView::npos) return trimmed.empty() ? "/" : ".";
  StringView parent = without_final_slashes(trimmed.substr(0, slash));
  return parent.empty() ? "/" : parent;
}

}  // namespace

Result<String> basename(const String& path, const String& suffix) {
  StringView name = last_component(path);
  if (name.size() > suffix.size() && name.ends_with(suffix.view())) name.remove_suffix(suffix.size());
  return name;
}

Result<String> dirname(const String& path, Int levels) {
  if (levels < 1) return argument_error(2, "must be greater than or equal to 1");
  StringView result = path;
  for (size_t size = SIZE_MAX; levels > 0 && result.size() < size; --levels) {
    size = result.size();
    result = parent_of(result);
  }
  return result;
}

Result<Value> pathinfo(const String& path, Int flags) {
  StringView name = last_component(path);
  size_t dot = name.rfind('.');
  Array parts;
  if (String parent = parent_of(path); (flags & kDirectory) && parent[0])
    parts.set("dirname", parent.c_str());
  if (flags & kBase) parts.set("basename", name);
  if ((flags & kExtension) && dot != StringView::npos) parts.set("extension", name.substr(dot + 1));
  if (flags & kFileName) parts.set("filename", name.substr(0, dot));
  if (flags == kAllParts) return parts;
  return parts.empty() ? Value(String()) : *parts.value_at(parts.seek(0));
}

Result<Value> realpath(const String& path) {
  TRY(check_path(1, path));
  std::optional<String> real = real_path(path.empty() ? "." : path);
  return real && check_open_basedir(*real) ? Value(*real) : Value(false);
}

Result<bool> fnmatch(const String& pattern, const String& filename, Int flags) {
  TRY(check_path(1, pattern));
  TRY(check_path(2, filename));
  if (filename.size() < PATH_MAX && pattern.size() < PATH_MAX)
    return ::fnmatch(pattern.c_str(), filename.c_str(), int(flags)) == 0;
  builtin_warning("{} exceeds the maximum allowed length of {} characters",
                  filename.size() < PATH_MAX ? "Pattern" : "Filename", PATH_MAX);
  return false;
}

// Paths are resolved anew each time, as in PHP with realpath_cache_size=0.
Result<Array> realpath_cache_get() {
  return Array();
}

Result<Int> realpath_cache_size() {
  return 0;
}

}  // namespace phorc::ext
