#include "extensions/bcmath/resident/settings.h"

namespace phorc::bcmath {
namespace {

bool change_scale(StringView text, ini::Stage) {
  Int scale = ini::quantity_for("bcmath.scale", text);
  if (scale < 0 || scale > INT32_MAX) return false;
  default_scale = scale;
  return true;
}

}  // namespace

ini::Setting scale_setting("bcmath", "bcmath.scale", "0", ini::kAll, change_scale);
constinit Int default_scale = 0;

}  // namespace phorc::bcmath
