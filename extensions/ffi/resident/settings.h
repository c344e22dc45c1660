#pragma once

#include "runtime/ini/setting.h"

namespace phorc::ffi {

extern ini::Setting enable;
extern ini::Setting preload;

}  // namespace phorc::ffi
