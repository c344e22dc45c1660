// Copying, scaling, cropping, turning and filtering.
#include "extensions/gd/transforms.stub.h"

#include <cmath>
#include <tuple>

#include "extensions/gd/image.h"

namespace phorc::ext {
namespace {

using namespace gd;

enum Filter : uint8_t {
  kNegate,
  kGrayscale,
  kBrightness,
  kContrast,
  kColorize,
  kEdgeDetect,
  kEmboss,
  kGaussianBlur,
  kSelectiveBlur,
  kMeanRemoval,
  kSmooth,
  kPixelate,
  kScatter,
};

Status check_filter_arguments(Int filter, size_t count) {
  constexpr std::pair<size_t, size_t> kAny{0, SIZE_MAX};
  constexpr std::pair<size_t, size_t> kCounts[] = {kAny, kAny, {1, 1}, {1, 1}, {3, 4}, kAny,  kAny,
                                                   kAny, kAny, kAny,   {1, 1}, {1, 2}, {2, 3}};
  if (filter < kNegate || filter > kScatter)
    return argument_error(2, "must be one of the IMG_FILTER_* filter constants");
  auto [least, most] = kCounts[filter];
  if (count >= least && count <= most) return {};
  return throw_exception("ArgumentCountError", "imagefilter() expects {} {} arguments, {} given",
                         least == most   ? "exactly"
                         : count < least ? "at least"
                                         : "at most",
                         (count < least ? least : most) + 2, count + 2);
}

// Calls a function that may clone the image, which crashes on what drawing has left in it.
Value derive(gdImagePtr pixels, auto function, auto... arguments) {
  auto state = std::tie(pixels->tile, pixels->brush, pixels->styleLength, pixels->polyAllocated);
  std::tuple<gdImagePtr, gdImagePtr, int, int> saved = state;
  state = decltype(saved)();
  gdImagePtr made = function(pixels, arguments...);
  state = saved;
  return to_image(made);
}

bool scatter(gdImagePtr pixels, int below, int above, const Value& colors) {
  Vector<int> chosen;
  for (Array given = to_array(colors); auto [unused, color] : given) chosen.push_back(int(to_int(color)));
  if (colors.is_array() && chosen.empty()) return true;
  return gdImageScatterColor(pixels, below, above, chosen.data(), unsigned(chosen.size())) != 0;
}

}  // namespace

Result<bool> imagecopy(const Object& to, const Object& from, Int x, Int y, Int from_x, Int from_y, Int width,
                       Int height) {
  return perform(gdImageCopy, to, from, x, y, from_x, from_y, width, height);
}

Result<bool> imagecopymerge(const Object& to, const Object& from, Int x, Int y, Int from_x, Int from_y,
                            Int width, Int height, Int percent) {
  return perform(gdImageCopyMerge, to, from, x, y, from_x, from_y, width, height, percent);
}

Result<bool> imagecopymergegray(const Object& to, const Object& from, Int x, Int y, Int from_x, Int from_y,
                                Int width, Int height, Int percent) {
  return perform(gdImageCopyMergeGray, to, from, x, y, from_x, from_y, width, height, percent);
}

Result<bool> imagecopyresized(const Object& to, const Object& from, Int x, Int y, Int from_x, Int from_y,
                              Int width, Int height, Int from_width, Int from_height) {
  for (uint32_t number = 7; Int size : {width, height, from_width, from_height}) {
    if (int(size) <= 0) return argument_error(number, "must be greater than 0");
    ++number;
  }
  return perform(gdImageCopyResized, to, from, x, y, from_x, from_y, width, height, from_width, from_height);
}

Result<bool> imagecopyresampled(const Object& to, const Object& from, Int x, Int y, Int from_x, Int from_y,
                                Int width, Int height, Int from_width, Int from_height) {
  // libgd divides by these for an image with a palette.
  if (int(width) <= 0 || int(height) <= 0 || int(from_width) == 0 || int(from_height) == 0) return true;
  return perform(gdImageCopyResampled, to, from, x, y, from_x, from_y, width, height, from_width,
                 from_height);
}

Result<Int> imagegetinterpolation(const Object& image) {
  return Int{gdImageGetInterpolationMethod(pixels_of(image))};
}

Result<bool> imagesetinterpolation(const Object& image, Int method) {
  if (method == -1) method = GD_BILINEAR_FIXED;
  return method >= 0 && method < GD_METHOD_COUNT &&
         gdImageSetInterpolationMethod(pixels_of(image), gdInterpolationMethod(method));
}

Result<Value> imagescale(const Object& image, Int width, Int height, Int method) {
  gdImagePtr pixels = pixels_of(image);
  if (width > INT32_MAX || height > INT32_MAX || (width < 0 && height < 0)) return false;
  if (height < 0) height = width * pixels->sy / pixels->sx;
  if (width < 0) width = height * pixels->sx / pixels->sy;
  if (width <= 0 || height <= 0 || width > INT32_MAX || height > INT32_MAX) return false;
  gdInterpolationMethod before = gdImageGetInterpolationMethod(pixels);
  if (!TRY(imagesetinterpolation(image, method))) return false;
  Value scaled = derive(pixels, gdImageScale, unsigned(width), unsigned(height));
  gdImageSetInterpolationMethod(pixels, before);
  return scaled;
}

Result<Value> imagerotate(const Object& image, double angle, Int background, bool) {
  constexpr double kLargest = INT32_MAX / 100;
  if (!(std::abs(angle) <= kLargest))
    return argument_error(2, "must be between {} and {}", -kLargest, kLargest);
  return derive(pixels_of(image), gdImageRotateInterpolated, float(angle), int(background));
}

Result<bool> imageflip(const Object& image, Int mode) {
  constexpr void (*kFlips[])(gdImagePtr) = {gdImageFlipHorizontal, gdImageFlipVertical, gdImageFlipBoth};
  if (mode < 1 || mode > 3)
    return argument_error(2, "must be one of IMG_FLIP_VERTICAL, IMG_FLIP_HORIZONTAL, or IMG_FLIP_BOTH");
  return perform(kFlips[mode - 1], image);
}

Result<Value> imagecrop(const Object& image, const Array& rectangle) {
  gdRect area{};
  for (auto [key, field] :
       {std::pair("x", &area.x), {"y", &area.y}, {"width", &area.width}, {"height", &area.height}}) {
    if (!rectangle.contains(key))
      return argument_error(2, "must have {} \"{}\" key", field == &area.x ? "an" : "a", key);
    *field = int(to_int(rectangle.get(key)));
  }
  return to_image(gdImageCrop(pixels_of(image), &area));
}

Result<Value> imagecropauto(const Object& image, Int mode, double threshold, Int color) {
  gdImagePtr pixels = pixels_of(image);
  if (mode < -1 || mode > GD_CROP_THRESHOLD) return argument_error(2, "must be a valid mode");
  if (mode != GD_CROP_THRESHOLD)
    return to_image(apply(gdImageCropAuto, image, std::max<Int>(mode, GD_CROP_DEFAULT)));
  if (color < 0 || (!pixels->trueColor && color >= gdImageColorsTotal(pixels)))
    return argument_error(4, "must be greater than or equal to 0 when using the threshold mode");
  return to_image(gdImageCropThreshold(pixels, unsigned(color), float(threshold)));
}

Result<bool> imagefilter(const Object& image, Int filter, Arguments given) {
  TRY(check_filter_arguments(filter, given.size()));
  gdImagePtr pixels = pixels_of(image);
  auto number = [&](size_t index) { return index < given.size() ? int(to_int(given[index])) : 0; };
  switch (filter) {
    case kNegate: return gdImageNegate(pixels) == 1;
    case kGrayscale: return gdImageGrayScale(pixels) == 1;
    case kBrightness: return gdImageBrightness(pixels, number(0)) == 1;
    case kContrast: return gdImageContrast(pixels, number(0)) == 1;
    case kColorize: return gdImageColor(pixels, number(0), number(1), number(2), number(3)) == 1;
    case kEdgeDetect: return gdImageEdgeDetectQuick(pixels) == 1;
    case kEmboss: return gdImageEmboss(pixels) == 1;
    case kGaussianBlur: return gdImageGaussianBlur(pixels) == 1;
    case kSelectiveBlur: return gdImageSelectiveBlur(pixels) == 1;
    case kMeanRemoval: return gdImageMeanRemoval(pixels) == 1;
    case kSmooth: return gdImageSmooth(pixels, float(to_float(given[0]))) == 1;
    case kPixelate: return gdImagePixelate(pixels, number(0), number(1) != 0) == 1;
    default: return scatter(pixels, number(0), number(1), given.size() > 2 ? given[2] : kNull);
  }
}

Result<bool> imageconvolution(const Object& image, const Array& matrix, double divisor, double offset) {
  if (matrix.size() != 3) return argument_error(2, "must be a 3x3 array");
  float weights[3][3] = {};
  for (int y = 0; y < 3; ++y) {
    Array row = to_array(matrix.get(y));
    if (row.size() != 3)
      return argument_error(2, "must be a 3x3 array, matrix[{}] only has {} elements", y, row.size());
    for (int x = 0; x < 3; ++x) weights[y][x] = float(to_float(row.get(x)));
  }
  return gdImageConvolution(pixels_of(image), weights, float(divisor), float(offset)) != 0;
}

}  // namespace phorc::ext
