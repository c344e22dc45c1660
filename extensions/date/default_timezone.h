#pragma once

#include "runtime/value/string.h"

namespace phorc::date {

// The name that the script set, else the date.timezone setting, else "UTC".
String default_timezone();

struct ZoneOffset {
  Int seconds_east = 0;
  bool is_daylight_saving = false;
};
ZoneOffset default_offset_at(Int timestamp);

}  // namespace phorc::date
