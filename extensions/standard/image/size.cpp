#include "extensions/standard/image/size.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/image/formats.h"
#include "runtime/stream/memory_stream.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

using namespace image;
using namespace std::string_view_literals;

struct Format {
  StringView extension;
  StringView mime_type = "application/octet-stream";
  StringView signature = {};
  Measured (*measure)(ImageBytes&) = nullptr;
};

// By IMAGETYPE_* constant.
enum FormatId : uint8_t { kUnknown = 0, kWbmp = 15, kXbm = 16, kWebp = 18, kAvif = 19 };
constexpr Format kFormats[] = {
    {""},
    {".gif", "image/gif", "GIF", measure_gif},
    {".jpeg", "image/jpeg", "\xFF\xD8\xFF", measure_jpeg},
    {".png", "image/png", "\x89PNG\r\n\x1A\n", measure_png},
    {".swf", "application/x-shockwave-flash", "FWS", measure_swf},
    {".psd", "image/psd", "8BP", measure_psd},
    {".bmp", "image/bmp", "BM", measure_bmp},
    {".tiff", "image/tiff", "II*\0"sv, measure_tiff},
    {".tiff", "image/tiff", "MM\0*"sv, measure_tiff},
    {".jpc", "application/octet-stream", "\xFF\x4F\xFF", measure_jpeg2000_codestream},
    {".jp2", "image/jp2", "\0\0\0\x0CjP  \r\n\x87\n"sv, measure_jpeg2000},
    {".jpx"},
    {".jb2"},
    {".swf", "application/x-shockwave-flash", "CWS", measure_compressed_swf},
    {".iff", "image/iff", "FORM", measure_iff},
    {".bmp", "image/vnd.wap.wbmp", "", measure_wbmp},
    {".xbm", "image/xbm", "", measure_xbm},
    {".ico", "image/vnd.microsoft.icon", "\0\0\1\0"sv, measure_ico},
    {".webp", "image/webp", "", measure_webp},
    {".avif", "image/avif", "", measure_avif},
};

const Format& format_of(Int id) {
  return kFormats[size_t(id) < std::size(kFormats) ? id : kUnknown];
}

size_t identify(ImageBytes& image, StringView name) {
  for (const Format& format : kFormats) {
    if (!format.signature.empty() && image.has(0, 3) && image.matches(0, format.signature))
      return &format - kFormats;
  }
  if (image.matches(0, "\x89PN") && image.has(0, 8)) {
    builtin_warning("PNG file corrupted by ASCII conversion");
    return kUnknown;
  }
  if (image.matches(0, "RIF") && image.has(0, 12)) return image.matches(8, "WEBP") ? kWebp : kUnknown;
  if (is_avif(image)) return kAvif;
  if (measure_wbmp(image)) return kWbmp;
  if (image.has(0, 12)) return measure_xbm(image) ? kXbm : kUnknown;
  builtin_diagnostic(kNotice, "Error reading from {}!", name);
  return kUnknown;
}

Result<Value> describe(Stream& stream, StringView name, Reference& image_info) {
  ImageBytes image(stream);
  size_t id = identify(image, name);
  Measured size = id == kUnknown ? std::nullopt : kFormats[id].measure(image);
  if (!size) return false;
  TRY(assign(image_info, size->segments));
  Array fields = Array::of(
      {size->width, size->height, id, format(R"(width="{}" height="{}")", size->width, size->height)});
  if (size->bits) fields.set("bits", size->bits);
  if (size->channels) fields.set("channels", size->channels);
  fields.set("mime", kFormats[id].mime_type);
  return fields;
}

}  // namespace

Result<String> image_type_to_mime_type(Int image_type) {
  return format_of(image_type).mime_type;
}

Result<Value> image_type_to_extension(Int image_type, bool include_dot) {
  StringView extension = format_of(image_type).extension;
  return extension.empty() ? Value(false) : Value(extension.substr(!include_dot));
}

Result<Value> getimagesize(const String& filename, Reference& image_info) {
  TRY(check_path(1, filename));
  TRY(assign(image_info, Array()));
  Value handle = open_stream(filename, "rb", kReportErrors, default_stream_context());
  if (handle.is_null()) return false;
  return describe(as_stream(handle), filename, image_info);
}

Result<Value> getimagesizefromstring(const String& string, Reference& image_info) {
  TRY(assign(image_info, Array()));
  Value handle = make_cell<MemoryStream>("rb", Stream::kUnlimited, string);
  return describe(as_stream(handle), string.c_str(), image_info);
}

}  // namespace phorc::ext
