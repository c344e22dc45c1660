#pragma once

#include "runtime/value/string.h"

// The proleptic Gregorian calendar. Days are counted from 1970-01-01, and weekdays from 0 for Sunday.
namespace phorc::date {

constexpr Int kSecondsPerHour = 3600;
constexpr Int kSecondsPerDay = 86400;
constexpr Int kMicrosecondsPerSecond = 1'000'000;

// Fields may hold any int. Sums and products of them are made in this type, and wrap around as in PHP.
using Wide = __int128;

constexpr Int floor_mod(Int number, Int divisor) {
  return number % divisor + (number % divisor < 0 ? divisor : 0);
}
constexpr Int floor_div(Int number, Int divisor) {
  return number / divisor - (number % divisor < 0 ? 1 : 0);
}
constexpr void advance(Int& field, Wide amount) {
  field = Int(field + amount);
}

// A date and time of day, or an amount of each unit. A field out of its range carries into the next.
struct Fields {
  Int year = 0;
  Int month = 0;
  Int day = 0;
  Int hour = 0;
  Int minute = 0;
  Int second = 0;
  Int microsecond = 0;

  bool has_date_part() const { return year != 0 || month != 0 || day != 0; }
  Int clock_seconds() const { return Int(Wide(hour) * kSecondsPerHour + Wide(minute) * 60 + second); }
  Int day_number() const;
  // As if they were in UTC.
  Int to_seconds() const { return Int(Wide(day_number()) * kSecondsPerDay + clock_seconds()); }
  static Fields of_seconds(Int seconds);

  void set_day_number(Int days);
  // Brings every field but the microsecond into its range.
  void normalize();
  Int weekday() const { return (floor_mod(day_number(), 7) + 4) % 7; }
  Int iso_weekday() const { return (weekday() + 6) % 7 + 1; }
  // From 0.
  Int day_of_year() const { return Int(Wide(day_number()) - Fields{year, 1, 1}.day_number()); }
};

inline constexpr Int Fields::* kAllFields[] = {&Fields::year,       &Fields::month,  &Fields::day,
                                               &Fields::hour,       &Fields::minute, &Fields::second,
                                               &Fields::microsecond};

constexpr bool is_leap_year(Int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}
Int days_in_month(Int year, Int month);
bool is_valid_date(Int year, Int month, Int day);

struct IsoWeek {
  Int year;
  Int week;
};
IsoWeek iso_week_of(const Fields& date);
// How many days after January 1 a day of an ISO week is.
Int iso_week_day_offset(Int year, Int week, Int weekday);

StringView month_name(Int month);
StringView weekday_name(Int weekday);

}  // namespace phorc::date
