#pragma once

#include "runtime/ini/setting.h"

namespace phorc::gd {

extern ini::Setting ignores_jpeg_warnings;

}  // namespace phorc::gd
