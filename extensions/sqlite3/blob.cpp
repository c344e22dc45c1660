#include "extensions/sqlite3/database.h"
#include "runtime/stream/stream.h"

namespace phorc::sqlite {
namespace {

class BlobStream final : public Stream {
 public:
  BlobStream(std::shared_ptr<Handle> handle, sqlite3_blob* blob, bool is_writable)
      : handle_(std::move(handle)), blob_(blob), size_(sqlite3_blob_bytes(blob)), is_writable_(is_writable) {
    mode = is_writable ? "r+b" : "rb";
    reads_ahead_ = false;
    is_greedy_ = true;
  }

  StringView stream_type() const override { return "SQLite3"; }
  std::optional<FileStatus> status() override {
    FileStatus status{};
    status.st_size = size_;
    return status;
  }

 private:
  ssize_t read_source(std::span<char> into) override {
    int count = int(std::min<Int>(std::ssize(into), size_ - offset_));
    reached_end_ = offset_ + count == size_;
    if (count != 0 && sqlite3_blob_read(blob_, into.data(), count, int(offset_)) != SQLITE_OK) return -1;
    offset_ += count;
    return count;
  }

  ssize_t write_source(StringView bytes) override {
    if (!is_writable_ || std::ssize(bytes) > size_ - offset_) {
      builtin_warning(is_writable_ ? "It is not possible to increase the size of a BLOB"
                                   : "Can't write to blob stream: is open as read only");
      return -1;
    }
    if (sqlite3_blob_write(blob_, bytes.data(), int(bytes.size()), int(offset_)) != SQLITE_OK) return -1;
    offset_ += std::ssize(bytes);
    reached_end_ = offset_ == size_;
    return std::ssize(bytes);
  }

  Int seek_source(Int offset, int whence) override {
    Int base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? offset_ : size_;
    if (offset < -base || offset > size_ - base) return -1;
    return offset_ = base + offset;
  }

  void close_source() override {
    sqlite3_blob_close(blob_);
    handle_ = nullptr;
  }

  std::shared_ptr<Handle> handle_;
  sqlite3_blob* blob_;
  Int size_;
  Int offset_ = 0;
  bool is_writable_;
};

}  // namespace

Value blob_stream(std::shared_ptr<Handle> handle, sqlite3_blob* blob, bool is_writable) {
  return make_cell<BlobStream>(std::move(handle), blob, is_writable);
}

}  // namespace phorc::sqlite
