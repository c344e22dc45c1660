#pragma once

#include "runtime/stream/wrapper.h"

namespace phorc {

// The paths that match a pattern, listed by their last parts as if they were a directory's entries.
class GlobStream final : public Stream {
 public:
  explicit GlobStream(Vector<String> paths);

  std::optional<String> read_entry() override;
  StringView stream_type() const override { return "glob"; }
  size_t count() const { return paths_.size(); }
  // That of the entry last read.
  const String& directory() const { return directory_; }

 private:
  ssize_t read_source(std::span<char>) override { return -1; }
  ssize_t write_source(StringView) override { return -1; }
  Int seek_source(Int, int) override;

  Vector<String> paths_;
  size_t next_ = 0;
  String directory_;
};

Wrapper& glob_wrapper();

}  // namespace phorc
