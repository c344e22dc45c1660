#pragma once

#define ZLIB_CONST
#include <zlib.h>

#include "runtime/value/string.h"

namespace phorc::zlib {

// The values of the ZLIB_ENCODING_* constants, which are zlib's windowBits.
enum Encoding : int8_t { kRaw = -15, kDeflate = 15, kGzip = 31, kGzipOrDeflate = 47 };

inline bool is_encoding(Int number) {
  return number == kRaw || number == kDeflate || number == kGzip;
}
inline bool is_level(Int number) {
  return number >= -1 && number <= 9;
}

struct DeflateOptions {
  int window_bits;
  int level = Z_DEFAULT_COMPRESSION;
  int memory = MAX_MEM_LEVEL;
  int strategy = Z_DEFAULT_STRATEGY;
};

// A zlib stream in either direction, in request memory.
class Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  ~Codec() { end(); }

  // False if zlib refuses the parameters.
  bool start_deflating(const DeflateOptions& options);
  bool start_inflating(int window_bits);
  void end();
  // Begins another stream with the same parameters.
  void reset();
  bool is_started() const { return direction_ != Direction::None; }

  // Consumes input and appends to the output until the input or the stream ends, an error occurs or the
  // output has `limit` bytes. Gives zlib's status; Z_BUF_ERROR only means that it wants more input.
  int run(StringView& input, int flush, String& output, size_t limit = SIZE_MAX);
  // For deflating, which takes all input and cannot fail.
  String deflate(StringView input, int flush);

  bool set_dictionary(StringView dictionary);
  Int consumed() const { return Int(stream_.total_in); }

 private:
  enum class Direction : uint8_t { None, Deflate, Inflate };

  void prepare();

  z_stream stream_{};
  Direction direction_ = Direction::None;
};

inline bool is_error(int status) {
  return status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR;
}

}  // namespace phorc::zlib
