#pragma once

#include "extensions/date/zone/zone.h"

namespace phorc::date {

// The zone that the script set, else that of the date.timezone setting, else UTC.
const Zone& default_zone();

inline ZoneOffset default_offset_at(Int timestamp) {
  return default_zone().offset_at(timestamp);
}

}  // namespace phorc::date
