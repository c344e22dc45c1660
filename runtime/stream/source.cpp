#include <cerrno>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/core.h"
#include "runtime/request/include.h"
#include "runtime/stream/descriptor.h"

namespace phorc {

StringView include_path_setting() {
  return ini::include_path.text();
}

std::optional<String> resolve_include_path(const String& path) {
  StringView text = path;
  if (text.empty() || text.contains('\0')) return std::nullopt;
  if (text[0] == '/' || text.starts_with("./") || text.starts_with("../")) return real_path(path);
  for (StringView folders = include_path_setting(); !folders.empty();) {
    StringView folder = folders.substr(0, folders.find(':'));
    folders.remove_prefix(std::min(folder.size() + 1, folders.size()));
    if (auto found = real_path(format("{}/{}", folder, text))) return found;
  }
  String script = current_location().file;
  size_t slash = script.view().rfind('/');
  if (slash == StringView::npos) return std::nullopt;
  return real_path(String::concat(script.view().substr(0, slash + 1), text));
}

std::optional<OpenedSource> open_source(const String& path, StringView statement) {
  String resolved = resolve_include_path(path).value_or(path);
  if (auto text = read_regular_file(resolved)) return OpenedSource{resolved, *text};
  warning("{}({}): Failed to open stream: {}", statement, path.c_str(), std::strerror(errno));
  return std::nullopt;
}

}  // namespace phorc
