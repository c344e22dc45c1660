#include <expected>

#include "extensions/date/classes/objects.h"
#include "extensions/date/classes/time_zone.stub.h"
#include "extensions/date/parse/cursor.h"
#include "extensions/date/zone/abbreviations.h"
#include "extensions/date/zone/database.h"
#include "parser/language_level.h"
#include "runtime/object/properties.h"

namespace phorc::date {
namespace {

// The groups of listIdentifiers(), in the order of their bits.
constexpr StringView kGroups[] = {"Africa/",    "America/", "Antarctica/", "Arctic/",  "Asia/", "Atlantic/",
                                  "Australia/", "Europe/",  "Indian/",     "Pacific/", "UTC"};
constexpr Int kAllWithOldNames = 4095;
constexpr Int kPerCountry = 4096;

std::expected<Zone, String> open_zone(StringView name) {
  if (name.contains('\0')) return std::unexpected("Timezone must not contain null bytes");
  Cursor cursor(name);
  Zone zone = Zone::read(cursor);
  if (std::abs(zone.fixed.seconds_east) >= 100 * kSecondsPerHour)
    return std::unexpected(format("Timezone offset is out of range ({})", name));
  if (!zone || !cursor.at_end()) return std::unexpected(format("Unknown or bad timezone ({})", name));
  return zone;
}

Failure refuse_state() {
  return since_83() ? refuse_serialization_data("DateTimeZone")
                    : throw_error("Timezone initialization failed");
}

bool restore(const Object& object, const Array& state) {
  Value name = state.get("timezone");
  if (!state.get("timezone_type").is_int() || !name.is_string()) return false;
  std::expected<Zone, String> zone = open_zone(name.as_string());
  if (zone) {
    object.native<TimeZoneData>().zone = *zone;
  } else {
    builtin_warning("{}", zone.error());
  }
  return zone.has_value();
}

Array describe_transition(Int time, const LocalTimeType& type) {
  Array entry;
  entry.set("ts", time);
  entry.set("time", format_moment("x-m-d\\TH:i:sP", {time, 0, Zone::utc()}));
  entry.set("offset", type.offset);
  entry.set("isdst", type.is_dst);
  entry.set("abbr", type.abbreviation);
  return entry;
}

Array describe_abbreviation(const Abbreviation& meaning, const char* zone) {
  Array entry;
  entry.set("dst", meaning.is_dst);
  entry.set("offset", meaning.offset);
  entry.set("timezone_id", zone ? Value(zone) : Value());
  return entry;
}

bool has_used(const ZoneRules* rules, const Abbreviation& meaning) {
  return rules && std::ranges::any_of(rules->types(), [&](const LocalTimeType& type) {
           return type.offset == meaning.offset && type.is_dst == meaning.is_dst &&
                  equals_ignoring_case(type.abbreviation, meaning.name);
         });
}

bool is_listed(StringView name, Int groups, const Value& country) {
  if (groups == kAllWithOldNames) return true;
  const ZoneLocation* location = find_zone_location(name);
  if (groups == kPerCountry)
    return country.as_string() == (location ? StringView(location->country_code) : "??");
  for (size_t bit = 0; bit < std::size(kGroups); ++bit) {
    if (groups >> bit & 1 && name.starts_with(kGroups[bit])) return location || name == "UTC";
  }
  return false;
}

}  // namespace

std::optional<Array> TimeZoneData::list_properties(const Object& self, ListPurpose) {
  Array table = stored_properties(self);
  if (zone) describe_zone_in(table, zone);
  return table;
}

std::optional<int> TimeZoneData::compare(const Object&, const Object& right) {
  const auto* other = data_in<TimeZoneData>(right);
  if (!other) return std::nullopt;
  if (!zone || !other->zone) {
    ignore(throw_exception(since_83() ? "DateObjectError" : "Error",
                           "Trying to compare uninitialized DateTimeZone objects"));
  } else if (zone.kind != other->zone.kind) {
    warning("main(): Trying to compare different kinds of DateTimeZone objects");
  } else if (zone.name().view() == other->zone.name().view()) {
    return 0;
  }
  return 1;
}

}  // namespace phorc::date

namespace phorc::ext {

using namespace date;

const NativeType DateTimeZone_type = native_type_of<TimeZoneData>();

Status DateTimeZone_construct(const Object& self, const String& name) {
  TRY(check_no_null_bytes(name, 1));
  std::expected<Zone, String> zone = open_zone(name);
  if (!zone)
    return throw_date_exception("DateInvalidTimeZoneException",
                                format("DateTimeZone::__construct(): {}", zone.error()));
  self.native<TimeZoneData>().zone = *zone;
  return {};
}

Result<Value> timezone_open(const String& name) {
  TRY(check_no_null_bytes(name, 1));
  std::expected<Zone, String> zone = open_zone(name);
  if (zone) return make_time_zone(*zone);
  builtin_warning("{}", zone.error());
  return false;
}

Result<String> timezone_name_get(const Object& object) {
  return TRY(zone_of(object))->name();
}

Result<Int> timezone_offset_get(const Object& object, const Object& datetime) {
  const Zone& zone = *TRY(zone_of(object));
  return zone.offset_at(TRY(moment_of(datetime, "DateTimeInterface"))->timestamp).seconds_east;
}

Result<Value> timezone_transitions_get(const Object& object, Int begin, Int end) {
  const ZoneRules* rules = TRY(zone_of(object))->rules;
  if (!rules) return false;
  // A yearly rule never ends, so by default the list stops in 2038.
  if (end == INT64_MAX) end = INT32_MAX;
  Array list = Array::of({describe_transition(begin, rules->type_at(begin))});
  auto add = [&](const Transition& transition) {
    if (transition.time > begin && transition.time < end)
      list.append(describe_transition(transition.time, *transition.type));
  };
  std::ranges::for_each(rules->transitions(), add);
  if (!rules->yearly_rule() || rules->transitions().empty()) return list;
  begin = std::max(begin, rules->transitions().back().time);
  for (Int year = Fields::of_seconds(begin).year, last = Fields::of_seconds(end).year; year <= last; ++year)
    std::ranges::for_each(rules->yearly_rule()->transitions_in(year), add);
  return list;
}

Result<Value> timezone_location_get(const Object& object) {
  const Zone& zone = *TRY(zone_of(object));
  if (!zone.rules) return false;
  const ZoneLocation* location = find_zone_location(zone.label);
  Array report;
  report.set("country_code", location ? StringView(location->country_code) : "??");
  report.set("latitude", location ? location->latitude : 0);
  report.set("longitude", location ? location->longitude : 0);
  report.set("comments", location ? StringView(location->comments) : "?");
  return report;
}

Result<Array> timezone_identifiers_list(Int groups, const Value& country) {
  if (groups == kPerCountry && (!country.is_string() || country.as_string().size() != 2)) {
    return argument_error(2,
                          "must be a two-letter ISO 3166-1 compatible country code when argument #1 "
                          "($timezoneGroup) is DateTimeZone::PER_COUNTRY");
  }
  Array names;
  for (StringView name : all_zone_names()) {
    if (is_listed(name, groups, country)) names.append(name);
  }
  return names;
}

Result<Array> DateTimeZone_listIdentifiers(Class&, Int groups, const Value& country) {
  return timezone_identifiers_list(groups, country);
}

Result<Array> timezone_abbreviations_list() {
  Vector<std::pair<const char*, const ZoneRules*>> zones;
  for (const std::string& name : all_zone_names()) {
    if (std::ranges::any_of(kGroups, [&](StringView group) { return name.starts_with(group); }))
      zones.emplace_back(name.c_str(), find_zone_rules(name));
  }
  Array table;
  auto add = [&](const Abbreviation& meaning, const char* zone) {
    Value& entries = table.place(String(meaning.name));
    if (!entries.is_array()) entries = Array();
    entries.as_array().append(describe_abbreviation(meaning, zone));
  };
  for (const Abbreviation& meaning : all_abbreviations()) add(meaning, meaning.zone);
  for (const Abbreviation& meaning : all_abbreviations()) {
    for (auto [name, rules] : zones) {
      if (meaning.zone && has_used(rules, meaning) && StringView(name) != meaning.zone) add(meaning, name);
    }
  }
  return table;
}

Result<Array> DateTimeZone_listAbbreviations(Class&) {
  return timezone_abbreviations_list();
}

Result<Value> timezone_name_from_abbr(const String& name, Int offset, Int is_dst) {
  if (equals_ignoring_case(name, "UTC") || equals_ignoring_case(name, "GMT")) return "UTC";
  const Abbreviation* meaning = find_abbreviation(name, offset);
  const char* zone = meaning                      ? meaning->zone
                     : is_dst == 0 || is_dst == 1 ? zone_with_offset(offset, is_dst)
                                                  : nullptr;
  return zone ? Value(zone) : Value(false);
}

Result<String> timezone_version_get() {
  return "0.system";
}

Result<Array> DateTimeZone_serialize(const Object& self) {
  Array state;
  describe_zone_in(state, *TRY(zone_of(self)));
  return with_own_properties(state, self);
}

Status DateTimeZone_unserialize(const Object& self, const Array& data) {
  if (!restore(self, data)) return refuse_serialization_data("DateTimeZone");
  return restore_own_properties(self, data, {"timezone_type", "timezone"});
}

Status DateTimeZone_wakeup(const Object& self) {
  if (!restore(self, stored_properties(self))) return refuse_state();
  return {};
}

Result<Object> DateTimeZone_set_state(Class&, const Array& state) {
  Object object = make_time_zone({});
  if (!restore(object, state)) return refuse_state();
  return object;
}

}  // namespace phorc::ext
