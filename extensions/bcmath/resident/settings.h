#pragma once

#include "runtime/ini/setting.h"

namespace phorc::bcmath {

extern ini::Setting scale_setting;
// Its value.
extern Int default_scale;

}  // namespace phorc::bcmath
