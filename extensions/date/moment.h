#pragma once

#include <compare>

#include "extensions/date/calendar.h"
#include "extensions/date/zone/zone.h"

namespace phorc::date {

// An instant, and the zone in which it is shown.
struct Moment {
  Int timestamp = 0;
  Int microsecond = 0;
  Zone zone;

  static Moment now(Zone zone);

  ZoneOffset offset() const { return zone.offset_at(timestamp); }
  Fields local() const;
  void set_local(const Fields& fields, std::optional<bool> prefers_dst = {});
  void add_elapsed(Wide seconds, Int microseconds);

  std::strong_ordering operator<=>(const Moment& other) const {
    return timestamp != other.timestamp ? timestamp <=> other.timestamp : microsecond <=> other.microsecond;
  }
};

// A move through the calendar: "+1 month", "last day of", "next friday", "3 weekdays ago".
struct Relative {
  enum class Anchor : uint8_t { None, FirstDay, LastDay };
  // Which day of its name a weekday means.
  enum class Search : uint8_t { AfterToday, FromToday, InThisWeek };
  // "3 weekdays", "second friday of", "last friday of".
  enum class Special : uint8_t { None, BusinessDays, FromMonthStart, FromMonthEnd };

  Fields amount;
  std::optional<Int> weekday;  // Negative after "ago".
  Search search = Search::AfterToday;
  Anchor anchor = Anchor::None;
  Special special = Special::None;
  Int business_days = 0;

  bool counts_weekdays() const { return weekday || special != Special::None; }
};

// Moves `start`, a wall-clock time, and makes the result the moment's time.
void move_from(Moment& moment, Fields start, const Relative& relative, std::optional<bool> prefers_dst);

// The value of a DateInterval.
struct Interval : Relative {
  Int invert = 0;
  std::optional<Int> days;  // Known only for a difference.
  // For an ISO 8601 duration: its units below a day are elapsed time, not the wall clock's.
  bool counts_elapsed_time = false;
};

void add(Moment& moment, const Interval& interval);
void subtract(Moment& moment, const Interval& interval);
// As a DatePeriod goes on: by the wall clock, to "last day of" if it says so, and never inverted.
void step_period(Moment& moment, const Interval& interval);
Interval difference(const Moment& from, const Moment& to);

// As date().
String format_moment(StringView pattern, const Moment& moment);
// What `T` gives.
String zone_abbreviation(const Moment& moment);
// The number that an idate() letter stands for.
std::optional<Int> numeric_field(char letter, const Moment& moment, const Fields& local);
// As DateInterval::format().
String format_interval(StringView pattern, const Interval& interval);

}  // namespace phorc::date
