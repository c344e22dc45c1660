// Sessions as files named sess_ID, each under flock(2) while it is open.

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <ctime>

#include "extensions/session/store.h"
#include "runtime/error/diagnostics.h"
#include "runtime/output/output.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/sandbox.h"

namespace phorc::session {
namespace {

constexpr StringView kPrefix = "sess_";

bool refuse_call(StringView call) {
  int error = errno;
  builtin_warning("{} failed: {} ({})", call, std::strerror(error), error);
  return false;
}

// Removes "NUMBER;" from the start of the path.
std::optional<Int> take_option(StringView& path, int base) {
  size_t end = path.find(';');
  if (end == StringView::npos) return std::nullopt;
  return std::strtoll(String(std::exchange(path, path.substr(end + 1))).c_str(), nullptr, base);
}

class FileStore final : public Store {
 public:
  ~FileStore() override { close(); }

  // The path is FOLDER, DEPTH;FOLDER or DEPTH;MODE;FOLDER.
  bool open(const String& save_path, const String&) override {
    close();
    StringView path = save_path;
    depth_ = take_option(path, 10).value_or(0);
    mode_ = take_option(path, 8).value_or(0600);
    folder_ = save_path.empty() ? temporary_folder() : String(path);
    if (save_path.empty()) return check_open_basedir(folder_);
    bool is_depth_valid = depth_ >= 0 && depth_ != INT64_MAX;
    if (is_depth_valid && mode_ >= 0 && mode_ <= 07777) return true;
    warning("The {} parameter in session.save_path is invalid", is_depth_valid ? "second" : "first");
    return false;
  }

  bool close() override {
    if (descriptor_ >= 0) ::close(std::exchange(descriptor_, -1));
    return true;
  }

  std::optional<String> read(const String& id) override {
    struct stat status{};
    if (!lock(id) || fstat(descriptor_, &status) != 0) return std::nullopt;
    String data = String::uninitialized(status.st_size);
    if (data.empty()) return data;
    ssize_t count = pread(descriptor_, data.mutable_data(), data.size(), 0);
    if (count == status.st_size) return data;
    if (count < 0) refuse_call("Read");
    if (count >= 0) builtin_warning("Read returned less bytes than requested");
    return std::nullopt;
  }

  bool write(const String& id, const String& data) override {
    if (!lock(id)) return false;
    for (size_t done = 0; done < data.size();) {
      ssize_t count = pwrite(descriptor_, data.data() + done, data.size() - done, off_t(done));
      if (count < 0 && errno != EINTR) return refuse_call("Write");
      done += std::max<ssize_t>(count, 0);
    }
    return ftruncate(descriptor_, off_t(data.size())) == 0 || refuse_call("Write");
  }

  bool touch(const String& id, const String& data) override {
    return utimensat(AT_FDCWD, path_of(id).c_str(), nullptr, 0) == 0 || write(id, data);
  }

  bool destroy(const String& id) override {
    String path = path_of(id);
    if (path.empty()) return false;
    if (descriptor_ < 0) return true;
    bool is_gone = unlink(path.c_str()) == 0 || errno == ENOENT;
    close();
    return is_gone;
  }

  // A tree of folders is left to an outside job, as the manual says.
  Int collect(Int max_lifetime) override {
    if (depth_ != 0) return -1;
    DIR* folder = opendir(folder_.c_str());
    if (!folder) {
      int error = errno;
      builtin_diagnostic(kNotice, "ps_files_cleanup_dir: opendir({}) failed: {} ({})", folder_.view(),
                         std::strerror(error), error);
      return -1;
    }
    Int removed = 0;
    time_t now = std::time(nullptr);
    while (const dirent* entry = readdir(folder)) {
      struct stat status{};
      if (!StringView(entry->d_name).starts_with(kPrefix) ||
          fstatat(dirfd(folder), entry->d_name, &status, 0) != 0)
        continue;
      if (now - status.st_mtime > max_lifetime && unlinkat(dirfd(folder), entry->d_name, 0) == 0) ++removed;
    }
    closedir(folder);
    return removed;
  }

  bool exists(const String& id) override { return access(path_of(id).c_str(), F_OK) == 0; }

 private:
  // Empty if there can be no such file.
  String path_of(StringView id) const {
    if (!is_valid_id(id) || id.size() <= size_t(depth_)) return {};
    StringBuilder path;
    path << folder_ << '/';
    for (char c : id.substr(0, depth_)) path << c << '/';
    path << kPrefix << id;
    return path.size() < PATH_MAX ? path.take() : String();
  }

  bool lock(const String& id) {
    if (descriptor_ >= 0 && locked_id_ == id.view()) return true;
    close();
    if (!is_valid_id(id)) {
      builtin_warning(
          "Session ID is too long or contains illegal characters. Only the A-Z, a-z, 0-9, \"-\", and \",\" "
          "characters are allowed");
      return false;
    }
    String path = path_of(id);
    if (path.empty()) {
      builtin_warning(
          "Failed to create session data file path. Too short session ID, invalid save_path or path length "
          "exceeds {} characters",
          PATH_MAX);
      return false;
    }
    descriptor_ = ::open(path.c_str(), O_CREAT | O_RDWR | O_NOFOLLOW | O_CLOEXEC, mode_t(mode_));
    if (descriptor_ < 0) return refuse_call(format("open({}, O_RDWR)", path.view()));
    if (!is_own_file()) {
      close();
      builtin_warning("Session data file is not created by your uid");
      return false;
    }
    locked_id_ = id;
    if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return true;
    flush_output();
    while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) continue;
    return true;
  }

  bool is_own_file() const {
    struct stat status{};
    if (fstat(descriptor_, &status) != 0) return false;
    return status.st_uid == 0 || status.st_uid == getuid() || status.st_uid == geteuid() || getuid() == 0;
  }

  String folder_;
  Int depth_ = 0;
  Int mode_ = 0;
  int descriptor_ = -1;
  String locked_id_;
};

}  // namespace

Value make_file_store() {
  return make_cell<FileStore>();
}

}  // namespace phorc::session
