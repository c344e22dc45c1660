#pragma once

#include "runtime/ini/setting.h"

namespace phorc::intl {

extern ini::Setting chosen_locale, error_level, uses_exceptions;

}  // namespace phorc::intl
