#pragma once

#include "runtime/ini/setting.h"

namespace phorc::phar {

extern ini::Setting read_only, requires_hash;

}  // namespace phorc::phar
