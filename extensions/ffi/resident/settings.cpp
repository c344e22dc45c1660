#include "extensions/ffi/resident/settings.h"

namespace phorc::ffi {

ini::Setting enable("ffi", "ffi.enable", "preload", ini::kSystem);
ini::Setting preload("ffi", "ffi.preload", nullptr, ini::kSystem);

}  // namespace phorc::ffi
