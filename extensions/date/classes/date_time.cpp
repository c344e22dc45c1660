#include <cmath>

#include "extensions/date/classes/date_time.stub.h"
#include "extensions/date/classes/objects.h"
#include "extensions/date/default_timezone.h"
#include "extensions/date/parse/parsed_time.h"
#include "parser/language_level.h"
#include "runtime/object/properties.h"
#include "runtime/request/request_local.h"
#include "runtime/request/symbols.h"

namespace phorc::date {
namespace {

constinit BuiltinClass mutable_class{"DateTime"};
constinit BuiltinClass immutable_class{"DateTimeImmutable"};
constinit RequestLocal<Problems> last_problems;

StringView root_name(const Object& object) {
  return object->cls->ancestors.front()->name;
}

Array state_of(const Moment& moment, Array table = {}) {
  table.set("date", format_moment("x-m-d H:i:s.u", moment));
  describe_zone_in(table, moment.zone);
  if (moment.zone.kind == Zone::Offset) table.set("timezone", format_moment("P", moment));
  return table;
}

ParsedTime remembered(ParsedTime parsed) {
  *last_problems = parsed.problems;
  return parsed;
}

String failure_message(const String& text, const ParsedTime& parsed) {
  const Problem& error = parsed.problems.errors.front();
  return format("Failed to parse time string ({}) at position {} ({}): {}", text.c_str(), error.position,
                !error.character && since_83() ? ' ' : error.character, error.message);
}

ParsedTime parse_or_now(const String& text) {
  return text.empty() || text == "now" ? remembered({}) : remembered(parse_text(text));
}

Result<Moment> resolve(const ParsedTime& parsed, const Value& timezone) {
  if (timezone.is_object()) return parsed.resolve(Moment::now(*TRY(zone_of(timezone.as_object()))));
  return parsed.resolve(Moment::now(parsed.zone.rules ? parsed.zone : default_zone()));
}

Result<Value> create(Class& cls, const ParsedTime& parsed, const Value& timezone) {
  if (parsed.failed()) return false;
  return make_date_time(cls, TRY(resolve(parsed, timezone)));
}

Status restore(const Object& object, const Array& state) {
  Value text = state.get("date");
  Value kind = state.get("timezone_type");
  Value name = state.get("timezone");
  if (text.is_string() && kind.is_int() && name.is_string() && kind.as_int() >= Zone::Offset &&
      kind.as_int() <= Zone::Identifier) {
    bool is_identifier = kind.as_int() == Zone::Identifier;
    Zone zone = is_identifier ? Zone::of_identifier(name.as_string()) : default_zone();
    ParsedTime parsed =
        parse_or_now(is_identifier ? text.as_string() : format("{} {}", text.as_string(), name.as_string()));
    if (zone && !parsed.failed()) {
      object.native<DateTimeData>().moment = parsed.resolve(Moment::now(zone));
      return {};
    }
  }
  return refuse_serialization_data(root_name(object));
}

// Unlike `clone`, this does not call __clone.
Object copy_of(const Object& source) {
  Object copy = allocate_object(*source->cls);
  for (const Property* property : source->cls->slots) {
    Value& slot = copy->slots()[property->slot];
    slot = source->slots()[property->slot].copy_as_element();
    if (slot.is_reference() && property->type.is_declared()) add_source(slot.as_reference(), *property);
  }
  copy->dynamic = source->dynamic;
  copy.native<DateTimeData>() = source.native<DateTimeData>();
  return copy;
}

Result<Object> change_local(const Object& object, auto change) {
  Moment& moment = *TRY(moment_of(object));
  Fields local = moment.local();
  change(local);
  moment.set_local(local, moment.offset().is_daylight_saving);
  return object;
}

}  // namespace

std::optional<Array> DateTimeData::list_properties(const Object& self, ListPurpose) {
  if (!moment.zone) return std::nullopt;
  return state_of(moment, stored_properties(self));
}

std::optional<int> DateTimeData::compare(const Object&, const Object& right) {
  const auto* other = data_in<DateTimeData>(right);
  if (!other) return std::nullopt;
  if (moment.zone && other->moment.zone) return moment < other->moment ? -1 : moment > other->moment ? 1 : 0;
  warning("main(): Trying to compare an incomplete DateTime or DateTimeImmutable object");
  return 1;
}

}  // namespace phorc::date

namespace phorc::ext {

using namespace date;

const NativeType DateTime_type = native_type_of<DateTimeData>();
const NativeType DateTimeImmutable_type = native_type_of<DateTimeData>();

Status DateTime_construct(const Object& self, const String& text, const Value& timezone) {
  ParsedTime parsed = parse_or_now(text);
  if (parsed.failed())
    return throw_date_exception("DateMalformedStringException", failure_message(text, parsed).c_str());
  self.native<DateTimeData>().moment = TRY(resolve(parsed, timezone));
  return {};
}

Result<Value> date_create(const String& text, const Value& timezone) {
  return create(*mutable_class, parse_or_now(text), timezone);
}

Result<Value> date_create_immutable(const String& text, const Value& timezone) {
  return create(*immutable_class, parse_or_now(text), timezone);
}

Result<Value> DateTime_createFromFormat(Class& called, const String& format, const String& text,
                                        const Value& timezone) {
  TRY(check_no_null_bytes(text, 2));
  return create(called, remembered(parse_with_format(format.c_str(), text)), timezone);
}

Result<Value> date_create_from_format(const String& format, const String& text, const Value& timezone) {
  return DateTime_createFromFormat(*mutable_class, format, text, timezone);
}

Result<Value> date_create_immutable_from_format(const String& format, const String& text,
                                                const Value& timezone) {
  return DateTime_createFromFormat(*immutable_class, format, text, timezone);
}

Result<Object> DateTime_createFromImmutable(Class& called, const Object& object) {
  return make_date_time(called, *TRY(moment_of(object, "DateTimeImmutable")));
}

Result<Object> DateTimeImmutable_createFromMutable(Class& called, const Object& object) {
  return make_date_time(called, *TRY(moment_of(object)));
}

Result<Object> DateTime_createFromInterface(Class& called, const Object& object) {
  return make_date_time(called, *TRY(moment_of(object, "DateTimeInterface")));
}

Result<Object> DateTime_createFromTimestamp(Class& called, const Value& timestamp) {
  Moment moment{.zone = Zone::of_offset(0)};
  if (timestamp.is_int()) {
    moment.timestamp = timestamp.as_int();
  } else if (double seconds = timestamp.as_float(); seconds >= -0x1p63 && seconds < 0x1p63) {
    moment.timestamp = Int(seconds);
    moment.add_elapsed(0, std::llround(std::fmod(seconds, 1) * kMicrosecondsPerSecond));
  } else {
    String shown = std::isnan(seconds)   ? "NAN"
                   : std::isinf(seconds) ? format_float(seconds, 6)
                                         : to_lower(format_float(seconds, 6));
    return argument_exception("DateRangeError", 1,
                              "must be a finite number between {} and {}.999999, {} given", INT64_MIN,
                              INT64_MAX, shown);
  }
  return make_date_time(called, moment);
}

Result<Value> date_get_last_errors() {
  if (last_problems->warnings.empty() && last_problems->errors.empty()) return false;
  Array report;
  last_problems->describe_in(report);
  return report;
}

Result<Value> DateTime_getLastErrors(Class&) {
  return date_get_last_errors();
}

Result<Array> DateTime_serialize(const Object& self) {
  return with_own_properties(state_of(*TRY(moment_of(self, root_name(self)))), self);
}

Status DateTime_unserialize(const Object& self, const Array& data) {
  TRY(restore(self, data));
  return restore_own_properties(self, data, {"date", "timezone_type", "timezone"});
}

Status DateTime_wakeup(const Object& self) {
  return restore(self, stored_properties(self));
}

Result<Object> DateTime_set_state(Class& called, const Array& state) {
  Object object = TRY(instantiate(*called.ancestors.front()));
  TRY(restore(object, state));
  return object;
}

Result<String> date_format(const Object& object, const String& format) {
  return format_moment(format, *TRY(moment_of(object)));
}

Result<Value> date_timezone_get(const Object& object) {
  return make_time_zone(TRY(moment_of(object))->zone);
}

Result<Int> date_offset_get(const Object& object) {
  return TRY(moment_of(object))->offset().seconds_east;
}

Result<Int> date_timestamp_get(const Object& object) {
  return TRY(moment_of(object))->timestamp;
}

Result<Object> date_diff(const Object& base, const Object& target, bool is_absolute) {
  const Moment& from = *TRY(moment_of(base, "DateTimeInterface"));
  const Moment& to = *TRY(moment_of(target, "DateTimeInterface"));
  IntervalData data;
  data.interval = difference(from, to);
  if (is_absolute) data.interval->invert = 0;
  return make_interval(data);
}

Result<Value> date_modify(const Object& object, const String& modifier) {
  Moment& moment = *TRY(moment_of(object));
  ParsedTime parsed = remembered(parse_text(modifier));
  if (parsed.failed()) {
    TRY(warn_or_throw("DateMalformedStringException", failure_message(modifier, parsed).c_str(), true));
    return false;
  }
  parsed.modify(moment);
  return object;
}

Result<Object> date_add(const Object& object, const Object& interval) {
  Moment& moment = *TRY(moment_of(object));
  date::add(moment, *TRY(interval_of(interval)));
  return object;
}

Result<Object> date_sub(const Object& object, const Object& interval) {
  Moment& moment = *TRY(moment_of(object));
  const Interval& amount = *TRY(interval_of(interval));
  if (amount.counts_weekdays()) {
    TRY(warn_or_throw("DateInvalidOperationException",
                      "Only non-special relative time specifications are supported for subtraction", true));
  } else {
    date::subtract(moment, amount);
  }
  return object;
}

Result<Object> date_timezone_set(const Object& object, const Object& timezone) {
  Moment& moment = *TRY(moment_of(object));
  if (const Zone& zone = timezone.native<TimeZoneData>().zone) moment.zone = zone;
  return object;
}

Result<Object> date_time_set(const Object& object, Int hour, Int minute, Int second, Int microsecond) {
  return change_local(object, [&](Fields& local) {
    local = {local.year, local.month, local.day, hour, minute, second, microsecond};
  });
}

Result<Object> date_date_set(const Object& object, Int year, Int month, Int day) {
  return change_local(object, [&](Fields& local) {
    local.year = year;
    local.month = month;
    local.day = day;
  });
}

Result<Object> date_isodate_set(const Object& object, Int year, Int week, Int weekday) {
  return date_date_set(object, year, 1, Int(Wide(1) + iso_week_day_offset(year, week, weekday)));
}

Result<Object> date_timestamp_set(const Object& object, Int timestamp) {
  Moment& moment = *TRY(moment_of(object));
  moment.timestamp = timestamp;
  moment.microsecond = 0;
  return object;
}

Result<Int> DateTime_getMicrosecond(const Object& self) {
  return TRY(moment_of(self))->microsecond;
}

Result<Object> DateTime_setMicrosecond(const Object& self, Int microsecond) {
  if (microsecond < 0 || microsecond >= kMicrosecondsPerSecond)
    return argument_exception("DateRangeError", 1, "must be between 0 and 999999, {} given", microsecond);
  TRY(moment_of(self))->microsecond = microsecond;
  return self;
}

Result<Object> DateTimeImmutable_setMicrosecond(const Object& self, Int microsecond) {
  return DateTime_setMicrosecond(copy_of(self), microsecond);
}

Result<Value> DateTimeImmutable_modify(const Object& self, const String& modifier) {
  return date_modify(copy_of(self), modifier);
}

Result<Object> DateTimeImmutable_add(const Object& self, const Object& interval) {
  return date_add(copy_of(self), interval);
}

Result<Object> DateTimeImmutable_sub(const Object& self, const Object& interval) {
  return date_sub(copy_of(self), interval);
}

Result<Object> DateTimeImmutable_setTimezone(const Object& self, const Object& timezone) {
  return date_timezone_set(copy_of(self), timezone);
}

Result<Object> DateTimeImmutable_setTime(const Object& self, Int hour, Int minute, Int second,
                                         Int microsecond) {
  return date_time_set(copy_of(self), hour, minute, second, microsecond);
}

Result<Object> DateTimeImmutable_setDate(const Object& self, Int year, Int month, Int day) {
  return date_date_set(copy_of(self), year, month, day);
}

Result<Object> DateTimeImmutable_setISODate(const Object& self, Int year, Int week, Int weekday) {
  return date_isodate_set(copy_of(self), year, week, weekday);
}

Result<Object> DateTimeImmutable_setTimestamp(const Object& self, Int timestamp) {
  return date_timestamp_set(copy_of(self), timestamp);
}

}  // namespace phorc::ext
