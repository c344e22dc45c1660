#include "runtime/stream/file_stream.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"

namespace phorc {
namespace {

ini::Setting sys_temp_dir("Core", "sys_temp_dir", nullptr, ini::kSystem);

}  // namespace

FileStream::FileStream(int descriptor, StringView open_mode, Origin origin)
    : descriptor_(descriptor), origin_(origin) {
  mode = open_mode;
  is_greedy_ = origin == Origin::Path;
  FileStatus status{};
  fstat(descriptor, &status);
  is_regular_ = S_ISREG(status.st_mode);
  is_seekable = !S_ISFIFO(status.st_mode) && !S_ISCHR(status.st_mode) && !S_ISSOCK(status.st_mode);
  if (!is_seekable) {
    position_ = -1;
  } else if (origin != Origin::Path) {
    position_ = lseek(descriptor, 0, SEEK_CUR);
  }
}

ssize_t FileStream::read_source(std::span<char> into) {
  if (!is_regular_) flush_output();
  ssize_t count = ::read(descriptor_, into.data(), into.size());
  if (count < 0 && errno == EINTR) count = ::read(descriptor_, into.data(), into.size());
  if (count == 0) reached_end_ = true;
  if (count >= 0) return count;
  int error = errno;
  if (error == EAGAIN) return 0;
  if (error == EINTR) return -1;
  if (error != EBADF) reached_end_ = true;
  // A terminal whose other side has closed.
  if (error == EIO && !is_regular_) return 0;
  builtin_diagnostic(kNotice, "Read of {} bytes failed with errno={} {}", into.size(), error,
                     std::strerror(error));
  return -1;
}

ssize_t FileStream::write_source(StringView bytes) {
  if (origin_ != Origin::Path || !is_regular_) flush_output();
  ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
  if (count >= 0) return count;
  int error = errno;
  if (error == EAGAIN) return 0;
  if (error == EINTR) return -1;
  builtin_diagnostic(kNotice, "Write of {} bytes failed with errno={} {}", bytes.size(), error,
                     std::strerror(error));
  return -1;
}

Int FileStream::seek_source(Int offset, int whence) {
  return lseek(descriptor_, offset, whence);
}

void FileStream::close_source() {
  if (origin_ != Origin::Path) flush_output();
  if (descriptor_ >= 0 && !(origin_ == Origin::Standard && request_status.is_shutting_down))
    ::close(descriptor_);
  descriptor_ = -1;
  if (!path_to_remove.empty()) unlink(path_to_remove.c_str());
}

std::optional<FileStatus> FileStream::status() {
  FileStatus status{};
  return fstat(descriptor_, &status) == 0 ? std::optional(status) : std::nullopt;
}

bool FileStream::truncate(Int size) {
  return ftruncate(descriptor_, size) == 0;
}

bool FileStream::lock(int operation) {
  flush_output();
  return flock(descriptor_, operation) == 0;
}

bool FileStream::set_blocking(bool blocks) {
  int flags = fcntl(descriptor_, F_GETFL);
  return descriptor_ < 0 ||
         fcntl(descriptor_, F_SETFL, blocks ? flags & ~O_NONBLOCK : flags | O_NONBLOCK) == 0;
}

void FileStream::describe(Array& meta_data) {
  Stream::describe(meta_data);
  if (descriptor_ >= 0) meta_data.set("blocked", !(fcntl(descriptor_, F_GETFL) & O_NONBLOCK));
}

String temporary_folder() {
  StringView folder = sys_temp_dir.text();
  if (const char* chosen = std::getenv("TMPDIR"); chosen && folder.empty()) folder = chosen;
  if (folder.size() > 1 && folder.ends_with('/')) folder.remove_suffix(1);
  return folder.empty() ? "/tmp" : folder;
}

std::optional<TemporaryFile> create_temporary_file(StringView folder, StringView prefix) {
  std::optional<String> real = real_path(folder);
  if (!real) return std::nullopt;
  String path = format("{}/{}XXXXXX", *real == "/" ? "" : real->view(), prefix);
  int descriptor = mkostemp(path.mutable_data(), O_CLOEXEC);
  if (descriptor < 0) return std::nullopt;
  return TemporaryFile{descriptor, path};
}

void declare_standard_streams() {
  struct Standard {
    const char* constant;
    const char* uri;
  };
  static constexpr Standard kStandard[] = {
      {"STDIN", "php://stdin"}, {"STDOUT", "php://stdout"}, {"STDERR", "php://stderr"}};
  for (int descriptor = 0; descriptor < 3; ++descriptor) {
    Value stream = make_cell<FileStream>(descriptor, descriptor ? "wb" : "rb", FileStream::Origin::Standard);
    as_stream(stream).uri = kStandard[descriptor].uri;
    as_stream(stream).wrapper_type = "PHP";
    declare_constant(kStandard[descriptor].constant, std::move(stream));
  }
}

}  // namespace phorc
