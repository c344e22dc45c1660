#pragma once

#include "runtime/heap/counted.h"

namespace phorc {

// The INI settings that the engine reads, as plain values that the INI layer keeps up to date.
struct Settings {
  int precision = 14;
  int serialize_precision = -1;
  int error_reporting = 32767;  // `@` lowers this without touching the INI value.
  int assertions = 1;
  bool short_open_tag = true;
  bool exception_ignore_args = false;
  size_t exception_string_param_max_len = 15;
};
inline constinit Settings settings;

}  // namespace phorc
