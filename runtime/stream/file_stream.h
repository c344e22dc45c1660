#pragma once

#include "runtime/stream/stream.h"

namespace phorc {

// A stream over a descriptor, which it owns.
class FileStream : public Stream {
 public:
  enum class Origin : uint8_t {
    Path,       // Opened by name.
    Inherited,  // May share its file with the script's output.
    Standard,   // Likewise, and stays open when the request ends.
  };
  FileStream(int descriptor, StringView open_mode, Origin origin);

  std::optional<FileStatus> status() override;
  bool can_truncate() override { return true; }
  bool truncate(Int size) override;
  bool can_lock() override { return true; }
  bool lock(int operation) override;
  bool set_blocking(bool blocks) override;
  int descriptor() override { return descriptor_; }
  void describe(Array& meta_data) override;
  StringView stream_type() const override { return "STDIO"; }

  String path_to_remove;  // When it is closed.

 protected:
  // For a subclass that has no file yet.
  FileStream() = default;

  ssize_t read_source(std::span<char> into) override;
  ssize_t write_source(StringView bytes) override;
  Int seek_source(Int offset, int whence) override;
  void close_source() override;

  int descriptor_ = -1;

 private:
  Origin origin_ = Origin::Path;
  bool is_regular_ = true;
};

// The folder for temporary files, without a final slash.
String temporary_folder();
struct TemporaryFile {
  int descriptor;
  String path;
};
std::optional<TemporaryFile> create_temporary_file(StringView folder, StringView prefix);

// Declares STDIN, STDOUT and STDERR.
void declare_standard_streams();

}  // namespace phorc
