#include "extensions/standard/image/formats.h"
#include "runtime/error/diagnostics.h"

namespace phorc::image {
namespace {

enum JpegMarker : uint8_t { kEndOfImage = 0xD9, kStartOfScan = 0xDA, kFirstApplication = 0xE0 };

bool is_start_of_frame(int marker) {
  return marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

// Moves past the next marker and gives it.
int next_marker(ImageBytes& image, size_t& offset) {
  size_t start = offset;
  while (image.has(offset, 1) && image.byte(offset) != 0xFF) ++offset;
  if (!image.has(offset, 1)) return kEndOfImage;
  if (offset > start) builtin_warning("Corrupt JPEG data: {} extraneous bytes before marker", offset - start);
  while (image.byte(offset) == 0xFF) ++offset;
  return image.has(offset, 1) ? image.byte(offset++) : kEndOfImage;
}

// A box of the ISO base media format, which JPEG 2000 shares.
struct Box {
  String type;
  size_t start = 0;  // Of its content.
  size_t end = INT64_MAX;

  Box after(size_t count) const { return {type, start + count, end}; }
};

Vector<Box> boxes_in(ImageBytes& image, const Box& parent, StringView last_type = "") {
  constexpr size_t kMostBoxes = 4096;
  Vector<Box> boxes;
  for (size_t offset = parent.start; offset + 8 <= parent.end && image.has(offset, 8);) {
    size_t size = image.big(offset, 4);
    size_t header = size == 1 ? 16 : 8;
    if (size == 1) size = image.big(offset + 8, 8);
    if (size == 0 || size > parent.end - offset) size = parent.end - offset;
    if (size < header) break;
    boxes.push_back({image.bytes(offset + 4, 4), offset + header, offset + size});
    if (boxes.back().type == last_type || boxes.size() == kMostBoxes) break;
    offset += size;
  }
  return boxes;
}

// An empty box if there is none.
Box find_box(ImageBytes& image, const Box& parent, StringView type) {
  Vector<Box> boxes = boxes_in(image, parent, type);
  return !boxes.empty() && boxes.back().type == type ? boxes.back() : Box{.type = {}, .end = 0};
}

// The positions, from 1, of an item's properties.
Vector<size_t> properties_of(ImageBytes& image, const Box& associations, Int item) {
  size_t id_size = image.byte(associations.start) == 0 ? 2 : 4;
  size_t index_size = (image.byte(associations.start + 3) & 1) + 1;
  Vector<size_t> positions;
  for (size_t offset = associations.start + 8; offset < associations.end && image.has(offset, 1);) {
    bool is_wanted = image.big(offset, id_size) == item;
    int count = image.byte(offset + id_size);
    for (offset += id_size + 1; count-- > 0; offset += index_size) {
      if (is_wanted) positions.push_back(image.big(offset, index_size) & (index_size == 1 ? 0x7F : 0x7FFF));
    }
  }
  return positions;
}

void read_avif_property(ImageBytes& image, const Box& property, Dimensions& size) {
  size_t start = property.start;
  if (property.type == "ispe") {
    size.width = image.big(start + 4, 4);
    size.height = image.big(start + 8, 4);
  } else if (property.type == "pixi") {
    size.channels = image.byte(start + 4);
    size.bits = image.byte(start + 5);
  } else if (property.type == "av1C" && size.bits == 0) {
    int flags = image.byte(start + 2);
    size.bits = (flags & 0x20) ? 12 : (flags & 0x40) ? 10 : 8;
    size.channels = (flags & 0x10) ? 1 : 3;
  }
}

}  // namespace

Measured measure_jpeg(ImageBytes& image) {
  Measured size;
  Array segments;
  size_t offset = 2;
  for (int marker = 0; (marker = next_marker(image, offset)) != kEndOfImage && marker != kStartOfScan;) {
    size_t length = image.big(offset, 2);
    if (is_start_of_frame(marker) && !size) {
      size = {image.big(offset + 5, 2), image.big(offset + 3, 2), image.byte(offset + 2),
              image.byte(offset + 7)};
    }
    if (length < 2) break;
    if (marker >> 4 == kFirstApplication >> 4 && image.has(offset, length)) {
      String name = format("APP{}", marker - kFirstApplication);
      if (!segments.contains(name)) segments.set(name, image.bytes(offset + 2, length - 2));
    }
    offset += length;
  }
  if (size) size->segments = segments;
  return size;
}

Measured measure_tiff(ImageBytes& image) {
  enum Tag : uint16_t { kWidth = 0x100, kHeight, kCompressedWidth = 0xA002, kCompressedHeight };
  constexpr size_t kEntrySize = 12;
  // By field type. Zero for those that are not integers.
  constexpr size_t kValueSizes[] = {0, 1, 0, 2, 4, 0, 1, 0, 2, 4};
  std::endian order = image.matches(0, "MM") ? std::endian::big : std::endian::little;
  size_t directory = image.number(4, 4, order);
  size_t end = directory + 2 + kEntrySize * image.number(directory, 2, order);
  if (!image.has(directory, end + 4 - directory)) return std::nullopt;
  Dimensions size;
  for (size_t entry = directory + 2; entry < end; entry += kEntrySize) {
    Int tag = image.number(entry, 2, order);
    size_t type = image.number(entry + 2, 2, order);
    if (type >= std::size(kValueSizes) || kValueSizes[type] == 0) continue;
    Int value = image.number(entry + 8, kValueSizes[type], order);
    if (tag == kWidth || tag == kCompressedWidth) size.width = value;
    if (tag == kHeight || tag == kCompressedHeight) size.height = value;
  }
  return size.width && size.height ? Measured(size) : std::nullopt;
}

Measured measure_iff(ImageBytes& image) {
  if (!image.matches(8, "ILBM") && !image.matches(8, "PBM ")) return std::nullopt;
  for (size_t chunk = 12; image.has(chunk, 8); chunk += 8 + ((image.big(chunk + 4, 4) + 1) & ~Int{1})) {
    if (!image.matches(chunk, "BMHD") || !image.has(chunk + 8, 9)) continue;
    Dimensions size{image.big(chunk + 8, 2), image.big(chunk + 10, 2), image.byte(chunk + 16)};
    auto is_credible = [](Int side) { return side > 0 && side < INT16_MAX; };
    if (is_credible(size.width) && is_credible(size.height) && size.bits > 0 && size.bits <= 32) return size;
  }
  return std::nullopt;
}

Measured measure_jpeg2000(ImageBytes& image) {
  Box codestream = find_box(image, {}, "jp2c");
  Measured size = codestream.end ? measure_codestream_at(image, codestream.start) : std::nullopt;
  if (!size) builtin_warning("JP2 file has no codestreams at root level");
  return size;
}

bool is_avif(ImageBytes& image) {
  constexpr Int kLongestBrandList = 256;
  if (!image.matches(4, "ftyp")) return false;
  for (Int brand = 8; brand < std::min(image.big(0, 4), kLongestBrandList); brand += 4) {
    if (image.matches(brand, "avif") || image.matches(brand, "avis")) return true;
  }
  return false;
}

Measured measure_avif(ImageBytes& image) {
  constexpr StringView kAlpha = "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha";
  Box meta = find_box(image, {}, "meta").after(4);
  Box primary = find_box(image, meta, "pitm");
  Box group = find_box(image, meta, "iprp");
  Vector<Box> properties = boxes_in(image, find_box(image, group, "ipco"));
  Int item = image.big(primary.start + 4, image.byte(primary.start) == 0 ? 2 : 4);
  Dimensions size;
  for (size_t position : properties_of(image, find_box(image, group, "ipma"), item)) {
    if (position >= 1 && position <= properties.size())
      read_avif_property(image, properties[position - 1], size);
  }
  size.channels += std::ranges::any_of(
      properties, [&](const Box& box) { return box.type == "auxC" && image.matches(box.start + 4, kAlpha); });
  return size.width && size.height ? Measured(size) : std::nullopt;
}

}  // namespace phorc::image
