#include "extensions/standard/file/extraction.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "runtime/stream/descriptor.h"
#include "runtime/stream/wrapper.h"

namespace phorc {

bool make_extraction_folder(const String& folder) {
  clear_status_cache();
  for (size_t end = 1; end <= folder.size(); ++end) {
    if (end == folder.size() || folder[end] == '/') mkdir(String(folder.view().substr(0, end)).c_str(), 0777);
  }
  return access(folder.c_str(), F_OK) == 0;
}

String confined_name(StringView name) {
  return absolute_path(String::concat("/", name.substr(0, name.find('\0')))).view().substr(1);
}

int create_confined(const String& folder, StringView name, bool is_folder) {
  constexpr int kFolderFlags = O_RDONLY | O_DIRECTORY | O_CLOEXEC;
  constexpr int kFileFlags = O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC;
  String path = confined_name(name);
  errno = EINVAL;
  int current = path.empty() && !is_folder ? -1 : open(folder.c_str(), kFolderFlags);
  for (StringView rest = path; current >= 0 && !rest.empty();) {
    String part = rest.substr(0, rest.find('/'));
    rest.remove_prefix(std::min(part.size() + 1, rest.size()));
    bool is_file = rest.empty() && !is_folder;
    if (!is_file) mkdirat(current, part.c_str(), 0777);
    int next = openat(current, part.c_str(), O_NOFOLLOW | (is_file ? kFileFlags : kFolderFlags), 0666);
    int reason = errno;
    close(std::exchange(current, next));
    errno = reason;
  }
  return current;
}

}  // namespace phorc
