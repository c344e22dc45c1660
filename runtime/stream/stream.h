#pragma once

#include <sys/stat.h>
#include <sys/types.h>

#include "runtime/value/cell.h"
#include "runtime/value/result.h"

namespace phorc {

using FileStatus = struct stat;
enum class FilterFlush : uint8_t;

// PHP's stream resource: a read buffer and a position over a source that a subclass provides. All bytes pass
// through fill() and write(), which is where filters apply. A source may run PHP code, so whoever calls a
// stream holds a reference to it.
class Stream : public Resource {
 public:
  static constexpr size_t kUnlimited = SIZE_MAX;

  // Nothing on an error. Only a greedy source is asked more than once.
  std::optional<String> read(size_t count);
  // Up to the end.
  String read_all(size_t limit = kUnlimited);
  // With its newline. Nothing at the end.
  std::optional<String> read_line(size_t limit = kUnlimited);
  // Without its delimiter, as stream_get_line gives it.
  std::optional<String> read_record(size_t limit, StringView delimiter);
  // The number of bytes written; nothing if an error came first.
  std::optional<size_t> write(StringView bytes);
  bool seek(Int offset, int whence);
  bool flush();
  bool at_end();
  Int position() const { return position_; }
  size_t buffered_size() const { return buffer_.size() - consumed_; }

  // See filter.h. Adding fails if the filter refuses what is already buffered, and removing if it fails to
  // flush.
  bool add_filter(const Value& filter, int chain, bool at_end);
  bool remove_filter(const Value& filter);
  // Flushes and removes them all, as closing does.
  void finish_filters();
  int default_filter_chains() const;
  bool is_filtered() const { return !read_filters_.empty() || !write_filters_.empty(); }

  virtual std::optional<FileStatus> status() { return std::nullopt; }
  virtual bool can_truncate() { return false; }
  virtual bool truncate(Int /*size*/) { return false; }
  virtual bool can_lock() { return false; }
  // Takes flock(2)'s operations.
  virtual bool lock(int /*operation*/) { return false; }
  virtual bool set_blocking(bool /*blocks*/) { return true; }
  virtual bool set_timeout(Int /*seconds*/, Int /*microseconds*/) { return false; }
  virtual bool set_buffer_size(bool for_reading, size_t /*size*/) { return for_reading; }
  // The operating system's descriptor, or -1.
  virtual int descriptor() { return -1; }
  // Adds the entries that stream_get_meta_data starts with.
  virtual void describe(Array& meta_data);
  virtual StringView stream_type() const = 0;
  // The object of a user's wrapper, or undefined.
  virtual Value wrapper_data() const { return Value::undefined(); }

  // For a directory: the next name.
  virtual std::optional<String> read_entry() { return std::nullopt; }

  String mode;
  String uri;
  StringView wrapper_type;
  Value context;  // A StreamContext, or null.
  size_t chunk_size = 8192;
  uint32_t running_filters = 0;
  bool has_failed_filter = false;
  bool is_seekable = true;
  bool is_directory = false;
  bool is_remote = false;
  bool is_persistent = false;

 protected:
  // These give a negative number on an error. A read at the end sets reached_end_.
  virtual ssize_t read_source(std::span<char> into) = 0;
  virtual ssize_t write_source(StringView bytes) = 0;
  // The new position.
  virtual Int seek_source(Int /*offset*/, int /*whence*/) { return -1; }
  virtual bool flush_source() { return true; }
  virtual bool probe_end() { return false; }
  virtual void close_source() {}
  // Moves the source back to the position that scripts see.
  void drop_read_ahead();

  bool reached_end_ = false;
  bool is_greedy_ = false;
  bool reads_ahead_ = true;
  Int position_ = 0;

 private:
  StringView open_type_name() const final { return is_persistent ? "persistent stream" : "stream"; }
  void on_close() final;
  ssize_t fill(size_t wanted);
  ssize_t fill_filtered();
  void add_to_buffer(String chunk);
  std::optional<size_t> write_filtered(StringView bytes, FilterFlush flush);
  std::optional<size_t> write_unfiltered(StringView bytes);
  StringView buffered() const { return buffer_.view().substr(consumed_); }
  StringView consume(size_t count);
  bool skip(Int count);
  char choose_line_end();

  Vector<Value> read_filters_;
  Vector<Value> write_filters_;
  String buffer_;
  size_t consumed_ = 0;
  bool was_written_ = false;
  bool is_source_closed_ = false;
  char line_end_ = '\0';  // Chosen when the first line is read.
};

inline bool is_open_stream(const Resource& resource) {
  return resource.type_name() == "stream" || resource.type_name() == "persistent stream";
}

inline Stream& as_stream(const Value& value) {
  return as_cell<Stream>(value);
}

// The open stream that a builtin's argument holds, or PHP's TypeError.
Result<Stream*> stream_argument(const Value& value, uint32_t number = 1);

// Warns and gives -1 if the stream has none.
int descriptor_to_select(Stream& stream);

class StreamContext final : public Resource {
 public:
  // Null if it is not set.
  Value option(StringView wrapper, StringView name) const;

  Array options;  // By wrapper, then by name.
  Value notification;

 private:
  StringView open_type_name() const override { return "stream-context"; }
};

Value default_stream_context();
// The context that a builtin's argument holds, the default one for null, or PHP's TypeError.
Result<Value> context_argument(const Value& value, uint32_t number);

}  // namespace phorc
