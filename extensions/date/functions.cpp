// The functions that work on timestamps.
#include <ctime>

#include "extensions/date/classes/objects.h"
#include "extensions/date/default_timezone.h"
#include "extensions/date/functions.stub.h"
#include "extensions/date/parse/parsed_time.h"
#include "extensions/date/parse/words.h"

namespace phorc::ext {
namespace {

using namespace phorc::date;
using MaybeInt = std::optional<Int>;

constexpr size_t kLongestStrftimeResult = 8192;

Moment moment_at(MaybeInt timestamp, const Zone& zone = default_zone()) {
  return {timestamp ? *timestamp : Moment::now({}).timestamp, 0, zone};
}

// It has no name, and is shown as GMT.
Zone universal_zone() {
  return {Zone::None, {}, nullptr, "UTC"};
}

Int make_timestamp(const Zone& zone, Int hour, MaybeInt minute, MaybeInt second, MaybeInt month, MaybeInt day,
                   MaybeInt year) {
  Fields now = moment_at({}, zone).local();
  Fields fields{year == 100 ? 2000 : expand_year(year.value_or(now.year)),
                month.value_or(now.month),
                day.value_or(now.day),
                hour,
                minute.value_or(now.minute),
                second.value_or(now.second)};
  return zone.timestamp_of(fields.to_seconds());
}

Value format_with_c_library(const String& pattern, const Moment& moment) {
  Fields local = moment.local();
  String zone = zone_abbreviation(moment);
  std::tm time{};
  time.tm_sec = int(local.second);
  time.tm_min = int(local.minute);
  time.tm_hour = int(local.hour);
  time.tm_mday = int(local.day);
  time.tm_mon = int(local.month - 1);
  time.tm_year = int(local.year - 1900);
  time.tm_wday = int(local.weekday());
  time.tm_yday = int(local.day_of_year());
  time.tm_isdst = moment.offset().is_daylight_saving;
  time.tm_gmtoff = moment.offset().seconds_east;
  time.tm_zone = zone.c_str();
  char buffer[kLongestStrftimeResult];
  size_t size = std::strftime(buffer, sizeof(buffer), pattern.c_str(), &time);
  return size == 0 ? Value(false) : Value(StringView(buffer, size));
}

}  // namespace

Result<Int> time() {
  return Moment::now({}).timestamp;
}

Result<Value> strtotime(const String& text, MaybeInt base) {
  ParsedTime parsed = parse_text(text);
  if (parsed.failed()) return false;
  return parsed.resolve(moment_at(base)).timestamp;
}

Result<String> date(const String& format, MaybeInt timestamp) {
  return format_moment(format, moment_at(timestamp));
}

Result<String> gmdate(const String& format, MaybeInt timestamp) {
  return format_moment(format, moment_at(timestamp, universal_zone()));
}

Result<Value> idate(const String& format, MaybeInt timestamp) {
  Moment moment = moment_at(timestamp);
  MaybeInt number = format.size() == 1 ? numeric_field(format[0], moment, moment.local()) : std::nullopt;
  if (number) return int32_t(*number);
  builtin_warning(format.size() == 1 ? "Unrecognized date format token" : "idate format is one char");
  return false;
}

Result<Value> mktime(Int hour, MaybeInt minute, MaybeInt second, MaybeInt month, MaybeInt day,
                     MaybeInt year) {
  return make_timestamp(default_zone(), hour, minute, second, month, day, year);
}

Result<Value> gmmktime(Int hour, MaybeInt minute, MaybeInt second, MaybeInt month, MaybeInt day,
                       MaybeInt year) {
  return make_timestamp(universal_zone(), hour, minute, second, month, day, year);
}

Result<bool> checkdate(Int month, Int day, Int year) {
  return year >= 1 && year <= INT16_MAX && is_valid_date(year, month, day);
}

Result<Value> strftime(const String& format, MaybeInt timestamp) {
  return format_with_c_library(format, moment_at(timestamp));
}

Result<Value> gmstrftime(const String& format, MaybeInt timestamp) {
  return format_with_c_library(format, moment_at(timestamp, universal_zone()));
}

Result<Array> localtime(MaybeInt timestamp, bool is_associative) {
  Moment moment = moment_at(timestamp);
  Fields local = moment.local();
  const std::pair<StringView, Int> entries[] = {{"tm_sec", local.second},
                                                {"tm_min", local.minute},
                                                {"tm_hour", local.hour},
                                                {"tm_mday", local.day},
                                                {"tm_mon", local.month - 1},
                                                {"tm_year", local.year - 1900},
                                                {"tm_wday", local.weekday()},
                                                {"tm_yday", local.day_of_year()},
                                                {"tm_isdst", moment.offset().is_daylight_saving}};
  Array result;
  for (auto [name, number] : entries) is_associative ? result.set(name, number) : void(result.append(number));
  return result;
}

Result<Array> getdate(MaybeInt timestamp) {
  Moment moment = moment_at(timestamp);
  Fields local = moment.local();
  Array result;
  result.set("seconds", local.second);
  result.set("minutes", local.minute);
  result.set("hours", local.hour);
  result.set("mday", local.day);
  result.set("wday", local.weekday());
  result.set("mon", local.month);
  result.set("year", local.year);
  result.set("yday", local.day_of_year());
  result.set("weekday", weekday_name(local.weekday()));
  result.set("month", month_name(local.month));
  result.append(moment.timestamp);
  return result;
}

Result<Array> date_parse(const String& text) {
  return parse_text(text).describe();
}

Result<Array> date_parse_from_format(const String& format, const String& text) {
  TRY(check_no_null_bytes(text, 2));
  return parse_with_format(format.c_str(), text).describe();
}

}  // namespace phorc::ext
