#include "runtime/stream/sandbox.h"

#include <unistd.h>

#include <cerrno>
#include <climits>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/stream/descriptor.h"

namespace phorc {
namespace {

bool only_narrow(StringView value, ini::Stage stage);

ini::Setting open_basedir("Core", "open_basedir", nullptr, ini::kAll, only_narrow);

StringView take_folder(StringView& list) {
  StringView folder = list.substr(0, list.find(':'));
  list.remove_prefix(std::min(folder.size() + 1, list.size()));
  return folder;
}

// Where a path leads, following links as far as it exists. Empty if it leads nowhere.
String destination(const String& path, int links_left = 40) {
  if (auto real = real_path(path)) return *real;
  size_t slash = path.view().rfind('/');
  if (links_left == 0 || path.size() >= PATH_MAX || path == "." || path == "/") return {};
  String folder = slash == StringView::npos ? "." : path.view().substr(0, std::max<size_t>(slash, 1));
  char target[PATH_MAX];
  if (ssize_t size = readlink(path.c_str(), target, sizeof(target)); size > 0) {
    StringView link(target, size);
    return destination(link[0] == '/' ? String(link) : format("{}/{}", folder.view(), link), links_left - 1);
  }
  String parent = destination(folder, links_left);
  return parent.empty() ? parent
                        : absolute_path(format("{}/{}", parent.view(), path.view().substr(slash + 1)));
}

bool only_narrow(StringView value, ini::Stage stage) {
  if (stage != ini::Stage::Run || open_basedir.text().empty()) return true;
  if (value.empty()) return false;
  while (!value.empty()) {
    StringView folder = take_folder(value);
    bool climbs = format("/{}/", folder).view().contains("/../");
    if (climbs || !is_within_open_basedir(folder)) return false;
  }
  return true;
}

}  // namespace

bool is_within_open_basedir(StringView path) {
  StringView folders = open_basedir.text();
  if (folders.empty()) return true;
  String target = String::concat(destination(path), "/");
  while (!folders.empty()) {
    String base = destination(take_folder(folders));
    if (base == "/" || (!base.empty() && target.view().starts_with(String::concat(base, "/")))) return true;
  }
  errno = EPERM;
  return false;
}

bool check_open_basedir(StringView path) {
  if (is_within_open_basedir(path)) return true;
  builtin_warning("open_basedir restriction in effect. File({}) is not within the allowed path(s): ({})",
                  path, open_basedir.text());
  errno = EPERM;
  return false;
}

}  // namespace phorc
