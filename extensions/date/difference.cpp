#include "extensions/date/moment.h"

namespace phorc::date {
namespace {

void carry(Int& field, Int& next, Int base) {
  next += floor_div(field, base);
  field = floor_mod(field, base);
}

// Missing days come from the months next to the target: those before it, or from its own on if it is the
// earlier.
void borrow_days(Fields& amount, const Fields& target, bool is_backward) {
  for (Int step = 0; amount.day < 0; ++step) {
    Fields month{target.year, target.month + (is_backward ? step : -1 - step), 1};
    month.normalize();
    amount.day += days_in_month(month.year, month.month);
    --amount.month;
  }
}

Int whole_days_between(const Fields& early, const Fields& late) {
  bool is_short =
      std::pair(late.clock_seconds(), late.microsecond) < std::pair(early.clock_seconds(), early.microsecond);
  return std::max<Int>(0, late.day_number() - early.day_number() - (is_short ? 1 : 0));
}

// When the clocks change during the last, partial day.
void adjust_for_clock_change(Fields& amount, const Moment& early, const Moment& late) {
  auto offset_at = [](const Moment& moment, Int distance) {
    return moment.zone.offset_at(Int(Wide(moment.timestamp) + distance)).seconds_east;
  };
  Int offset = late.offset().seconds_east;
  Int shift = offset - early.offset().seconds_east;
  if (shift > 0) {
    bool day_ends_in_gap = offset_at(early, kSecondsPerDay - 1) == offset &&
                           offset_at(early, kSecondsPerDay - 1 - shift) != offset;
    if (day_ends_in_gap || offset_at(late, -amount.clock_seconds()) == offset) return;
    amount.hour -= shift / kSecondsPerHour;
    amount.minute -= shift % kSecondsPerHour / 60;
  } else if (shift == 0 && offset < 0 && amount.day > 0 && amount.hour == 0 &&
             offset_at(late, kSecondsPerHour) < offset) {
    // West of Greenwich, a day that ends in the first of two repeated hours is not yet whole.
    --amount.day;
    amount.hour = 24;
  }
}

}  // namespace

Interval difference(const Moment& from, const Moment& to) {
  bool is_backward = to < from;
  const Moment& early = is_backward ? to : from;
  const Moment& late = is_backward ? from : to;
  Fields first = early.local();
  Fields last = late.local();
  Int shift = late.offset().seconds_east - early.offset().seconds_east;
  Wide elapsed = Wide(late.timestamp) - early.timestamp;

  Interval interval;
  interval.invert = is_backward;
  Fields& amount = interval.amount;
  for (Int Fields::* field : kAllFields) amount.*field = last.*field - first.*field;

  // Within one zone, whole days are those of the wall clock.
  bool shares_clock = early.zone.rules && early.zone.rules == late.zone.rules;
  interval.days =
      shares_clock || shift == 0 ? whole_days_between(first, last) : Int(elapsed / kSecondsPerDay);
  if (shares_clock && shift < 0 && elapsed < kSecondsPerDay - shift) {
    amount = {.second = Int(elapsed), .microsecond = amount.microsecond};
    carry(amount.microsecond, amount.second, kMicrosecondsPerSecond);
    carry(amount.second, amount.minute, 60);
    carry(amount.minute, amount.hour, 60);
    return interval;
  }
  if (!shares_clock) amount.second -= shift;
  carry(amount.microsecond, amount.second, kMicrosecondsPerSecond);
  carry(amount.second, amount.minute, 60);
  carry(amount.minute, amount.hour, 60);
  carry(amount.hour, amount.day, 24);
  borrow_days(amount, is_backward ? first : last, is_backward);
  carry(amount.month, amount.year, 12);
  if (shares_clock) adjust_for_clock_change(amount, early, late);
  return interval;
}

}  // namespace phorc::date
