#include "runtime/stream/memory_stream.h"

#include <unistd.h>

#include "runtime/error/diagnostics.h"
#include "runtime/stream/descriptor.h"

namespace phorc {

MemoryStream::MemoryStream(StringView open_mode, size_t limit, String contents)
    : contents_(std::move(contents)),
      limit_(limit),
      appends_(open_mode.contains('a')),
      is_writable_(open_mode.find_first_of("waxc+") != StringView::npos) {
  mode = appends_ ? "a+b" : is_writable_ ? "w+b" : "rb";
  is_greedy_ = true;
  reads_ahead_ = false;
}

ssize_t MemoryStream::read_source(std::span<char> into) {
  if (is_in_file()) return FileStream::read_source(into);
  if (offset_ >= contents_.size()) {
    reached_end_ = true;
    return 0;
  }
  size_t count = contents_.view().copy(into.data(), into.size(), offset_);
  offset_ += count;
  // php://temp and data:, unlike php://memory, notice their end with the last bytes.
  if ((limit_ != kUnlimited || reads_ahead_) && count < into.size()) reached_end_ = true;
  return ssize_t(count);
}

ssize_t MemoryStream::write_source(StringView bytes) {
  if (!is_writable_) return -1;
  if (appends_) seek_source(0, SEEK_END);
  if (!is_in_file() && offset_ + bytes.size() >= limit_ && !move_to_file()) return 0;
  if (is_in_file()) return FileStream::write_source(bytes);
  if (offset_ > contents_.size()) resize(offset_);
  size_t overlap = std::min(bytes.size(), contents_.size() - offset_);
  if (overlap) bytes.copy(contents_.mutable_data() + offset_, overlap);
  contents_.append(bytes.substr(overlap));
  offset_ += bytes.size();
  return ssize_t(bytes.size());
}

Int MemoryStream::seek_source(Int offset, int whence) {
  if (is_in_file()) return FileStream::seek_source(offset, whence);
  if (whence != SEEK_SET && whence != SEEK_END) return -1;
  size_t target = whence == SEEK_END ? contents_.size() + size_t(offset) : size_t(offset);
  if (target <= contents_.size()) return Int(offset_ = target);
  // PHP leaves the source at the nearer end, and the position unknown.
  drop_read_ahead();
  offset_ = offset < 0 && whence == SEEK_END ? 0 : contents_.size();
  return position_ = -1;
}

void MemoryStream::close_source() {
  contents_ = String();
  FileStream::close_source();
}

std::optional<FileStatus> MemoryStream::status() {
  if (is_in_file()) return FileStream::status();
  FileStatus status{};
  status.st_dev = 12;
  status.st_mode = S_IFREG | (is_writable_ ? 0666 : 0444);
  status.st_nlink = 1;
  status.st_rdev = dev_t(-1);
  status.st_size = off_t(contents_.size());
  status.st_blksize = status.st_blocks = -1;
  return status;
}

bool MemoryStream::truncate(Int size) {
  if (!is_writable_) return false;
  drop_read_ahead();
  if (is_in_file()) return FileStream::truncate(size);
  resize(size);
  offset_ = std::min(offset_, contents_.size());
  return true;
}

int MemoryStream::descriptor() {
  if (!is_in_file() && limit_ != kUnlimited) move_to_file();
  return descriptor_;
}

void MemoryStream::describe(Array& meta_data) {
  if (limit_ == kUnlimited) Stream::describe(meta_data);
}

bool MemoryStream::move_to_file() {
  std::optional<TemporaryFile> file = create_temporary_file(temporary_folder(), "php");
  if (file) unlink(file->path.c_str());
  if (!file || !write_all(file->descriptor, contents_)) {
    if (file) ::close(file->descriptor);
    builtin_warning("Unable to create temporary file, Check permissions in temporary files directory.");
    return false;
  }
  descriptor_ = file->descriptor;
  lseek(descriptor_, off_t(offset_), SEEK_SET);
  contents_ = String();
  reads_ahead_ = true;
  return true;
}

void MemoryStream::resize(size_t size) {
  size_t old_size = contents_.size();
  contents_.resize(size);
  if (size > old_size) std::memset(contents_.mutable_data() + old_size, 0, size - old_size);
}

}  // namespace phorc
