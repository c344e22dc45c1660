#include <algorithm>

#include "extensions/date/calendar.h"
#include "extensions/date/parse/cursor.h"
#include "extensions/date/zone/rules.h"

namespace phorc::date {
namespace {

std::string read_name(Cursor& cursor) {
  if (!cursor.skip('<')) return std::string(cursor.take_while(is_letter));
  StringView name = cursor.take_while([](char c) { return c != '>'; });
  cursor.skip('>');
  return std::string(name);
}

Int read_seconds(Cursor& cursor) {
  Int sign = cursor.take_signs();
  Int seconds = cursor.take_digits(3) * kSecondsPerHour;
  if (cursor.skip(':')) seconds += cursor.take_digits(2) * 60;
  if (cursor.skip(':')) seconds += cursor.take_digits(2);
  return sign * seconds;
}

bool read_change(Cursor& cursor, YearlyRule::Change& change) {
  if (!cursor.skip(',')) return false;
  if (is_letter(cursor.peek())) change.notation = cursor.take();
  if (change.notation == 'M') {
    change.month = cursor.take_digits(2);
    if (!cursor.skip('.')) return false;
    change.week = cursor.take_digits(1);
    if (!cursor.skip('.') || change.month < 1 || change.month > 12) return false;
  }
  change.day = cursor.take_digits(3);
  if (cursor.skip('/')) change.seconds = read_seconds(cursor);
  return true;
}

}  // namespace

std::optional<YearlyRule> YearlyRule::parse(StringView text) {
  Cursor cursor(text);
  YearlyRule rule;
  rule.standard.abbreviation = read_name(cursor);
  rule.standard.offset = -read_seconds(cursor);
  rule.daylight = {rule.standard.offset + kSecondsPerHour, true, read_name(cursor)};
  if (cursor.peek() != ',') rule.daylight.offset = -read_seconds(cursor);
  if (!read_change(cursor, rule.start) || !read_change(cursor, rule.end)) return std::nullopt;
  return rule;
}

Int YearlyRule::Change::local_time_in(Int year) const {
  Fields date{.year = year, .month = 1, .day = day + 1, .second = seconds};
  if (notation == 'J' && (day < 60 || !is_leap_year(year))) --date.day;
  if (notation == 'M') {
    date.month = month;
    date.day = 1 + floor_mod(day - Fields{year, month, 1}.weekday(), 7) + (week - 1) * 7;
    if (date.day > days_in_month(year, month)) date.day -= 7;
  }
  return date.to_seconds();
}

std::array<Transition, 2> YearlyRule::transitions_in(Int year) const {
  Transition first{Int(Wide(start.local_time_in(year)) - standard.offset), &daylight};
  Transition second{Int(Wide(end.local_time_in(year)) - daylight.offset), &standard};
  if (second.time < first.time) std::swap(first, second);
  return {first, second};
}

const LocalTimeType& YearlyRule::type_at(Int timestamp) const {
  auto [first, second] = transitions_in(Fields::of_seconds(Int(Wide(timestamp) + standard.offset)).year);
  return timestamp >= first.time && timestamp < second.time ? *first.type : *second.type;
}

}  // namespace phorc::date
