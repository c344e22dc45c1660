#include "extensions/date/parse/parsed_time.h"

#include <algorithm>

namespace phorc::date {
namespace {

constexpr StringView kFieldNames[] = {"year", "month", "day", "hour", "minute", "second"};

Fields with_defaults(Fields fields, const Fields& defaults) {
  for (Int Fields::* field : kAllFields) {
    if (fields.*field == kUnset) fields.*field = defaults.*field;
  }
  return fields;
}

Array by_position(const Vector<Problem>& problems) {
  Array messages;
  for (const Problem& problem : problems) messages.set(problem.position, problem.message);
  return messages;
}

void describe_zone(const Zone& zone, Array& report) {
  report.set("zone_type", Int(zone.kind));
  if (zone.kind == Zone::Identifier) {
    if (zone.label == "UTC") report.set("tz_abbr", zone.label);
    report.set("tz_id", zone.label);
  } else if (zone) {
    report.set("zone", zone.fixed.seconds_east - (zone.fixed.is_daylight_saving ? kSecondsPerHour : 0));
    report.set("is_dst", zone.fixed.is_daylight_saving);
    if (zone.kind == Zone::Abbreviation) report.set("tz_abbr", zone.label);
  }
}

Array describe_relative(const Relative& relative) {
  Array report;
  for (size_t i = 0; i < std::size(kFieldNames); ++i)
    report.set(kFieldNames[i], relative.amount.*kAllFields[i]);
  if (relative.weekday) report.set("weekday", *relative.weekday);
  if (relative.special == Relative::Special::BusinessDays) report.set("weekdays", relative.business_days);
  if (relative.anchor == Relative::Anchor::FirstDay) report.set("first_day_of_month", true);
  if (relative.anchor == Relative::Anchor::LastDay) report.set("last_day_of_month", true);
  return report;
}

}  // namespace

void Problems::describe_in(Array& report) const {
  report.set("warning_count", warnings.size());
  report.set("warnings", by_position(warnings));
  report.set("error_count", errors.size());
  report.set("errors", by_position(errors));
}

Moment ParsedTime::resolve(const Moment& base) const {
  Fields defaults = base.local();
  if (std::ranges::any_of(kAllFields, [&](Int Fields::* field) { return fields.*field != kUnset; }))
    defaults.microsecond = 0;
  Fields start = with_defaults(fields, defaults);
  if (has_date && !has_time) start = {start.year, start.month, start.day};
  Moment moment{0, 0, zone ? zone : base.zone};
  move_from(moment, start, relative, std::nullopt);
  return moment;
}

void ParsedTime::modify(Moment& moment) const {
  // "@timestamp" is the epoch in UTC and a number of seconds, and is the only text that changes the zone.
  bool is_epoch = fields.year == 1970 && fields.month == 1 && fields.day == 1 && fields.hour == 0 &&
                  fields.minute == 0 && fields.second == 0 && fields.microsecond == 0;
  Fields start = with_defaults(fields, moment.local());
  if (is_epoch && zone.kind == Zone::Offset && zone.fixed.seconds_east == 0) moment.zone = zone;
  move_from(moment, start, relative, moment.offset().is_daylight_saving);
}

Array ParsedTime::describe() const {
  Array report;
  for (size_t i = 0; i < std::size(kFieldNames); ++i) {
    Int number = fields.*kAllFields[i];
    report.set(kFieldNames[i], number == kUnset ? Value(false) : Value(number));
  }
  report.set("fraction",
             fields.microsecond == kUnset ? Value(false) : Value(double(fields.microsecond) / 1e6));
  problems.describe_in(report);
  report.set("is_localtime", mentions_zone);
  if (mentions_zone) describe_zone(zone, report);
  if (has_relative) report.set("relative", describe_relative(relative));
  return report;
}

}  // namespace phorc::date
