#include "extensions/date/classes/interval.stub.h"
#include "extensions/date/classes/objects.h"
#include "extensions/date/parse/parsed_time.h"
#include "runtime/object/properties.h"
#include "runtime/value/conversions.h"

namespace phorc::date {
namespace {

constexpr StringView kIntNames[] = {"y", "m", "d", "h", "i", "s"};

Int* int_property(Interval& interval, StringView name) {
  if (name == "invert") return &interval.invert;
  size_t index = name.size() == 1 ? StringView("ymdhis").find(name[0]) : StringView::npos;
  return index == StringView::npos ? nullptr : &(interval.amount.*kAllFields[index]);
}

Int to_microseconds(const Value& seconds) {
  return float_to_int(to_float(seconds) * kMicrosecondsPerSecond);
}

Array state_of(IntervalData& data) {
  Array state;
  if (!data.source) {
    for (StringView name : {"y", "m", "d", "h", "i", "s", "f", "invert", "days"})
      state.set(name, data.read_computed(name));
  }
  state.set("from_string", data.source.has_value());
  if (data.source) state.set("date_string", *data.source);
  return state;
}

IntervalData relative_interval(const String& text, const ParsedTime& parsed) {
  IntervalData data;
  data.interval = Interval{parsed.relative, 0, std::nullopt};
  data.source = text;
  return data;
}

constexpr StringView kMalformed = "DateMalformedIntervalStringException";

String bad_format(const String& text, const ParsedTime& parsed, StringView occasion) {
  const Problem& error = parsed.problems.errors.front();
  return format("Unknown or bad format ({}) at position {} ({}){}: {}", text.c_str(), error.position,
                error.character ? error.character : ' ', occasion, error.message);
}

Int stored_int(const Array& state, StringView name, Int fallback) {
  Value value = state.get(name);
  if (!state.contains(name) || value.type() > Type::String) return fallback;
  return std::strtoll(to_string(value)->c_str(), nullptr, 10);
}

IntervalData restore(const Array& state) {
  if (Value text = state.get("date_string"); text.is_string()) {
    ParsedTime parsed = parse_text(text.as_string());
    if (parsed.failed()) builtin_warning("{}", bad_format(text.as_string(), parsed, " while unserializing"));
    return relative_interval(text.as_string(), parsed);
  }
  IntervalData data;
  data.interval = Interval();
  Interval& interval = *data.interval;
  for (StringView name : kIntNames) *int_property(interval, name) = stored_int(state, name, -1);
  interval.amount.microsecond = to_microseconds(state.get("f"));
  interval.invert = stored_int(state, "invert", 0);
  if (!state.get("days").is_false()) interval.days = stored_int(state, "days", -1);
  // PHP wrote these before 8.2.
  if (stored_int(state, "have_weekday_relative", 0)) interval.weekday = stored_int(state, "weekday", 0) % 8;
  interval.search = Relative::Search(stored_int(state, "weekday_behavior", 0) & 3);
  interval.anchor = Relative::Anchor(stored_int(state, "first_last_day_of", 0) & 3);
  if (stored_int(state, "have_special_relative", 0))
    interval.special = Relative::Special(stored_int(state, "special_type", 0) & 3);
  interval.business_days = stored_int(state, "special_amount", 0);
  return data;
}

}  // namespace

Value IntervalData::read_computed(StringView name) {
  if (!interval) return Value::undefined();
  if (const Int* number = int_property(*interval, name)) return *number;
  if (name == "f") return double(interval->amount.microsecond) / kMicrosecondsPerSecond;
  if (name == "days") return interval->days ? Value(*interval->days) : Value(false);
  return Value::undefined();
}

bool IntervalData::owns_property(StringView name) const {
  return interval &&
         (name.size() == 1 ? StringView("ymdhisf").contains(name[0]) : name == "invert" || name == "days");
}

// `days` does not change.
Status IntervalData::write_property(const String& name, Value value) {
  if (name == "f") interval->amount.microsecond = to_microseconds(value);
  if (Int* number = int_property(*interval, name)) *number = to_int(value);
  return {};
}

void IntervalData::store_properties(const Object& self) {
  if (!interval) return;
  for (Array state = state_of(*this); auto [key, value] : state) {
    const Property* declared = self->cls->properties.find(key.as_string());
    if (!declared || !declared->has(bytecode::kPublic) || declared->has(bytecode::kStatic)) {
      self->dynamic.set(key, value);
    } else if (!declared->type.is_declared() || declared->type.accepts(value)) {
      Value& slot = self->slots()[declared->slot];
      if (!slot.is_reference()) slot = value;
    }
  }
}

std::optional<int> IntervalData::compare(const Object&, const Object& right) {
  if (!data_in<IntervalData>(right)) return std::nullopt;
  warning("Cannot compare DateInterval objects");
  return 1;
}

}  // namespace phorc::date

namespace phorc::ext {

using namespace date;

const NativeType DateInterval_type = native_type_of<IntervalData>();

Status DateInterval_construct(const Object& self, const String& text) {
  std::optional<IsoInterval> parsed = parse_iso_interval(text);
  if (!parsed) return throw_date_exception(kMalformed, format("Unknown or bad format ({})", text.c_str()));
  if (!parsed->duration && !parsed->end)
    return throw_date_exception(kMalformed, format("Failed to parse interval ({})", text.c_str()));
  auto& data = self.native<IntervalData>();
  data.interval = parsed->duration ? *parsed->duration : difference(*parsed->start, *parsed->end);
  data.source.reset();
  return {};
}

Result<Value> date_interval_create_from_date_string(const String& text) {
  ParsedTime parsed = parse_text(text);
  if (parsed.failed()) {
    TRY(warn_or_throw(kMalformed, bad_format(text, parsed, ""), false));
  } else if (parsed.has_date || parsed.has_time || parsed.mentions_zone) {
    TRY(warn_or_throw(kMalformed, format("String '{}' contains non-relative elements", text.c_str()), false));
  } else {
    return make_interval(relative_interval(text, parsed));
  }
  return false;
}

Result<Value> DateInterval_createFromDateString(Class&, const String& text) {
  return date_interval_create_from_date_string(text);
}

Result<String> date_interval_format(const Object& object, const String& format) {
  return format_interval(format, *TRY(interval_of(object)));
}

Result<Array> DateInterval_serialize(const Object& self) {
  TRY(interval_of(self));
  return with_own_properties(state_of(self.native<IntervalData>()), self);
}

Status DateInterval_unserialize(const Object& self, const Array& data) {
  self.native<IntervalData>() = restore(data);
  return restore_own_properties(
      self, data, {"y", "m", "d", "h", "i", "s", "f", "invert", "days", "from_string", "date_string"});
}

Status DateInterval_wakeup(const Object& self) {
  self.native<IntervalData>() = restore(stored_properties(self));
  return {};
}

Result<Object> DateInterval_set_state(Class&, const Array& state) {
  return make_interval(restore(state));
}

}  // namespace phorc::ext
