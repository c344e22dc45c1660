#pragma once

#include "runtime/ini/setting.h"

namespace phorc::sqlite {

extern ini::Setting extension_folder;
extern ini::Setting is_defensive;

}  // namespace phorc::sqlite
