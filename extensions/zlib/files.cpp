// The gz* functions on files. Apart from opening, they are the ordinary ones on streams.
#include "extensions/zlib/files.stub.h"

#include "extensions/standard/file/handles.stub.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/zlib/gzip_stream.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {

Result<Value> gzopen(const String& filename, const String& mode, Int use_include_path) {
  TRY(check_path(1, filename));
  Value stream = zlib::open_gzip_stream(filename, mode.c_str(), kReportErrors | int(use_include_path != 0));
  TRY(check_exception());
  return stream.is_null() ? Value(false) : stream;
}

Result<Value> gzfile(const String& filename, Int use_include_path) {
  Value stream = TRY(gzopen(filename, "rb", use_include_path));
  if (stream.is_false()) return false;
  Array lines;
  while (std::optional<String> line = as_stream(stream).read_line()) lines.append(*line);
  return lines;
}

Result<Value> readgzfile(const String& filename, Int use_include_path) {
  Value stream = TRY(gzopen(filename, "rb", use_include_path));
  if (stream.is_false()) return false;
  return fpassthru(stream);
}

Result<Value> gzwrite(const Value& stream, const String& data, std::optional<Int> length) {
  return fwrite(stream, data, length);
}

Result<bool> gzrewind(const Value& stream) {
  return rewind(stream);
}

Result<bool> gzclose(const Value& stream) {
  return fclose(stream);
}

Result<bool> gzeof(const Value& stream) {
  return feof(stream);
}

Result<Value> gzgetc(const Value& stream) {
  return fgetc(stream);
}

Result<Int> gzpassthru(const Value& stream) {
  return fpassthru(stream);
}

Result<Int> gzseek(const Value& stream, Int offset, Int whence) {
  return fseek(stream, offset, whence);
}

Result<Value> gztell(const Value& stream) {
  return ftell(stream);
}

Result<Value> gzread(const Value& stream, Int length) {
  return fread(stream, length);
}

Result<Value> gzgets(const Value& stream, std::optional<Int> length) {
  return fgets(stream, length);
}

Result<Value> gzopen(const String& filename, const String& mode, bool use_include_path) {
  return gzopen(filename, mode, Int(use_include_path));
}

Result<Value> gzfile(const String& filename, bool use_include_path) {
  return gzfile(filename, Int(use_include_path));
}

Result<Value> readgzfile(const String& filename, bool use_include_path) {
  return readgzfile(filename, Int(use_include_path));
}

}  // namespace phorc::ext
