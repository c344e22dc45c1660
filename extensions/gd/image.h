#pragma once

#include <gd.h>

#include "runtime/builtin/builtin.h"

namespace phorc::gd {

// The state of a GdImage. Its pixels lie outside memory_limit.
struct Image final : NativeData {
  Image() = default;
  Image(const Image&) = delete;
  ~Image() override {
    if (pixels) gdImageDestroy(pixels);
  }

  void visit(Visitor& visitor) const override {
    visitor(tile);
    visitor(brush);
  }

  gdImagePtr pixels = nullptr;
  // libgd keeps pointers to these.
  Object tile;
  Object brush;
};

inline gdImagePtr pixels_of(const Object& image) {
  return image.native<Image>().pixels;
}

// A GdImage that owns the pixels, or false for none.
Value to_image(gdImagePtr pixels);

inline int narrowed(Int number) {
  return int(number);
}
inline gdImagePtr narrowed(const Object& image) {
  return pixels_of(image);
}

// Calls a function of libgd with a builtin's images and ints.
auto apply(auto function, const auto&... arguments) {
  return function(narrowed(arguments)...);
}
// Likewise for one that gives nothing.
bool perform(auto function, const auto&... arguments) {
  function(narrowed(arguments)...);
  return true;
}

}  // namespace phorc::gd
