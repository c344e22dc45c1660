// Lines, shapes and text.
#include "extensions/gd/drawing.stub.h"

#include <gdfontg.h>
#include <gdfontl.h>
#include <gdfontmb.h>
#include <gdfonts.h>
#include <gdfontt.h>

#include <numbers>

#include "extensions/gd/image.h"
#include "extensions/standard/empty_argument.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::ext {
namespace {

using namespace gd;

// The colour to draw lines with.
Int ink(const Object& image, Int color) {
  if (!pixels_of(image)->AA) return color;
  perform(gdImageSetAntiAliased, image, color);
  return gdAntiAliased;
}

Int angle_of(Int degrees) {
  return int(degrees) < 0 ? degrees % 360 : degrees;
}

Result<bool> draw_polygon(void (*draw)(gdImagePtr, gdPointPtr, int, int), const Object& image,
                          const Array& numbers, Int count_or_color, std::optional<Int> color) {
  auto available = Int(numbers.size() / 2);
  if (color) builtin_diagnostic(kDeprecated, "Using the $num_points parameter is deprecated");
  if (!color && numbers.size() % 2) return argument_error(2, "must have an even number of elements");
  Int count = color ? count_or_color : available;
  if (count < 3) return argument_error(3, "must be greater than or equal to 3");
  if (count > available)
    return value_error("Trying to use {} points in array with only {} points", count, available);
  Vector<gdPoint> points;
  for (Int i = 0; i < count; ++i)
    points.push_back({int(to_int(numbers.get(2 * i))), int(to_int(numbers.get(2 * i + 1)))});
  draw(pixels_of(image), points.data(), int(count), int(ink(image, color.value_or(count_or_color))));
  return true;
}

bool is_plain_color(gdImagePtr pixels, Int color) {
  return color >= 0 && color <= (pixels->trueColor ? INT32_MAX : gdImageColorsTotal(pixels) - 1);
}

// Paints the connected pixels whose colour `belongs`. libgd's own fills never end where clipping keeps them
// from painting.
void flood(gdImagePtr pixels, gdPoint start, int color, auto belongs) {
  auto is_open = [&](int x, int y) {
    return gdImageBoundsSafe(pixels, x, y) && belongs(gdImageGetPixel(pixels, x, y));
  };
  auto is_waiting = [&](int x, int y) { return is_open(x, y) && gdImageGetPixel(pixels, x, y) != color; };
  int blending = std::exchange(pixels->alphaBlendingFlag, gdEffectReplace);
  Vector<gdPoint> seeds{start};
  for (bool is_first = true; !seeds.empty(); is_first = false) {
    auto [x, y] = seeds.back();
    seeds.pop_back();
    if (!(is_first ? is_open(x, y) : is_waiting(x, y))) continue;
    while (is_open(x - 1, y)) --x;
    for (int left = x; is_open(x, y); ++x) {
      gdImageSetPixel(pixels, x, y, color);
      for (int row : {y - 1, y + 1}) {
        if (is_waiting(x, row) && (x == left || !is_waiting(x - 1, row))) seeds.push_back({x, row});
      }
    }
  }
  pixels->alphaBlendingFlag = blending;
}

gdFontPtr font_of(const Value& number) {
  constexpr gdFontPtr (*kFonts[])() = {gdFontGetTiny, gdFontGetSmall, gdFontGetMediumBold, gdFontGetLarge,
                                       gdFontGetGiant};
  return kFonts[std::clamp<Int>(to_int(number), 1, std::size(kFonts)) - 1]();
}

bool draw_text(const Object& image, const Value& font, Int x, Int y, StringView text, Int color,
               bool goes_up) {
  gdFontPtr face = font_of(font);
  for (char c : text) {
    (goes_up ? gdImageCharUp : gdImageChar)(pixels_of(image), face, int(x), int(y), uint8_t(c), int(color));
    goes_up ? y -= face->w : x += face->w;
  }
  return true;
}

// Only measures it if there are no pixels.
Value draw_outlines(gdImagePtr pixels, double size, double angle, Int x, Int y, Int color, const String& font,
                    const String& text, const Array& options) {
  String path = real_path(font).value_or(font);
  if (!check_open_basedir(path)) return false;
  gdFTStringExtra extra{};
  if (options.contains("linespacing")) {
    extra.flags = gdFTEX_LINESPACE;
    extra.linespacing = to_float(options.get("linespacing"));
  }
  int corners[8] = {};
  if (const char* problem =
          gdImageStringFTEx(pixels, corners, int(color), path.c_str(), size, angle * (std::numbers::pi / 180),
                            int(x), int(y), text.c_str(), &extra)) {
    builtin_warning("{}", problem);
    return false;
  }
  Array box;
  for (int coordinate : corners) box.append(coordinate);
  return box;
}

}  // namespace

Result<bool> imagesetthickness(const Object& image, Int thickness) {
  return perform(gdImageSetThickness, image, thickness);
}

Result<bool> imagesetstyle(const Object& image, const Array& style) {
  if (style.empty()) return refuse_empty(2);
  Vector<int> colors;
  for (auto [unused, color] : style) colors.push_back(int(to_int(color)));
  gdImageSetStyle(pixels_of(image), colors.data(), int(colors.size()));
  return true;
}

Result<bool> imagesettile(const Object& image, const Object& tile) {
  image.native<Image>().tile = tile;
  return perform(gdImageSetTile, image, tile);
}

Result<bool> imagesetbrush(const Object& image, const Object& brush) {
  image.native<Image>().brush = brush;
  return perform(gdImageSetBrush, image, brush);
}

Result<bool> imageantialias(const Object& image, bool enables) {
  if (pixels_of(image)->trueColor) pixels_of(image)->AA = enables;
  return true;
}

Result<bool> imagesetclip(const Object& image, Int x1, Int y1, Int x2, Int y2) {
  return perform(gdImageSetClip, image, x1, y1, x2, y2);
}

Result<Array> imagegetclip(const Object& image) {
  gdImagePtr pixels = pixels_of(image);
  return Array::of({pixels->cx1, pixels->cy1, pixels->cx2, pixels->cy2});
}

Result<bool> imagesetpixel(const Object& image, Int x, Int y, Int color) {
  return perform(gdImageSetPixel, image, x, y, color);
}

Result<bool> imageline(const Object& image, Int x1, Int y1, Int x2, Int y2, Int color) {
  return perform(gdImageLine, image, x1, y1, x2, y2, ink(image, color));
}

Result<bool> imagedashedline(const Object& image, Int x1, Int y1, Int x2, Int y2, Int color) {
  return perform(gdImageDashedLine, image, x1, y1, x2, y2, color);
}

Result<bool> imagerectangle(const Object& image, Int x1, Int y1, Int x2, Int y2, Int color) {
  return perform(gdImageRectangle, image, x1, y1, x2, y2, color);
}

Result<bool> imagefilledrectangle(const Object& image, Int x1, Int y1, Int x2, Int y2, Int color) {
  return perform(gdImageFilledRectangle, image, x1, y1, x2, y2, color);
}

Result<bool> imageellipse(const Object& image, Int x, Int y, Int width, Int height, Int color) {
  return perform(gdImageEllipse, image, x, y, width, height, color);
}

Result<bool> imagefilledellipse(const Object& image, Int x, Int y, Int width, Int height, Int color) {
  return perform(gdImageFilledEllipse, image, x, y, width, height, color);
}

Result<bool> imagearc(const Object& image, Int x, Int y, Int width, Int height, Int start, Int end,
                      Int color) {
  return perform(gdImageArc, image, x, y, width, height, angle_of(start), angle_of(end), color);
}

Result<bool> imagefilledarc(const Object& image, Int x, Int y, Int width, Int height, Int start, Int end,
                            Int color, Int style) {
  return perform(gdImageFilledArc, image, x, y, width, height, angle_of(start), angle_of(end), color, style);
}

Result<bool> imagefill(const Object& image, Int x, Int y, Int color) {
  if (color == gdTiled) return perform(gdImageFill, image, x, y, color);
  gdImagePtr pixels = pixels_of(image);
  int old = apply(gdImageGetPixel, image, x, y);
  if (is_plain_color(pixels, color))
    flood(pixels, {int(x), int(y)}, int(color), [&](int found) { return found == old; });
  return true;
}

Result<bool> imagefilltoborder(const Object& image, Int x, Int y, Int border, Int color) {
  gdImagePtr pixels = pixels_of(image);
  gdPoint start{int(std::clamp<Int>(x, 0, pixels->sx - 1)), int(std::clamp<Int>(y, 0, pixels->sy - 1))};
  if (is_plain_color(pixels, border) && is_plain_color(pixels, color))
    flood(pixels, start, int(color), [&](int found) { return found != border; });
  return true;
}

Result<bool> imagepolygon(const Object& image, const Array& points, Int count_or_color,
                          std::optional<Int> color) {
  return draw_polygon(gdImagePolygon, image, points, count_or_color, color);
}

Result<bool> imageopenpolygon(const Object& image, const Array& points, Int count_or_color,
                              std::optional<Int> color) {
  return draw_polygon(gdImageOpenPolygon, image, points, count_or_color, color);
}

Result<bool> imagefilledpolygon(const Object& image, const Array& points, Int count_or_color,
                                std::optional<Int> color) {
  return draw_polygon(gdImageFilledPolygon, image, points, count_or_color, color);
}

Result<Int> imagefontwidth(const Value& font) {
  return font_of(font)->w;
}

Result<Int> imagefontheight(const Value& font) {
  return font_of(font)->h;
}

Result<bool> imagechar(const Object& image, const Value& font, Int x, Int y, const String& text, Int color) {
  return draw_text(image, font, x, y, {text.data(), 1}, color, false);
}

Result<bool> imagecharup(const Object& image, const Value& font, Int x, Int y, const String& text,
                         Int color) {
  return draw_text(image, font, x, y, {text.data(), 1}, color, true);
}

Result<bool> imagestring(const Object& image, const Value& font, Int x, Int y, const String& text,
                         Int color) {
  return draw_text(image, font, x, y, text.c_str(), color, false);
}

Result<bool> imagestringup(const Object& image, const Value& font, Int x, Int y, const String& text,
                           Int color) {
  return draw_text(image, font, x, y, text.c_str(), color, true);
}

Result<Value> imageftbbox(double size, double angle, const String& font, const String& text,
                          const Array& options) {
  return draw_outlines(nullptr, size, angle, 0, 0, 0, font, text, options);
}

Result<Value> imagefttext(const Object& image, double size, double angle, Int x, Int y, Int color,
                          const String& font, const String& text, const Array& options) {
  return draw_outlines(pixels_of(image), size, angle, x, y, color, font, text, options);
}

}  // namespace phorc::ext
