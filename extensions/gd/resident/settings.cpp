#include "extensions/gd/resident/settings.h"

namespace phorc::gd {

ini::Setting ignores_jpeg_warnings("gd", "gd.jpeg_ignore_warning", "1");

}  // namespace phorc::gd
