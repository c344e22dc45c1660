#include "extensions/standard/file/handles.stub.h"

#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/stream/transfer.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

Result<bool> synchronize(const Value& handle, int (*system_call)(int)) {
  Stream* stream = TRY(stream_argument(handle));
  if (stream->stream_type() == "STDIO") return system_call(stream->descriptor()) == 0;
  builtin_warning("Can't fsync this stream!");
  return false;
}

}  // namespace

Result<Value> fopen(const String& filename, const String& mode, bool use_include_path, const Value& context) {
  TRY(check_path(1, filename));
  Value chosen = TRY(context_argument(context, 4));
  Value stream = open_stream(filename, mode.c_str(), kReportErrors | int(use_include_path), chosen);
  if (stream.is_null()) return false;
  if (!context.is_null()) as_stream(stream).context = context;
  return stream;
}

Result<bool> fclose(const Value& handle) {
  Stream* stream = TRY(stream_argument(handle));
  if (stream->is_directory || stream->running_filters > 0) {
    builtin_warning("{} is not a valid stream resource", stream->id());
    return false;
  }
  stream->finish_filters();
  stream->close();
  return true;
}

Result<Value> fread(const Value& handle, Int length) {
  Stream* stream = TRY(stream_argument(handle));
  if (length < 1) return argument_error(2, "must be greater than 0");
  return or_false(stream->read(length));
}

Result<Value> fgets(const Value& handle, std::optional<Int> length) {
  Stream* stream = TRY(stream_argument(handle));
  if (length && *length < 1) return argument_error(2, "must be greater than 0");
  return or_false(stream->read_line(length ? *length - 1 : Stream::kUnlimited));
}

Result<Value> fgetc(const Value& handle) {
  std::optional<String> byte = TRY(stream_argument(handle))->read(1);
  return byte && !byte->empty() ? Value(*byte) : Value(false);
}

Result<Value> fwrite(const Value& handle, const String& data, std::optional<Int> length) {
  if (length && *length <= 0 && handle.is_resource()) return 0;
  Stream* stream = TRY(stream_argument(handle));
  return or_false(stream->write(data.view().substr(0, length.value_or(INT64_MAX))));
}

Result<bool> feof(const Value& handle) {
  return TRY(stream_argument(handle))->at_end();
}

Result<Int> fseek(const Value& handle, Int offset, Int whence) {
  return TRY(stream_argument(handle))->seek(offset, int(whence)) ? 0 : -1;
}

Result<Value> ftell(const Value& handle) {
  Int position = TRY(stream_argument(handle))->position();
  return position == -1 ? Value(false) : Value(position);
}

Result<bool> rewind(const Value& handle) {
  return TRY(stream_argument(handle))->seek(0, SEEK_SET);
}

Result<bool> fflush(const Value& handle) {
  return TRY(stream_argument(handle))->flush();
}

Result<bool> fsync(const Value& handle) {
  return synchronize(handle, ::fsync);
}

Result<bool> fdatasync(const Value& handle) {
  return synchronize(handle, ::fdatasync);
}

Result<bool> ftruncate(const Value& handle, Int size) {
  if (size < 0 && handle.is_resource()) return argument_error(2, "must be greater than or equal to 0");
  Stream* stream = TRY(stream_argument(handle));
  if (stream->can_truncate()) return stream->truncate(size);
  builtin_warning("Can't truncate this stream!");
  return false;
}

Result<bool> flock(const Value& handle, Int operation, Reference& would_block) {
  constexpr int kOperations[] = {0, LOCK_SH, LOCK_EX, LOCK_UN};
  Stream* stream = TRY(stream_argument(handle));
  int kind = kOperations[operation & 3];
  if (!kind) return argument_error(2, "must be one of LOCK_SH, LOCK_EX, or LOCK_UN");
  errno = 0;
  bool is_locked = stream->lock(kind | ((operation & 4) ? LOCK_NB : 0));
  TRY(assign(would_block, Int(!is_locked && errno == EWOULDBLOCK)));
  return is_locked;
}

Result<Int> fpassthru(const Value& handle) {
  return echo_stream(*TRY(stream_argument(handle)));
}

Result<Value> tmpfile() {
  std::optional<TemporaryFile> file = create_temporary_file(temporary_folder(), "php");
  if (!file) return false;
  Value handle = make_cell<FileStream>(file->descriptor, "r+b", FileStream::Origin::Path);
  auto& stream = as_cell<FileStream>(handle);
  stream.uri = stream.path_to_remove = file->path;
  stream.wrapper_type = plain_wrapper().label();
  return handle;
}

}  // namespace phorc::ext
