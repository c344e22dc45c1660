#pragma once

#include "extensions/standard/image/image_bytes.h"

// Each function measures an image whose signature has been seen, and gives nothing if it is malformed.
namespace phorc::image {

struct Dimensions {
  Int width = 0;
  Int height = 0;
  Int bits = 0;  // These two are zero if the format does not tell.
  Int channels = 0;
  Array segments = {};  // A JPEG's "APP0" to "APP15".
};
using Measured = std::optional<Dimensions>;

// In headers.cpp: formats with a fixed header.
Measured measure_gif(ImageBytes& image);
Measured measure_png(ImageBytes& image);
Measured measure_psd(ImageBytes& image);
Measured measure_bmp(ImageBytes& image);
Measured measure_ico(ImageBytes& image);
Measured measure_webp(ImageBytes& image);
Measured measure_swf(ImageBytes& image);
Measured measure_compressed_swf(ImageBytes& image);
Measured measure_jpeg2000_codestream(ImageBytes& image);
// These two have no signature: being measurable is all that marks them.
Measured measure_wbmp(ImageBytes& image);
Measured measure_xbm(ImageBytes& image);

// In containers.cpp: formats made of segments, tags, chunks or boxes.
Measured measure_jpeg(ImageBytes& image);
Measured measure_tiff(ImageBytes& image);
Measured measure_iff(ImageBytes& image);
Measured measure_jpeg2000(ImageBytes& image);
Measured measure_avif(ImageBytes& image);
bool is_avif(ImageBytes& image);

// A JPEG 2000 codestream that starts at `offset`.
Measured measure_codestream_at(ImageBytes& image, size_t offset);

}  // namespace phorc::image
