#include "extensions/date/zone/zone.h"

#include "extensions/date/calendar.h"
#include "extensions/date/parse/cursor.h"
#include "extensions/date/zone/abbreviations.h"
#include "extensions/date/zone/database.h"
#include "runtime/error/diagnostics.h"

namespace phorc::date {
namespace {

// What follows the sign: H, HH, HMM, HHMM, HHMMSS, H:M to HH:MM, or HH:MM:SS.
std::optional<Int> parse_offset(StringView text) {
  auto number_at = [&](size_t start, size_t digits = 8) {
    return Cursor(text.substr(start)).take_digits(digits);
  };
  auto clock = [](Int hours, Int minutes, Int seconds = 0) {
    return Fields{0, 0, 0, hours, minutes, seconds}.clock_seconds();
  };
  switch (text.size()) {
    case 1:
    case 2: return clock(number_at(0), 0);
    case 3:
    case 4:
      if (text[1] == ':') return clock(number_at(0), number_at(2));
      if (text[2] == ':' && text.size() == 4) return clock(number_at(0), number_at(3));
      return clock(number_at(0) / 100, number_at(0) % 100);
    case 5:
      if (text[2] == ':') return clock(number_at(0), number_at(3));
      break;
    case 6: return clock(number_at(0) / 10000, number_at(0) / 100 % 100, number_at(0) % 100);
    case 8:
      if (text[2] == ':' && text[5] == ':') return clock(number_at(0), number_at(3), number_at(6));
      break;
    default: break;
  }
  return std::nullopt;
}

Zone read_offset(Cursor& cursor) {
  Int sign = cursor.take() == '-' ? -1 : 1;
  std::optional<Int> seconds =
      parse_offset(cursor.take_while([](char c) { return is_digit(c) || c == ':'; }));
  return seconds ? Zone::of_offset(sign * *seconds) : Zone();
}

Zone read_name(Cursor& cursor) {
  StringView word =
      cursor.take_while([](char c) { return is_letter(c) || is_digit(c) || StringView("/_-+").contains(c); });
  if (word == "UTC") return Zone::utc();
  const date::Abbreviation* known = find_abbreviation(word);
  if (!known) return Zone::of_identifier(word);
  StringBuilder upper;
  for (char letter : word) upper << char(to_lower(letter) - 'a' + 'A');
  return {Zone::Abbreviation, {known->offset, known->is_dst}, nullptr, upper.take()};
}

}  // namespace

Zone Zone::of_identifier(const String& name) {
  const ZoneRules* rules = find_zone_rules(name);
  return rules ? Zone{Identifier, {}, rules, name} : Zone();
}

Zone Zone::utc() {
  static const String name = String::intern("UTC");
  return {Identifier, {}, &ZoneRules::utc(), name};
}

Zone Zone::read(Cursor& cursor) {
  cursor.skip_any(" \t(");
  if (cursor.rest().starts_with("GMT+") || cursor.rest().starts_with("GMT-")) cursor.advance(3);
  Zone zone = cursor.peek() == '+' || cursor.peek() == '-' ? read_offset(cursor) : read_name(cursor);
  cursor.skip_any(")");
  return zone;
}

String Zone::name() const {
  if (kind != Offset) return label;
  String text = format_offset(fixed.seconds_east, ":");
  Int seconds = std::abs(fixed.seconds_east % 60);
  return seconds == 0 ? text : format("{}:{:02}", text, seconds);
}

ZoneOffset Zone::offset_at(Int timestamp) const {
  if (!rules) return fixed;
  const LocalTimeType& type = rules->type_at(timestamp);
  return {type.offset, type.is_dst};
}

Int Zone::timestamp_of(Int local, std::optional<bool> prefers_dst) const {
  return rules ? rules->timestamp_of(local, prefers_dst) : Int(Wide(local) - fixed.seconds_east);
}

String format_offset(Int seconds, StringView separator) {
  Int minutes = std::abs(seconds / 60);
  return format("{}{:02}{}{:02}", seconds < 0 ? '-' : '+', minutes / 60, separator, minutes % 60);
}

}  // namespace phorc::date
