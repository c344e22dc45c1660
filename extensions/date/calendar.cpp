#include "extensions/date/calendar.h"

namespace phorc::date {
namespace {

// Conversions count in eras of 400 years whose years start on March 1, so that leap days come last.
constexpr Int kDaysPerEra = 146097;
constexpr Int kEpochInFirstEra = 719468;

constexpr Int days_before_year(Int year_of_era) {
  return year_of_era * 365 + year_of_era / 4 - year_of_era / 100;
}
constexpr Int days_before_month(Int months_since_march) {
  return (153 * months_since_march + 2) / 5;
}

}  // namespace

Int Fields::day_number() const {
  Int months = Int(Wide(month) - 3);
  Int years = Int(Wide(year) + floor_div(months, 12));
  Int in_era = days_before_year(floor_mod(years, 400)) + days_before_month(floor_mod(months, 12));
  return Int(Wide(floor_div(years, 400)) * kDaysPerEra + in_era + day - 1 - kEpochInFirstEra);
}

void Fields::set_day_number(Int days) {
  advance(days, kEpochInFirstEra);
  Int in_era = floor_mod(days, kDaysPerEra);
  Int year_of_era = (in_era - in_era / 1460 + in_era / 36524 - in_era / (kDaysPerEra - 1)) / 365;
  Int in_year = in_era - days_before_year(year_of_era);
  Int months = (5 * in_year + 2) / 153;
  day = in_year - days_before_month(months) + 1;
  month = (months + 2) % 12 + 1;
  year = floor_div(days, kDaysPerEra) * 400 + year_of_era + (month <= 2 ? 1 : 0);
}

void Fields::normalize() {
  Int seconds = clock_seconds();
  set_day_number(Int(Wide(day_number()) + floor_div(seconds, kSecondsPerDay)));
  seconds = floor_mod(seconds, kSecondsPerDay);
  hour = seconds / kSecondsPerHour;
  minute = seconds / 60 % 60;
  second = seconds % 60;
}

Fields Fields::of_seconds(Int seconds) {
  Fields fields{.year = 1970, .month = 1, .day = 1, .second = seconds};
  fields.normalize();
  return fields;
}

Int days_in_month(Int year, Int month) {
  constexpr Int kLengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return month == 2 && is_leap_year(year) ? 29 : kLengths[month - 1];
}

bool is_valid_date(Int year, Int month, Int day) {
  return month >= 1 && month <= 12 && day >= 1 && day <= days_in_month(year, month);
}

IsoWeek iso_week_of(const Fields& date) {
  Fields thursday = date;
  thursday.day += 4 - date.iso_weekday();
  thursday.normalize();
  return {thursday.year, thursday.day_of_year() / 7 + 1};
}

Int iso_week_day_offset(Int year, Int week, Int weekday) {
  // January 4 is always in the first week.
  return Int(3 - Fields{year, 1, 4}.iso_weekday() + (Wide(week) - 1) * 7 + weekday);
}

StringView month_name(Int month) {
  constexpr StringView kNames[] = {"January", "February", "March",     "April",   "May",      "June",
                                   "July",    "August",   "September", "October", "November", "December"};
  return kNames[month - 1];
}

StringView weekday_name(Int weekday) {
  constexpr StringView kNames[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                   "Thursday", "Friday", "Saturday"};
  return kNames[weekday];
}

}  // namespace phorc::date
