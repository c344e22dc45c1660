#pragma once

#include <span>

#include "runtime/value/string.h"

namespace phorc::date {

// One meaning of an abbreviation.
struct Abbreviation {
  char name[5];  // In lower case.
  bool is_dst;
  int32_t offset;
  const char* zone;  // The zone that stands for it. Null for the military letters.
};

// Grouped by name, with the usual meaning first.
std::span<const Abbreviation> all_abbreviations();
// The meaning that has this offset, else the usual one, else null.
const Abbreviation* find_abbreviation(StringView name, Int offset = -1);
// A well-known zone with this offset, or null.
const char* zone_with_offset(Int offset, bool is_dst);

}  // namespace phorc::date
