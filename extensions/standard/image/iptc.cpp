// IPTC captions, which a JPEG keeps in a Photoshop resource of its APP13 segment.
#include "extensions/standard/image/iptc.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "runtime/output/output.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::ext {
namespace {

using namespace std::string_view_literals;

enum Marker : uint8_t { kEndOfImage = 0xD9, kStartOfScan = 0xDA, kApp0 = 0xE0, kApp1 = 0xE1, kApp13 = 0xED };
constexpr char kTagMark = 0x1C;
constexpr StringView kResourceHead =
    "Photoshop 3.0\0"
    "8BIM\4\4\0\0\0\0"sv;
constexpr size_t kLargestData = UINT16_MAX - kResourceHead.size() - 5;

size_t big_endian(StringView bytes) {
  size_t value = 0;
  for (char byte : bytes) value = value << 8 | uint8_t(byte);
  return value;
}

StringView take(StringView& bytes, size_t count) {
  StringView taken = bytes.substr(0, count);
  bytes.remove_prefix(taken.size());
  return taken;
}

void append_caption_segment(StringBuilder& out, StringView data) {
  size_t padded = data.size() + data.size() % 2;
  size_t length = padded + kResourceHead.size() + 4;
  out << '\xFF' << char(kApp13) << char(length >> 8) << char(length) << kResourceHead << char(padded >> 8)
      << char(padded) << data;
  out.repeat('\0', padded - data.size());
}

// The new segment follows the first APP0 or APP1, and any old one is left out.
String with_captions(StringView jpeg, StringView data) {
  StringBuilder out;
  out << take(jpeg, 2);
  bool is_written = false;
  while (jpeg.size() >= 4 && jpeg[0] == '\xFF') {
    auto marker = uint8_t(jpeg[1]);
    if (marker == kStartOfScan || marker == kEndOfImage) break;
    StringView segment = take(jpeg, marker == 0xFF ? 1 : 2 + big_endian(jpeg.substr(2, 2)));
    if (marker != kApp13) out << segment;
    if ((marker == kApp0 || marker == kApp1) && !std::exchange(is_written, true))
      append_caption_segment(out, data);
  }
  return (out << jpeg).take();
}

}  // namespace

Result<Value> iptcembed(const String& iptc_data, const String& filename, Int spool) {
  TRY(check_path(2, filename));
  if (iptc_data.size() > kLargestData) return argument_error(1, "is too large");
  std::optional<String> jpeg = check_open_basedir(filename) ? read_regular_file(filename) : std::nullopt;
  if (!jpeg || !jpeg->view().starts_with("\xFF\xD8")) return false;
  String result = with_captions(*jpeg, iptc_data);
  if (spool > 0) echo(result);
  return spool < 2 ? Value(result) : Value(true);
}

Result<Value> iptcparse(const String& iptc_block) {
  StringView rest = iptc_block;
  take(rest, std::min(rest.find("\x1C\1"), rest.find("\x1C\2")));
  Array tags;
  while (rest.size() >= 5 && rest[0] == kTagMark) {
    StringView head = take(rest, 5);
    bool is_extended = (head[3] & 0x80) != 0;
    if (is_extended && rest.size() <= 4) break;
    size_t length = big_endian(is_extended ? take(rest, 4) : head.substr(3));
    if (length > rest.size()) break;
    Value& values = tags.place(format("{}#{:03}", uint8_t(head[1]), uint8_t(head[2])));
    if (values.is_null()) values = Array();
    values.as_array().append(take(rest, length));
  }
  return tags.empty() ? Value(false) : Value(tags);
}

}  // namespace phorc::ext
