#pragma once

#include "extensions/date/zone/rules.h"

// The system's zoneinfo folder. What is read from it is kept for the life of the process.
namespace phorc::date {

// By a name in any case, such as "europe/paris". Null if there is no such zone.
const ZoneRules* find_zone_rules(StringView name);

// Sorted without regard to case.
const std::vector<std::string>& all_zone_names();

struct ZoneLocation {
  std::string country_code;
  double latitude;
  double longitude;
  std::string comments;
};
// Null for a zone that zone.tab leaves out: an old name, or one that belongs to no country.
const ZoneLocation* find_zone_location(StringView name);

}  // namespace phorc::date
