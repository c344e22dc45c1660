#pragma once

#include "runtime/stream/file_stream.h"

namespace phorc {

// Bytes in request memory, which move to a temporary file once they pass a limit.
class MemoryStream : public FileStream {
 public:
  MemoryStream(StringView open_mode, size_t limit, String contents = {});

  std::optional<FileStatus> status() override;
  bool truncate(Int size) override;
  bool can_lock() override { return false; }
  int descriptor() override;
  void describe(Array& meta_data) override;
  StringView stream_type() const override { return limit_ == kUnlimited ? "MEMORY" : "TEMP"; }

 protected:
  ssize_t read_source(std::span<char> into) override;
  ssize_t write_source(StringView bytes) override;
  Int seek_source(Int offset, int whence) override;
  void close_source() override;

 private:
  bool is_in_file() const { return descriptor_ >= 0; }
  bool move_to_file();
  void resize(size_t size);

  String contents_;
  size_t offset_ = 0;
  size_t limit_;
  bool appends_;
  bool is_writable_;
};

}  // namespace phorc
