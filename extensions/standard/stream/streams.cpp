#include "extensions/standard/stream/streams.stub.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <climits>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/stream/transfer.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

constexpr Int kMicroseconds = 1'000'000;

bool seek_or_warn(Stream& stream, Int offset) {
  Int position = stream.position();
  bool is_ahead = position >= 0 && offset > position;
  if (offset == position ||
      stream.seek(is_ahead ? offset - position : offset, is_ahead ? SEEK_CUR : SEEK_SET))
    return true;
  builtin_warning("Failed to seek to position {} in the stream", offset);
  return false;
}

// One of stream_select's arrays, and its part of the list to poll.
struct Selection {
  Reference& variable;
  short events;
  Array streams = {};
  size_t first = 0;

  // Gives whether a stream is ready without waiting.
  Result<bool> watch(Vector<pollfd>& watched) {
    if (variable.value.is_array()) streams = variable.value.as_array();
    first = watched.size();
    bool is_ready = false;
    for (auto [key, handle] : streams) {
      Stream* stream = TRY(stream_argument(handle));
      watched.push_back({descriptor_to_select(*stream), events, 0});
      is_ready |= has_buffered_input(handle);
    }
    return is_ready;
  }

  Result<size_t> keep_ready(const Vector<pollfd>& watched) {
    Array ready;
    size_t index = first;
    int wanted = events == POLLPRI ? events : events | POLLHUP | POLLERR;
    for (auto [key, handle] : streams) {
      if ((watched[index++].revents & wanted) || has_buffered_input(handle)) ready.set(key, handle);
    }
    if (variable.value.is_array()) TRY(assign(variable, ready));
    return ready.size();
  }

  bool has_buffered_input(const Value& handle) const {
    return events == POLLIN && as_stream(handle).buffered_size() > 0;
  }
};

}  // namespace

Result<Value> stream_get_contents(const Value& handle, std::optional<Int> length, Int offset) {
  if (length && *length < -1) return argument_error(2, "must be greater than or equal to -1");
  Stream* stream = TRY(stream_argument(handle));
  if (offset >= 0 && !seek_or_warn(*stream, offset)) return false;
  return stream->read_all(length.value_or(-1));
}

Result<Value> stream_copy_to_stream(const Value& from, const Value& to, std::optional<Int> length,
                                    Int offset) {
  Stream* source = TRY(stream_argument(from, 1));
  Stream* target = TRY(stream_argument(to, 2));
  if (offset > 0 && !seek_or_warn(*source, offset)) return false;
  return or_false(copy_stream(*source, *target, length.value_or(-1)));
}

Result<Value> stream_get_line(const Value& handle, Int length, const String& ending) {
  constexpr size_t kDefaultLength = 8192;
  if (length < 0) return argument_error(2, "must be greater than or equal to 0");
  return or_false(TRY(stream_argument(handle))->read_record(length ? length : kDefaultLength, ending));
}

Result<Array> stream_get_meta_data(const Value& handle) {
  Stream* stream = TRY(stream_argument(handle));
  Array meta_data;
  stream->describe(meta_data);
  if (Value data = stream->wrapper_data(); !data.is_undefined()) meta_data.set("wrapper_data", data);
  if (!stream->wrapper_type.empty()) meta_data.set("wrapper_type", stream->wrapper_type);
  meta_data.set("stream_type", stream->stream_type());
  meta_data.set("mode", stream->mode);
  meta_data.set("unread_bytes", stream->buffered_size());
  meta_data.set("seekable", stream->is_seekable);
  if (!stream->uri.empty()) meta_data.set("uri", stream->uri);
  return meta_data;
}

Result<bool> stream_set_blocking(const Value& handle, bool enable) {
  return TRY(stream_argument(handle))->set_blocking(enable);
}

Result<bool> stream_set_timeout(const Value& handle, Int seconds, Int microseconds) {
  auto whole_seconds = Int(uint64_t(seconds) + uint64_t(microseconds / kMicroseconds));
  return TRY(stream_argument(handle))->set_timeout(whole_seconds, microseconds % kMicroseconds);
}

Result<Int> stream_set_read_buffer(const Value& handle, Int size) {
  return TRY(stream_argument(handle))->set_buffer_size(true, size) ? 0 : -1;
}

Result<Int> stream_set_write_buffer(const Value& handle, Int size) {
  return TRY(stream_argument(handle))->set_buffer_size(false, size) ? 0 : -1;
}

Result<Int> stream_set_chunk_size(const Value& handle, Int size) {
  if (size < 1) return argument_error(2, "must be greater than 0");
  if (size > INT_MAX) return argument_error(2, "is too large");
  return Int(std::exchange(TRY(stream_argument(handle))->chunk_size, size));
}

Result<bool> stream_supports_lock(const Value& handle) {
  return TRY(stream_argument(handle))->can_lock();
}

Result<bool> stream_is_local(const Value& stream) {
  if (stream.is_resource()) return !TRY(stream_argument(stream))->is_remote;
  Located located = locate(TRY(to_string(stream)), 0);
  return located.wrapper && !located.wrapper->is_remote();
}

Result<bool> stream_isatty(const Value& handle) {
  Stream* stream = TRY(stream_argument(handle));
  return stream->stream_type() == "STDIO" && isatty(stream->descriptor());
}

Result<Value> stream_resolve_include_path(const String& filename) {
  TRY(check_path(1, filename));
  return or_false(resolve_include_path(filename.empty() ? "." : filename));
}

Result<Value> stream_select(Reference& read, Reference& write, Reference& except, std::optional<Int> seconds,
                            std::optional<Int> microseconds) {
  Selection selections[] = {{read, POLLIN}, {write, POLLOUT}, {except, POLLPRI}};
  Vector<pollfd> watched;
  bool is_ready = false;
  for (Selection& selection : selections) is_ready |= TRY(selection.watch(watched));
  if (std::ranges::all_of(watched, [](const pollfd& entry) { return entry.fd < 0; })) {
    return value_error("No stream arrays were passed");
  }
  Int fraction = microseconds.value_or(0);
  if (!seconds && fraction != 0) return argument_error(5, "must be null when argument #4 ($seconds) is null");
  if (seconds && *seconds < 0) return argument_error(4, "must be greater than or equal to 0");
  if (fraction < 0) return argument_error(5, "must be greater than or equal to 0");

  timespec wait{};
  if (seconds && !is_ready)
    wait = {std::min<Int>(*seconds, INT_MAX) + fraction / kMicroseconds, fraction % kMicroseconds * 1000};
  flush_output();
  if (ppoll(watched.data(), watched.size(), seconds || is_ready ? &wait : nullptr, nullptr) < 0) {
    builtin_warning("Unable to select [{}]: {} (max_fd={})", errno, std::strerror(errno),
                    std::ranges::max(watched, {}, &pollfd::fd).fd);
    return false;
  }
  size_t count = 0;
  for (Selection& selection : selections) count += TRY(selection.keep_ready(watched));
  return count;
}

}  // namespace phorc::ext
