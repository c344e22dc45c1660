#include "extensions/standard/file/contents.stub.h"

#include <sys/file.h>
#include <unistd.h>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/stream/transfer.h"
#include "parser/language_level.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

enum FileFlag : Int {
  kSearchIncludePath = 1,
  kIgnoreNewLines = 2,
  kLock = 2,
  kSkipEmptyLines = 4,
  kAppend = 8,
  kNoContext = 16
};

Result<Value> open_to_read(const String& filename, bool use_include_path, const Value& context) {
  return open_stream(filename, "rb", kReportErrors | int(use_include_path),
                     TRY(context_argument(context, 3)));
}

std::optional<size_t> write_whole(Stream& stream, StringView bytes) {
  std::optional<size_t> written = stream.write(bytes);
  if (!written || written == bytes.size()) return written;
  builtin_warning("Only {} of {} bytes written, possibly out of free disk space", *written, bytes.size());
  return std::nullopt;
}

Result<Value> write_data(Stream& stream, const Value& data) {
  if (data.is_resource()) return or_false(copy_stream(as_stream(data), stream));
  if (data.is_object() && !data.as_object()->cls->magic.to_string) return false;
  if (!data.is_array()) return or_false(write_whole(stream, TRY(to_string(data))));
  StringBuilder joined;
  for (auto [key, element] : data.as_array()) joined << TRY(to_string(element));
  return or_false(write_whole(stream, joined.view()));
}

// Refuses folders, and a file as its own copy.
bool may_copy(const String& from, const String& to) {
  auto status_of = [](const String& path, int flags) {
    Located located = locate(path, 0);
    return located.wrapper ? located.wrapper->status(located.path, flags) : std::nullopt;
  };
  std::optional<FileStatus> source = status_of(from, 0);
  if (!source) return true;
  if (S_ISDIR(source->st_mode)) {
    builtin_warning("The first argument to copy() function cannot be a directory");
    return false;
  }
  std::optional<FileStatus> target = status_of(to, kStatQuiet);
  if (!target) return true;
  if (S_ISDIR(target->st_mode)) {
    builtin_warning("The second argument to copy() function cannot be a directory");
    return false;
  }
  if (!source->st_ino || !target->st_ino) return from.view() != to.view();
  return source->st_ino != target->st_ino || source->st_dev != target->st_dev;
}

}  // namespace

Result<Value> file_get_contents(const String& filename, bool use_include_path, const Value& context,
                                Int offset, std::optional<Int> length) {
  TRY(check_path(1, filename));
  if (length && *length < 0) return argument_error(5, "must be greater than or equal to 0");
  Value handle = TRY(open_to_read(filename, use_include_path, context));
  if (handle.is_null()) return false;
  if (offset != 0 && !as_stream(handle).seek(offset, offset > 0 ? SEEK_SET : SEEK_END)) {
    builtin_warning("Failed to seek to position {} in the stream", offset);
    return false;
  }
  return as_stream(handle).read_all(length ? *length : Stream::kUnlimited);
}

Result<Value> file_put_contents(const String& filename, const Value& data, Int flags, const Value& context) {
  TRY(check_path(1, filename));
  if (data.is_resource()) TRY(stream_argument(data, 2));
  Value chosen = TRY(context_argument(context, 4));
  // The old contents must stay until the lock is held.
  bool truncates_later = (flags & kLock) && !(flags & kAppend);
  if (truncates_later && filename.view().contains("://") &&
      !equals_ignoring_case(scheme_of(filename), "file")) {
    builtin_warning("Exclusive locks may only be set for regular files");
    return false;
  }
  StringView mode = (flags & kAppend) ? "ab" : truncates_later ? "cb" : "wb";
  Value handle = open_stream(filename, mode, kReportErrors | int(flags & kSearchIncludePath), chosen);
  if (handle.is_null()) return false;
  Stream& stream = as_stream(handle);
  if ((flags & kLock) && !(stream.can_lock() && stream.lock(LOCK_EX))) {
    builtin_warning("Exclusive locks are not supported for this stream");
    return false;
  }
  if (truncates_later) stream.truncate(0);
  return write_data(stream, data);
}

Result<Value> file(const String& filename, Int flags, const Value& context) {
  TRY(check_path(1, filename));
  constexpr Int kAll = kSearchIncludePath | kIgnoreNewLines | kSkipEmptyLines | kNoContext;
  if (flags < 0 || flags > kAll || (flags & ~kAll && since_83())) {
    return argument_error(2, "must be a valid flag value");
  }
  Value handle = TRY(open_to_read(filename, flags & kSearchIncludePath, context));
  if (handle.is_null()) return false;
  Array lines;
  while (std::optional<String> text = as_stream(handle).read_line()) {
    StringView line = *text;
    if ((flags & kIgnoreNewLines) && line.ends_with('\n')) line.remove_suffix(line.ends_with("\r\n") ? 2 : 1);
    if (!line.empty() || !(flags & kSkipEmptyLines))
      lines.append(line.size() == text->size() ? *text : String(line));
  }
  return lines;
}

Result<Value> readfile(const String& filename, bool use_include_path, const Value& context) {
  TRY(check_path(1, filename));
  Value handle = TRY(open_to_read(filename, use_include_path, context));
  return handle.is_null() ? Value(false) : Value(echo_stream(as_stream(handle)));
}

Result<bool> copy(const String& from, const String& to, const Value& context) {
  TRY(check_path(1, from));
  TRY(check_path(2, to));
  Value chosen = TRY(context_argument(context, 3));
  if (!may_copy(from, to)) return false;
  Value source = open_stream(from, "rb", kReportErrors, chosen);
  if (source.is_null()) return false;
  Value target = open_stream(to, "wb", kReportErrors, chosen);
  return !target.is_null() && copy_stream(as_stream(source), as_stream(target)).has_value();
}

}  // namespace phorc::ext
