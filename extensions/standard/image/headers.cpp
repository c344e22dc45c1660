#include <cstdlib>

#include "extensions/standard/image/formats.h"
#include "runtime/error/diagnostics.h"
#include "runtime/stream/filter.h"
#include "runtime/stream/memory_stream.h"

namespace phorc::image {
namespace {

// A Flash movie's frame is four bit fields in twentieths of a pixel, after five bits that give their size.
Measured measure_flash_frame(StringView bytes) {
  if (bytes.size() < 32) return std::nullopt;
  auto field = [&](Int start, Int size) {
    uint32_t value = 0;
    for (Int bit = start; bit < start + size; ++bit)
      value = value << 1 | (uint8_t(bytes[bit / 8]) >> (7 - bit % 8) & 1);
    return value;
  };
  Int size = field(0, 5);
  auto extent = [&](Int first) {
    return (field(5 + (first + 1) * size, size) - field(5 + first * size, size)) / 20;
  };
  return Dimensions{extent(0), extent(2)};
}

// Seven bits a byte, for as long as the high bit is set. Zero if it is too large to be credible.
Int read_wbmp_number(ImageBytes& image, size_t& offset) {
  constexpr Int kLargest = 2048;
  Int value = 0;
  for (int byte = 0x80; byte & 0x80; value = value << 7 | (byte & 0x7F)) {
    if (!image.has(offset, 1) || value > kLargest) return 0;
    byte = image.byte(offset++);
  }
  return value > kLargest ? 0 : value;
}

// Reads "#define name_width 16".
void read_xbm_definition(StringView line, Dimensions& size) {
  constexpr StringView kDefine = "#define";
  if (!line.starts_with(kDefine)) return;
  line.remove_prefix(std::min(line.find_first_not_of(" \t", kDefine.size()), line.size()));
  StringView name = line.substr(0, line.find_first_of(" \t"));
  Int value = uint32_t(std::strtol(String(line.substr(name.size())).c_str(), nullptr, 10));
  StringView suffix = name.substr(name.rfind('_') + 1);
  if (suffix == "width") size.width = value;
  if (suffix == "height") size.height = value;
}

}  // namespace

Measured measure_gif(ImageBytes& image) {
  if (!image.has(6, 5)) return std::nullopt;
  // The depth is that of the global palette, if there is one.
  int flags = image.byte(10);
  return Dimensions{image.little(6, 2), image.little(8, 2), (flags & 0x80) ? (flags & 7) + 1 : 0, 3};
}

Measured measure_png(ImageBytes& image) {
  if (!image.has(16, 9)) return std::nullopt;
  return Dimensions{image.big(16, 4), image.big(20, 4), image.byte(24)};
}

Measured measure_psd(ImageBytes& image) {
  if (!image.has(14, 8)) return std::nullopt;
  return Dimensions{image.big(18, 4), image.big(14, 4)};
}

Measured measure_bmp(ImageBytes& image) {
  if (!image.has(14, 16)) return std::nullopt;
  Int header_size = image.little(14, 4);
  if (header_size == 12) return Dimensions{image.little(18, 2), image.little(20, 2), image.byte(25)};
  if (header_size < 12 || (header_size > 64 && header_size != 108 && header_size != 124)) return std::nullopt;
  // The height is negative if the rows run from the top.
  return Dimensions{image.little(18, 4), std::abs(Int(int32_t(image.little(22, 4)))), image.little(28, 2)};
}

// The last of the icons with the most colours.
Measured measure_ico(ImageBytes& image) {
  constexpr size_t kEntrySize = 16;
  Int count = image.little(4, 2);
  if (count < 1 || count > 1024 || !image.has(6, kEntrySize)) return std::nullopt;
  Dimensions best;
  auto side = [&](size_t offset) { return image.byte(offset) ? image.byte(offset) : 256; };
  for (size_t entry = 6; count-- > 0 && image.has(entry, kEntrySize); entry += kEntrySize) {
    Int bits = image.little(entry + 6, 2);
    if (bits >= best.bits) best = {side(entry), side(entry + 1), bits};
  }
  return best;
}

Measured measure_webp(ImageBytes& image) {
  constexpr Int k14Bits = 0x3FFF;
  if (!image.has(12, 18)) return std::nullopt;
  if (image.matches(12, "VP8 "))
    return Dimensions{image.little(26, 2) & k14Bits, image.little(28, 2) & k14Bits, 8};
  if (image.matches(12, "VP8X")) return Dimensions{image.little(24, 3) + 1, image.little(27, 3) + 1, 8};
  if (!image.matches(12, "VP8L")) return std::nullopt;
  Int packed = image.little(21, 4);
  return Dimensions{(packed & k14Bits) + 1, (packed >> 14 & k14Bits) + 1, 8};
}

Measured measure_swf(ImageBytes& image) {
  return measure_flash_frame(image.bytes(8, 32));
}

Measured measure_compressed_swf(ImageBytes& image) {
  // The frame comes first, so it lies within the first block's start. Two bytes of zlib's header precede it.
  Value inflater = make_filter("zlib.inflate", Value::undefined());
  if (inflater.is_null()) return std::nullopt;
  Value movie = make_cell<MemoryStream>("rb", Stream::kUnlimited, image.bytes(10, 1024));
  as_stream(movie).add_filter(inflater, kReadChain, true);
  return measure_flash_frame(as_stream(movie).read_all(32));
}

Measured measure_codestream_at(ImageBytes& image, size_t offset) {
  constexpr int kSizeMarker = 0x51;
  if (image.byte(offset + 3) != kSizeMarker) {
    builtin_warning("JPEG2000 codestream corrupt(Expected SIZ marker not found after SOC)");
    return std::nullopt;
  }
  Dimensions size{image.big(offset + 8, 4), image.big(offset + 12, 4), 0, image.big(offset + 40, 2)};
  if (!image.has(offset + 40, 2) || size.channels > 256) return std::nullopt;
  for (Int i = 0; i < size.channels; ++i)
    size.bits = std::max<Int>(size.bits, image.byte(offset + 42 + 3 * i) + 1);
  return size;
}

Measured measure_jpeg2000_codestream(ImageBytes& image) {
  return measure_codestream_at(image, 0);
}

Measured measure_wbmp(ImageBytes& image) {
  if (image.byte(0) != 0) return std::nullopt;
  size_t offset = 1;
  while (image.byte(offset++) & 0x80) continue;
  Dimensions size{read_wbmp_number(image, offset), read_wbmp_number(image, offset)};
  return size.width && size.height ? Measured(size) : std::nullopt;
}

Measured measure_xbm(ImageBytes& image) {
  constexpr size_t kLongestLine = 4096;
  Dimensions size;
  for (size_t offset = 0; !size.width || !size.height;) {
    StringView text = image.bytes(offset, kLongestLine);
    if (text.empty()) return std::nullopt;
    StringView line = text.substr(0, text.find('\n'));
    read_xbm_definition(line, size);
    offset += line.size() + 1;
  }
  return size;
}

}  // namespace phorc::image
