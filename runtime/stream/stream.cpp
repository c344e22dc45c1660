#include "runtime/stream/stream.h"

#include <algorithm>
#include <cstdio>

#include "runtime/error/exception.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/filter.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

constexpr size_t kLargestRead = size_t{1} << 20;

RequestLocal<Value> default_context;

bool deprecate_detection(StringView value, ini::Stage) {
  if (ini::parse_flag(value)) deprecated("auto_detect_line_endings is deprecated");
  return true;
}
ini::Setting auto_detect_line_endings("standard", "auto_detect_line_endings", "0", ini::kAll,
                                      deprecate_detection);

Failure invalid_resource(StringView kind) {
  return type_error("{}(): supplied resource is not a valid {} resource",
                    vm.frame->function().qualified_name().view(), kind);
}

}  // namespace

// The bytes arrive in a string of their own, since the source may use this stream meanwhile.
ssize_t Stream::fill(size_t wanted) {
  if (!is_open()) return -1;
  if (!read_filters_.empty()) return fill_filtered();
  size_t size = is_greedy_ ? std::min(wanted, kLargestRead) : 0;
  if (reads_ahead_) size = std::max(size, chunk_size);
  String chunk = String::uninitialized(size);
  ssize_t count = read_source({chunk.mutable_data(), size});
  if (count <= 0) return count;
  chunk.resize(count);
  add_to_buffer(std::move(chunk));
  return count;
}

void Stream::add_to_buffer(String chunk) {
  if (buffered_size() == 0) {
    buffer_ = std::move(chunk);
  } else {
    if (consumed_ > 0) buffer_ = String(buffered());
    buffer_.append(chunk);
  }
  consumed_ = 0;
}

StringView Stream::consume(size_t count) {
  StringView taken = buffered().substr(0, count);
  consumed_ += taken.size();
  position_ += Int(taken.size());
  return taken;
}

std::optional<String> Stream::read(size_t count) {
  String result = consume(count);
  while (result.size() < count) {
    ssize_t filled = fill(count - result.size());
    if (filled < 0 && result.empty()) return std::nullopt;
    result.append(consume(count - result.size()));
    if (filled <= 0 || !is_greedy_) break;
  }
  return result;
}

String Stream::read_all(size_t limit) {
  String result = consume(limit);
  while (result.size() < limit && (is_greedy_ || !reached_end_)) {
    if (fill(std::min(limit - result.size(), std::max(result.size(), chunk_size))) <= 0) break;
    result.append(consume(limit - result.size()));
  }
  return result;
}

char Stream::choose_line_end() {
  if (!auto_detect_line_endings.flag()) return line_end_ = '\n';
  size_t first = buffered().find_first_of("\r\n");
  if (first == StringView::npos) return '\n';
  return line_end_ = buffered().substr(first).starts_with("\r\n") ? '\n' : buffered()[first];
}

std::optional<String> Stream::read_line(size_t limit) {
  constexpr size_t kUsualLine = 256;
  String line;
  while (line.size() < limit) {
    if (buffered_size() == 0 && (reached_end_ || fill(kUsualLine) <= 0)) break;
    StringView available = buffered().substr(0, limit - line.size());
    size_t newline = available.find(line_end_ ? line_end_ : choose_line_end());
    line.append(consume(newline == StringView::npos ? available.size() : newline + 1));
    if (newline != StringView::npos) break;
  }
  return line.empty() ? std::nullopt : std::optional(std::move(line));
}

std::optional<String> Stream::read_record(size_t limit, StringView delimiter) {
  size_t searched = 0;
  do {
    StringView available = buffered().substr(0, limit);
    size_t found = delimiter.empty() ? StringView::npos : available.find(delimiter, searched);
    if (found != StringView::npos) return String(consume(found + delimiter.size()).substr(0, found));
    if (available.size() == limit) return String(consume(limit));
    searched = available.size() - std::min(available.size(), delimiter.size());
  } while (fill(chunk_size) > 0);
  if (!reached_end_ || buffered_size() == 0) return std::nullopt;
  return String(consume(limit));
}

void Stream::drop_read_ahead() {
  if (!is_seekable || buffered_size() == 0) return;
  consumed_ = buffer_.size();
  reached_end_ = false;
  seek_source(position_, SEEK_SET);
}

std::optional<size_t> Stream::write(StringView bytes) {
  if (bytes.empty()) return 0;
  return write_filters_.empty() ? write_unfiltered(bytes) : write_filtered(bytes, FilterFlush::None);
}

std::optional<size_t> Stream::write_unfiltered(StringView bytes) {
  drop_read_ahead();
  size_t written = 0;
  while (written < bytes.size() && !is_source_closed_) {
    ssize_t count = write_source(bytes.substr(written));
    if (count < 0 && written == 0) return std::nullopt;
    if (count <= 0) break;
    written += count;
    position_ += count;
    was_written_ = true;
  }
  return written;
}

bool Stream::skip(Int count) {
  while (count > 0) {
    if (buffered_size() == 0 && fill(count) <= 0) return false;
    count -= Int(consume(count).size());
  }
  reached_end_ = false;
  return true;
}

bool Stream::seek(Int offset, int whence) {
  Int target = offset;
  if (whence == SEEK_CUR && __builtin_add_overflow(position_, offset, &target)) return false;
  if (whence == SEEK_CUR || whence == SEEK_SET) {
    if (target > position_ && size_t(target - position_) <= buffered_size()) return skip(target - position_);
  }
  if (is_seekable) {
    if (!write_filters_.empty()) flush();
    Int reached = seek_source(target, whence == SEEK_CUR ? SEEK_SET : whence);
    if (reached >= 0) {
      consumed_ = buffer_.size();
      position_ = reached;
      reached_end_ = false;
    }
    // The source may only now have found that it cannot seek.
    if (is_seekable) return reached >= 0;
  }
  if (whence == SEEK_CUR && offset >= 0) return skip(offset);
  builtin_warning("Stream does not support seeking");
  return false;
}

bool Stream::flush() {
  if (!write_filters_.empty() && running_filters == 0) write_filtered("", FilterFlush::Partial);
  was_written_ = false;
  return flush_source();
}

bool Stream::at_end() {
  if (buffered_size() > 0) return false;
  if (!reached_end_ && read_filters_.empty() && probe_end()) reached_end_ = true;
  return reached_end_;
}

void Stream::describe(Array& meta_data) {
  meta_data.set("timed_out", false);
  meta_data.set("blocked", true);
  meta_data.set("eof", at_end());
}

void Stream::on_close() {
  finish_filters();
  if (was_written_) flush();
  is_source_closed_ = true;
  close_source();
  buffer_ = String();
  consumed_ = 0;
  context = Value();
}

Result<Stream*> stream_argument(const Value& value, uint32_t number) {
  if (!value.is_resource())
    return argument_type_error(number, "must be of type resource, {} given", type_name(value));
  if (!is_open_stream(as_resource(value))) return invalid_resource("stream");
  return &as_stream(value);
}

int descriptor_to_select(Stream& stream) {
  int descriptor = stream.descriptor();
  if (descriptor < 0)
    builtin_warning("Cannot represent a stream of type {} as a select()able descriptor",
                    stream.stream_type());
  return descriptor;
}

Value StreamContext::option(StringView wrapper, StringView name) const {
  Value group = options.get(wrapper);
  return group.is_array() ? group.as_array().get(name) : Value();
}

Value default_stream_context() {
  if (default_context->is_null()) *default_context = make_cell<StreamContext>();
  return *default_context;
}

Result<Value> context_argument(const Value& value, uint32_t number) {
  if (value.is_nullish()) return default_stream_context();
  if (!value.is_resource()) {
    return argument_type_error(number, "must be of type resource or null, {} given", type_name(value));
  }
  if (as_resource(value).type_name() != "stream-context") return invalid_resource("Stream-Context");
  return value;
}

}  // namespace phorc
