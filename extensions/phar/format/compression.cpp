#define ZLIB_CONST
#include <bzlib.h>
#include <zlib.h>

#include "extensions/phar/format/formats.h"

namespace phorc::phar {
namespace {

enum class Progress : uint8_t { Going, Ended, Failed };

int window_bits(Framing framing) {
  return framing == Framing::File ? MAX_WBITS + 16 : -MAX_WBITS;
}

// Drives a stream of either library, whose fields have the same names, to its end.
template <typename Codec>
std::optional<std::string> drain(Codec& codec, std::string_view input, size_t limit, auto step) {
  codec.next_in = reinterpret_cast<decltype(codec.next_in)>(const_cast<char*>(input.data()));
  codec.avail_in = unsigned(input.size());
  std::string output;
  size_t used = 0;
  Progress progress = Progress::Going;
  while (progress == Progress::Going && used <= limit) {
    output.resize(std::min(limit + 1, used + std::max({used, 4 * input.size(), size_t{256}})));
    codec.next_out = reinterpret_cast<decltype(codec.next_out)>(output.data() + used);
    codec.avail_out = unsigned(output.size() - used);
    progress = step();
    used = output.size() - codec.avail_out;
    if (progress == Progress::Going && codec.avail_out > 0) progress = Progress::Failed;
  }
  if (progress != Progress::Ended || used > limit) return std::nullopt;
  output.resize(used);
  return output;
}

Progress zlib_progress(int status) {
  return status == Z_STREAM_END ? Progress::Ended : status == Z_OK ? Progress::Going : Progress::Failed;
}

Progress bzip2_progress(int status) {
  return status == BZ_STREAM_END ? Progress::Ended : status >= BZ_OK ? Progress::Going : Progress::Failed;
}

}  // namespace

std::string compress(std::string_view bytes, Compression method, Framing framing) {
  constexpr size_t kLimit = UINT32_MAX - 1;
  std::optional<std::string> output;
  if (method == Compression::Gzip) {
    z_stream codec{};
    deflateInit2(&codec, Z_DEFAULT_COMPRESSION, Z_DEFLATED, window_bits(framing), MAX_MEM_LEVEL,
                 Z_DEFAULT_STRATEGY);
    output = drain(codec, bytes, kLimit, [&] { return zlib_progress(deflate(&codec, Z_FINISH)); });
    deflateEnd(&codec);
  } else {
    constexpr int kBlockSize = 9;
    bz_stream codec{};
    BZ2_bzCompressInit(&codec, kBlockSize, 0, 0);
    output = drain(codec, bytes, kLimit, [&] { return bzip2_progress(BZ2_bzCompress(&codec, BZ_FINISH)); });
    BZ2_bzCompressEnd(&codec);
  }
  // Only a lack of memory makes these fail, and nothing may then be stored in place of the bytes.
  return std::move(output).value();
}

std::optional<std::string> decompress(std::string_view bytes, Compression method, Framing framing,
                                      size_t limit) {
  std::optional<std::string> output;
  if (method == Compression::Gzip) {
    z_stream codec{};
    inflateInit2(&codec, window_bits(framing));
    output = drain(codec, bytes, limit, [&] { return zlib_progress(inflate(&codec, Z_NO_FLUSH)); });
    inflateEnd(&codec);
  } else {
    bz_stream codec{};
    BZ2_bzDecompressInit(&codec, 0, 0);
    output = drain(codec, bytes, limit, [&] { return bzip2_progress(BZ2_bzDecompress(&codec)); });
    BZ2_bzDecompressEnd(&codec);
  }
  return output;
}

uint32_t checksum_of(std::string_view bytes) {
  return uint32_t(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

}  // namespace phorc::phar
