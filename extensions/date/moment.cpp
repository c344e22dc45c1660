#include "extensions/date/moment.h"

#include <ctime>

namespace phorc::date {
namespace {

constexpr Int kFriday = 5;

void apply_anchor(Fields& date, Relative::Anchor anchor) {
  if (anchor == Relative::Anchor::FirstDay) date.day = 1;
  if (anchor == Relative::Anchor::LastDay) {
    date.day = 0;
    advance(date.month, 1);
  }
  date.normalize();
}

Int days_to_weekday(const Fields& date, const Relative& relative) {
  Int wanted = *relative.weekday;
  if (relative.search == Relative::Search::InThisWeek) return (wanted == 0 ? 7 : wanted) - date.iso_weekday();
  if (wanted < 0) return -wanted - date.weekday() - 7;
  Int distance = wanted - date.weekday();
  bool accepts_today = relative.amount.day < 0 || relative.search == Relative::Search::FromToday;
  return distance < 0 || (distance == 0 && !accepts_today) ? distance + 7 : distance;
}

void add_business_days(Fields& date, Int count) {
  // A weekend counts as the Friday before it when going forward, and else as the Monday after it.
  Int weekday = date.iso_weekday();
  Int start = weekday <= kFriday ? weekday - 1 : count > 0 ? kFriday - 1 : kFriday;
  advance(count, start);
  advance(date.day, Wide(floor_div(count, 5)) * 7 + floor_mod(count, 5) - (weekday - 1));
}

Relative scaled(const Relative& relative, Int sign) {
  Relative result;
  for (Int Fields::* field : kAllFields) advance(result.amount.*field, Wide(relative.amount.*field) * sign);
  return result;
}

void move_by(Moment& moment, Relative relative, bool counts_elapsed_time) {
  Fields amount = relative.amount;
  if (counts_elapsed_time) relative.amount = {amount.year, amount.month, amount.day};
  if (!counts_elapsed_time || amount.has_date_part())
    move_from(moment, moment.local(), relative, moment.offset().is_daylight_saving);
  if (counts_elapsed_time) moment.add_elapsed(amount.clock_seconds(), amount.microsecond);
}

}  // namespace

Moment Moment::now(Zone zone) {
  timespec time{};
  clock_gettime(CLOCK_REALTIME, &time);
  return {time.tv_sec, time.tv_nsec / 1000, std::move(zone)};
}

Fields Moment::local() const {
  Fields fields = Fields::of_seconds(Int(Wide(timestamp) + offset().seconds_east));
  fields.microsecond = microsecond;
  return fields;
}

void Moment::set_local(const Fields& fields, std::optional<bool> prefers_dst) {
  Wide seconds = Wide(fields.to_seconds()) + floor_div(fields.microsecond, kMicrosecondsPerSecond);
  timestamp = zone.timestamp_of(Int(seconds), prefers_dst);
  microsecond = floor_mod(fields.microsecond, kMicrosecondsPerSecond);
}

void Moment::add_elapsed(Wide seconds, Int microseconds) {
  advance(microsecond, microseconds);
  advance(timestamp, seconds + floor_div(microsecond, kMicrosecondsPerSecond));
  microsecond = floor_mod(microsecond, kMicrosecondsPerSecond);
}

void move_from(Moment& moment, Fields start, const Relative& relative, std::optional<bool> prefers_dst) {
  using enum Relative::Special;
  Fields amount = relative.amount;
  if (relative.special == FromMonthStart || relative.special == FromMonthEnd) {
    start.day = 1;
    advance(start.month, Wide(std::exchange(amount.month, 0)) + (relative.special == FromMonthEnd ? 1 : 0));
  }
  apply_anchor(start, relative.anchor);
  if (relative.weekday) {
    start.day += days_to_weekday(start, relative);
    start.normalize();
  }
  for (Int Fields::* field : kAllFields) advance(start.*field, amount.*field);
  apply_anchor(start, relative.anchor);
  if (relative.special == BusinessDays) add_business_days(start, relative.business_days);
  moment.set_local(start, prefers_dst);
}

void add(Moment& moment, const Interval& interval) {
  if (interval.counts_weekdays()) return move_by(moment, interval, false);
  move_by(moment, scaled(interval, interval.invert ? -1 : 1), interval.counts_elapsed_time);
}

void step_period(Moment& moment, const Interval& interval) {
  move_by(moment, interval, false);
}

void subtract(Moment& moment, const Interval& interval) {
  move_by(moment, scaled(interval, interval.invert ? 1 : -1), interval.counts_elapsed_time);
}

}  // namespace phorc::date
