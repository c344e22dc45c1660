// Images from files and strings, and to files and the output.
#include "extensions/gd/files.stub.h"

#include <cstdio>

#include "extensions/gd/image.h"
#include "extensions/gd/resident/settings.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/image/size.stub.h"
#include "runtime/output/output.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

using namespace gd;

using Context = std::unique_ptr<gdIOCtx, decltype([](gdIOCtx* context) { context->gd_free(context); })>;

struct Codec {
  StringView name;
  Int bit;              // An IMG_* constant.
  Int type;             // An IMAGETYPE_* constant.
  const char* example;  // A file name, by which libgd tells whether it was built with the format.
  gdImagePtr (*read)(gdIOCtx*);

  bool is_supported() const { return gdSupportsFileType(example, 0) != 0; }
};

gdImagePtr read_jpeg(gdIOCtx* context) {
  return gdImageCreateFromJpegCtxEx(context, ignores_jpeg_warnings.flag());
}

constexpr Codec kGif{"GIF", 1, 1, "a.gif", gdImageCreateFromGifCtx};
constexpr Codec kJpeg{"JPEG", 2, 2, "a.jpg", read_jpeg};
constexpr Codec kPng{"PNG", 4, 3, "a.png", gdImageCreateFromPngCtx};
constexpr Codec kWbmp{"WBMP", 8, 15, "a.wbmp", gdImageCreateFromWBMPCtx};
constexpr Codec kXpm{"XPM", 16, 0, "a.xpm", nullptr};
constexpr Codec kWebp{"WEBP", 32, 18, "a.webp", gdImageCreateFromWebpCtx};
constexpr Codec kBmp{"BMP", 64, 6, "a.bmp", gdImageCreateFromBmpCtx};
constexpr Codec kTga{"TGA", 128, 0, "a.tga", gdImageCreateFromTgaCtx};
constexpr Codec kAvif{"AVIF", 256, 19, "a.avif", gdImageCreateFromAvifCtx};
constexpr const Codec* kCodecs[] = {&kGif, &kJpeg, &kPng, &kWbmp, &kXpm, &kWebp, &kBmp, &kTga, &kAvif};

gdImagePtr decode(const Codec& codec, const String& bytes) {
  if (bytes.empty() || bytes.size() > INT32_MAX) return nullptr;
  Context context(gdNewDynamicCtxEx(int(bytes.size()), const_cast<char*>(bytes.data()), 0));
  return context ? codec.read(context.get()) : nullptr;
}

// Through `gdImagePtr read(const String& bytes)`.
Result<Value> read_file(const String& path, StringView format_name, auto read) {
  TRY(check_path(1, path));
  Value stream = open_stream(path, "rb", kReportErrors, default_stream_context());
  if (stream.is_null()) return false;
  Value image = to_image(read(as_stream(stream).read_all()));
  if (image.is_false()) builtin_warning("\"{}\" is not a valid {} file", path, format_name);
  return image;
}

Result<Value> read_file(const String& path, const Codec& codec) {
  return read_file(path, codec.name, [&](const String& bytes) { return decode(codec, bytes); });
}

// Through `void write(gdIOCtx*)`, to a path, a stream, or the output for null.
Result<bool> write_file(const Value& file, auto write) {
  Value stream = file;
  if (file.is_string()) {
    TRY(check_path(2, file.as_string()));
    stream = open_stream(file.as_string(), "wb", kReportErrors, default_stream_context());
    if (stream.is_null()) return false;
  } else if (!file.is_null() && !file.is_resource()) {
    return argument_type_error(2, "must be a file name or a stream resource, {} given", type_name(file));
  }
  Context context(gdNewDynamicCtx(1 << 14, nullptr));
  if (!context) return false;
  write(context.get());
  // libgd frees an empty buffer twice when it is taken out.
  if (context->tell(context.get()) == 0) return true;
  int size = 0;
  std::unique_ptr<void, decltype(&gdFree)> data(gdDPExtractData(context.get(), &size), gdFree);
  StringView bytes(static_cast<const char*>(data.get()), size);
  if (!stream.is_null()) return TRY(stream_argument(stream, 2))->write(bytes) == bytes.size();
  echo(bytes);
  return true;
}

// The first black of the palette, unless another is given.
int foreground(const Object& image, std::optional<Int> given) {
  gdImagePtr pixels = pixels_of(image);
  int color = 0;
  while (color < gdImageColorsTotal(pixels) && gdImageRed(pixels, color) != 0) ++color;
  return int(given.value_or(color));
}

}  // namespace

Result<Int> imagetypes() {
  Int bits = 0;
  for (const Codec* codec : kCodecs) bits |= codec->is_supported() ? codec->bit : 0;
  return bits;
}

Result<Array> gd_info() {
  bool has_freetype = gdFontCacheSetup() == 0;
  const std::pair<StringView, Value> facts[] = {{"GD Version", gdVersionString()},
                                                {"FreeType Support", has_freetype},
                                                {"FreeType Linkage", "with freetype"},
                                                {"GIF Read Support", true},
                                                {"GIF Create Support", true},
                                                {"JPEG Support", kJpeg.is_supported()},
                                                {"PNG Support", kPng.is_supported()},
                                                {"WBMP Support", true},
                                                {"XPM Support", kXpm.is_supported()},
                                                {"XBM Support", true},
                                                {"WebP Support", kWebp.is_supported()},
                                                {"BMP Support", true},
                                                {"AVIF Support", kAvif.is_supported()},
                                                {"TGA Read Support", true},
                                                {"JIS-mapped Japanese Font Support", false}};
  Array info;
  for (const auto& [name, value] : facts) info.set(name, value);
  return info;
}

Result<Value> imagecreatefromstring(const String& data) {
  constexpr size_t kShortest = 12;
  constexpr Int kTypeKey = 2;
  Value unused;
  Value facts = data.size() < kShortest
                    ? Value()
                    : TRY(getimagesizefromstring(data, unused.make_reference().as_reference()));
  Int type = facts.is_array() ? to_int(facts.as_array().get(kTypeKey)) : -1;
  const auto* codec = std::ranges::find(kCodecs, type, &Codec::type);
  if (codec == std::end(kCodecs)) {
    builtin_warning("Data is not in a recognized format");
    return false;
  }
  Value image = to_image(decode(**codec, data));
  if (image.is_false()) {
    builtin_warning("Passed data is not in \"{}\" format", (*codec)->name);
    builtin_warning("Couldn't create GD Image Stream out of Data");
  }
  return image;
}

Result<Value> imagecreatefromgif(const String& filename) {
  return read_file(filename, kGif);
}

Result<Value> imagecreatefromjpeg(const String& filename) {
  return read_file(filename, kJpeg);
}

Result<Value> imagecreatefrompng(const String& filename) {
  return read_file(filename, kPng);
}

Result<Value> imagecreatefromwebp(const String& filename) {
  return read_file(filename, kWebp);
}

Result<Value> imagecreatefromavif(const String& filename) {
  return read_file(filename, kAvif);
}

Result<Value> imagecreatefrombmp(const String& filename) {
  return read_file(filename, kBmp);
}

Result<Value> imagecreatefromwbmp(const String& filename) {
  return read_file(filename, kWbmp);
}

Result<Value> imagecreatefromtga(const String& filename) {
  return read_file(filename, kTga);
}

Result<Value> imagecreatefromxbm(const String& filename) {
  return read_file(filename, "XBM", [](String bytes) {
    FILE* file = fmemopen(bytes.mutable_data(), bytes.size(), "r");
    gdImagePtr pixels = file ? gdImageCreateFromXbm(file) : nullptr;
    if (file) std::fclose(file);
    return pixels;
  });
}

// libgd reads this format by name alone.
Result<Value> imagecreatefromxpm(const String& filename) {
  return read_file(filename, kXpm.name, [&](const String&) {
    return scheme_of(filename).empty() ? gdImageCreateFromXpm(String(filename).mutable_data()) : nullptr;
  });
}

Result<bool> imagegif(const Object& image, const Value& file) {
  return write_file(file, [&](gdIOCtx* out) { gdImageGifCtx(pixels_of(image), out); });
}

Result<bool> imagejpeg(const Object& image, const Value& file, Int quality) {
  return write_file(file, [&](gdIOCtx* out) { gdImageJpegCtx(pixels_of(image), out, int(quality)); });
}

// Only PHP's own copy of libgd takes filters.
Result<bool> imagepng(const Object& image, const Value& file, Int level, Int) {
  return write_file(file, [&](gdIOCtx* out) { gdImagePngCtxEx(pixels_of(image), out, int(level)); });
}

Result<bool> imagewebp(const Object& image, const Value& file, Int quality) {
  return write_file(
      file, [&](gdIOCtx* out) { gdImageWebpCtx(pixels_of(image), out, quality == -1 ? 80 : int(quality)); });
}

Result<bool> imageavif(const Object& image, const Value& file, Int quality, Int speed) {
  return write_file(file, [&](gdIOCtx* out) {
    gdImageAvifCtx(pixels_of(image), out, int(quality), speed == -1 ? 6 : int(speed));
  });
}

Result<bool> imagebmp(const Object& image, const Value& file, bool compresses) {
  return write_file(file, [&](gdIOCtx* out) { gdImageBmpCtx(pixels_of(image), out, compresses); });
}

Result<bool> imagewbmp(const Object& image, const Value& file, std::optional<Int> color) {
  return write_file(file,
                    [&](gdIOCtx* out) { gdImageWBMPCtx(pixels_of(image), foreground(image, color), out); });
}

Result<bool> imagexbm(const Object& image, const Value& file, std::optional<Int> color) {
  String name = file.is_string() ? file.as_string() : String();
  return write_file(file, [&](gdIOCtx* out) {
    gdImageXbmCtx(pixels_of(image), const_cast<char*>(name.c_str()), foreground(image, color), out);
  });
}

}  // namespace phorc::ext
