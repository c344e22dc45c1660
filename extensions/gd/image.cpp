// Making images, their settings, and their colours.
#include "extensions/gd/image.h"

#include <gd_errors.h>

#include <cmath>
#include <cstdio>

#include "extensions/gd/image.stub.h"
#include "runtime/request/symbols.h"

namespace phorc::gd {
namespace {

void report(int priority, const char* pattern, va_list values) {
  char message[512];
  std::vsnprintf(message, sizeof message, pattern, values);
  if (priority <= GD_NOTICE)
    builtin_diagnostic(priority == GD_NOTICE ? kNotice : kWarning, "{}", StringView(message));
}

[[maybe_unused]] const bool is_reporting = (gdSetErrorMethod(report), true);

}  // namespace

Value to_image(gdImagePtr pixels) {
  static constinit BuiltinClass image_class{"GdImage"};
  if (!pixels) return false;
  Object image = allocate_object(*image_class);
  image.native<Image>().pixels = pixels;
  return image;
}

}  // namespace phorc::gd

namespace phorc::ext {
namespace {

using namespace gd;

Result<Value> create(gdImagePtr (*make)(int, int), Int width, Int height) {
  if (width <= 0 || width >= INT32_MAX) return argument_error(1, "must be greater than 0");
  if (height <= 0 || height >= INT32_MAX) return argument_error(2, "must be greater than 0");
  return to_image(apply(make, width, height));
}

struct Color {
  Int red, green, blue, alpha = gdAlphaOpaque;
};

Status check_color(const Color& color, uint32_t first_number) {
  for (uint32_t i = 0; Int part : {color.red, color.green, color.blue, color.alpha}) {
    Int most = i == 3 ? gdAlphaMax : gdRedMax;
    if (part < 0 || part > most)
      return argument_error(first_number + i, "must be between 0 and {} (inclusive)", most);
    ++i;
  }
  return {};
}

Result<Int> find_color(int (*find)(gdImagePtr, int, int, int, int), const Object& image, const Color& color) {
  TRY(check_color(color, 2));
  return apply(find, image, color.red, color.green, color.blue, color.alpha);
}

bool is_in_palette(gdImagePtr pixels, Int color) {
  return color >= 0 && color < gdImageColorsTotal(pixels);
}

}  // namespace

const NativeType GdImage_type =
    native_type_of<Image>("You cannot initialize a GdImage object except through helper functions");

Value constant_GD_VERSION() {
  return String::intern(gdVersionString());
}

Value constant_GD_MAJOR_VERSION() {
  return gdMajorVersion();
}

Value constant_GD_MINOR_VERSION() {
  return gdMinorVersion();
}

Value constant_GD_RELEASE_VERSION() {
  return gdReleaseVersion();
}

Value constant_GD_EXTRA_VERSION() {
  return String::intern(gdExtraVersion());
}

Result<Value> imagecreate(Int width, Int height) {
  return create(gdImageCreate, width, height);
}

Result<Value> imagecreatetruecolor(Int width, Int height) {
  return create(gdImageCreateTrueColor, width, height);
}

// The object frees itself.
Result<bool> imagedestroy(const Object&) {
  return true;
}

Result<Int> imagesx(const Object& image) {
  return gdImageSX(pixels_of(image));
}

Result<Int> imagesy(const Object& image) {
  return gdImageSY(pixels_of(image));
}

Result<bool> imageistruecolor(const Object& image) {
  return gdImageTrueColor(pixels_of(image)) != 0;
}

Result<bool> imagetruecolortopalette(const Object& image, bool dithers, Int count) {
  if (count <= 0 || count > INT32_MAX)
    return argument_error(3, "must be greater than 0 and less than {}", INT32_MAX);
  if (apply(gdImageTrueColorToPalette, image, dithers, count)) return true;
  builtin_warning("Couldn't convert to palette");
  return false;
}

Result<bool> imagepalettetotruecolor(const Object& image) {
  return apply(gdImagePaletteToTrueColor, image) != 0;
}

Status imagepalettecopy(const Object& target, const Object& source) {
  perform(gdImagePaletteCopy, target, source);
  return {};
}

Result<bool> imagealphablending(const Object& image, bool enables) {
  return perform(gdImageAlphaBlending, image, enables);
}

Result<bool> imagelayereffect(const Object& image, Int effect) {
  return perform(gdImageAlphaBlending, image, effect);
}

Result<bool> imagesavealpha(const Object& image, bool enables) {
  return perform(gdImageSaveAlpha, image, enables);
}

Result<bool> imageinterlace(const Object& image, std::optional<bool> enables) {
  if (enables) perform(gdImageInterlace, image, *enables);
  return gdImageGetInterlaced(pixels_of(image)) != 0;
}

Result<Value> imageresolution(const Object& image, std::optional<Int> x, std::optional<Int> y) {
  if (x || y) return perform(gdImageSetResolution, image, x ? *x : *y, y ? *y : *x);
  return Array::of({gdImageResolutionX(pixels_of(image)), gdImageResolutionY(pixels_of(image))});
}

Result<Value> imagecolorallocatealpha(const Object& image, Int red, Int green, Int blue, Int alpha) {
  Int color = TRY(find_color(gdImageColorAllocateAlpha, image, {red, green, blue, alpha}));
  return color < 0 ? Value(false) : Value(color);
}

Result<Value> imagecolorallocate(const Object& image, Int red, Int green, Int blue) {
  return imagecolorallocatealpha(image, red, green, blue, gdAlphaOpaque);
}

Result<Int> imagecolorresolvealpha(const Object& image, Int red, Int green, Int blue, Int alpha) {
  return find_color(gdImageColorResolveAlpha, image, {red, green, blue, alpha});
}

Result<Int> imagecolorresolve(const Object& image, Int red, Int green, Int blue) {
  return find_color(gdImageColorResolveAlpha, image, {red, green, blue});
}

Result<Int> imagecolorclosestalpha(const Object& image, Int red, Int green, Int blue, Int alpha) {
  return find_color(gdImageColorClosestAlpha, image, {red, green, blue, alpha});
}

Result<Int> imagecolorclosest(const Object& image, Int red, Int green, Int blue) {
  return find_color(gdImageColorClosestAlpha, image, {red, green, blue});
}

Result<Int> imagecolorexactalpha(const Object& image, Int red, Int green, Int blue, Int alpha) {
  return find_color(gdImageColorExactAlpha, image, {red, green, blue, alpha});
}

Result<Int> imagecolorexact(const Object& image, Int red, Int green, Int blue) {
  return find_color(gdImageColorExactAlpha, image, {red, green, blue});
}

Result<Int> imagecolorclosesthwb(const Object& image, Int red, Int green, Int blue) {
  TRY(check_color({red, green, blue}, 2));
  return apply(gdImageColorClosestHWB, image, red, green, blue);
}

Result<bool> imagecolordeallocate(const Object& image, Int color) {
  gdImagePtr pixels = pixels_of(image);
  if (pixels->trueColor) return true;
  if (!is_in_palette(pixels, color))
    return argument_error(2, "must be between 0 and {}", gdImageColorsTotal(pixels));
  return perform(gdImageColorDeallocate, image, color);
}

Result<Value> imagecolorset(const Object& image, Int color, Int red, Int green, Int blue, Int alpha) {
  TRY(check_color({red, green, blue, alpha}, 3));
  gdImagePtr pixels = pixels_of(image);
  if (!is_in_palette(pixels, color)) return false;
  pixels->red[color] = int(red);
  pixels->green[color] = int(green);
  pixels->blue[color] = int(blue);
  pixels->alpha[color] = int(alpha);
  return Value();
}

Result<Array> imagecolorsforindex(const Object& image, Int color) {
  gdImagePtr pixels = pixels_of(image);
  if (pixels->trueColor ? int(color) < 0 : !is_in_palette(pixels, color))
    return argument_error(2, "is out of range");
  Array parts;
  parts.set("red", gdImageRed(pixels, color));
  parts.set("green", gdImageGreen(pixels, color));
  parts.set("blue", gdImageBlue(pixels, color));
  parts.set("alpha", gdImageAlpha(pixels, color));
  return parts;
}

Result<Int> imagecolorstotal(const Object& image) {
  return gdImageColorsTotal(pixels_of(image));
}

Result<Int> imagecolortransparent(const Object& image, std::optional<Int> color) {
  if (color) perform(gdImageColorTransparent, image, *color);
  return gdImageGetTransparent(pixels_of(image));
}

Result<Value> imagecolorat(const Object& image, Int x, Int y) {
  if (apply(gdImageBoundsSafe, image, x, y)) return apply(gdImageGetPixel, image, x, y);
  builtin_diagnostic(kNotice, "{},{} is out of bounds", x, y);
  return false;
}

Result<bool> imagegammacorrect(const Object& image, double input, double output) {
  if (!(input > 0)) return argument_error(2, "must be greater than 0");
  if (!(output > 0)) return argument_error(3, "must be greater than 0");
  int table[gdRedMax + 1];
  for (int i = 0; i <= gdRedMax; ++i)
    table[i] = uint8_t(std::lround(std::pow(i / 255.0, input / output) * 255));
  gdImagePtr pixels = pixels_of(image);
  for (int i = 0; i < gdImageColorsTotal(pixels); ++i) {
    for (int* part : {pixels->red, pixels->green, pixels->blue}) part[i] = table[uint8_t(part[i])];
  }
  for (int y = 0; pixels->trueColor && y < pixels->sy; ++y) {
    for (int x = 0; x < pixels->sx; ++x) {
      int old = gdImageGetPixel(pixels, x, y);
      gdImageSetPixel(pixels, x, y,
                      gdTrueColorAlpha(table[gdTrueColorGetRed(old)], table[gdTrueColorGetGreen(old)],
                                       table[gdTrueColorGetBlue(old)], gdTrueColorGetAlpha(old)));
    }
  }
  return true;
}

}  // namespace phorc::ext
