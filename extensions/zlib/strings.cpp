// Compression of whole strings.
#include "extensions/zlib/strings.stub.h"

#include "extensions/zlib/codec.h"

namespace phorc::ext {
namespace {

using namespace zlib;

Result<Value> encode(const String& data, Int level, Int encoding, uint32_t level_number = 2,
                     uint32_t encoding_number = 3) {
  if (!is_level(level)) return argument_error(level_number, "must be between -1 and 9");
  if (!is_encoding(encoding)) {
    return argument_error(encoding_number,
                          "must be one of ZLIB_ENCODING_RAW, ZLIB_ENCODING_GZIP, or ZLIB_ENCODING_DEFLATE");
  }
  Codec codec;
  codec.start_deflating({.window_bits = int(encoding), .level = int(level)});
  return codec.deflate(data, Z_FINISH);
}

// Gives Z_STREAM_END or an error.
int inflate_whole(const String& data, Encoding encoding, size_t max_length, String& output) {
  // With the string's terminator: PHP accepts data that lacks a final zero byte.
  StringView input(data.c_str(), data.size() + 1);
  Codec codec;
  codec.start_inflating(encoding);
  output = String();
  int status = codec.run(input, Z_NO_FLUSH, output, max_length + 1);
  if (output.size() > max_length) return Z_MEM_ERROR;
  return status == Z_OK || status == Z_BUF_ERROR ? Z_DATA_ERROR : status;
}

Result<Value> decode(const String& data, Int max_length, Encoding encoding) {
  if (max_length < 0) return argument_error(2, "must be greater than or equal to 0");
  size_t limit = max_length == 0 ? INT64_MAX : max_length;
  String output;
  int status = inflate_whole(data, encoding, limit, output);
  if (status == Z_DATA_ERROR && encoding == kGzipOrDeflate) status = inflate_whole(data, kRaw, limit, output);
  if (status == Z_STREAM_END) return output;
  builtin_warning("{}", zError(status));
  return false;
}

}  // namespace

Value constant_ZLIB_VERSION() {
  return String::intern(ZLIB_VERSION);
}

Value constant_ZLIB_VERNUM() {
  return ZLIB_VERNUM;
}

Result<Value> zlib_encode(const String& data, Int encoding, Int level) {
  return encode(data, level, encoding, 3, 2);
}

Result<Value> gzdeflate(const String& data, Int level, Int encoding) {
  return encode(data, level, encoding);
}

Result<Value> gzencode(const String& data, Int level, Int encoding) {
  return encode(data, level, encoding);
}

Result<Value> gzcompress(const String& data, Int level, Int encoding) {
  return encode(data, level, encoding);
}

Result<Value> zlib_decode(const String& data, Int max_length) {
  return decode(data, max_length, kGzipOrDeflate);
}

Result<Value> gzinflate(const String& data, Int max_length) {
  return decode(data, max_length, kRaw);
}

Result<Value> gzdecode(const String& data, Int max_length) {
  return decode(data, max_length, kGzip);
}

Result<Value> gzuncompress(const String& data, Int max_length) {
  return decode(data, max_length, kDeflate);
}

}  // namespace phorc::ext
