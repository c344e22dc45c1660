#include <algorithm>

#include "extensions/core/internal_iterator.h"
#include "extensions/date/classes/objects.h"
#include "extensions/date/classes/period.stub.h"
#include "extensions/date/parse/parsed_time.h"
#include "parser/language_level.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/symbols.h"

namespace phorc::date {
namespace {

constexpr Int kExcludeStartDate = 1;
constexpr Int kIncludeEndDate = 2;
// In the order of their slots.
constexpr std::initializer_list<StringView> kNames = {
    "start", "current", "end", "interval", "recurrences", "include_start_date", "include_end_date"};

constinit BuiltinClass date_time_class{"DateTime"};

Failure refuse_change(StringView name) {
  return throw_error("Cannot modify readonly property DatePeriod::${}", name);
}

struct Period final : StateWithProperties {
  Value date_or_null(const std::optional<Moment>& moment) const {
    return moment ? make_date_time(*date_class, *moment)->or_null() : Value();
  }

  Value read_computed(StringView name) override {
    if (!interval.interval) return Value::undefined();
    if (name == "start") return date_or_null(start);
    if (name == "current") return date_or_null(current);
    if (name == "end") return date_or_null(end);
    if (name == "interval") return make_interval(interval);
    if (name == "recurrences") return recurrences;
    if (name == "include_start_date") return includes_start;
    if (name == "include_end_date") return includes_end;
    return Value::undefined();
  }

  bool owns_property(StringView name) const override {
    return interval.interval && std::ranges::find(kNames, name) != kNames.end();
  }
  Status write_property(const String& name, Value) override { return refuse_change(name); }
  Result<Value> fetch_property(const String& name, bytecode::Access) override { return refuse_change(name); }

  void store_properties(const Object& self) override {
    for (size_t slot = 0; start && slot < kNames.size(); ++slot)
      self->slots()[slot] = read_computed(kNames.begin()[slot]);
  }

  Result<Value> iterate(const Object& self, bool by_reference) override;

  std::optional<Moment> start;
  std::optional<Moment> current;
  std::optional<Moment> end;
  Class* date_class = &*date_time_class;
  IntervalData interval;
  int32_t recurrences = 0;  // With one more for each included end.
  bool includes_start = false;
  bool includes_end = false;
};

// All iterators of a period share its current date.
class PeriodIterator final : public ObjectIterator {
 public:
  explicit PeriodIterator(Object period) : object_(std::move(period)) {}

  Status rewind() override {
    if (!period().start && since_83()) return refuse_uninitialized(*object_->cls->ancestors.front(), "");
    if (!period().start) return throw_error("DatePeriod has not been initialized correctly");
    index_ = 0;
    period().current = period().start;
    if (!period().includes_start) step_period(*period().current, *period().interval.interval);
    return {};
  }
  Result<bool> valid() override {
    const Period& state = period();
    if (!state.current) return false;
    if (!state.end) return index_ < state.recurrences;
    return state.includes_end ? *state.current <= *state.end : *state.current < *state.end;
  }
  Result<Value> current() override {
    if (!period().current) return Value();
    return make_date_time(*period().date_class->ancestors.front(), *period().current);
  }
  Result<Value> key() override { return index_; }
  Status next() override {
    ++index_;
    if (period().current) step_period(*period().current, *period().interval.interval);
    return {};
  }

  void visit(Visitor& visitor) const override { visitor(object_); }
  void clear() override { object_ = Object(); }

 private:
  Period& period() const { return object_.native<Period>(); }

  ReservedHandle handle_;
  Object object_;
  Int index_ = 0;
};

Result<Value> Period::iterate(const Object& self, bool by_reference) {
  if (!self->cls->magic.get_iterator->is_builtin()) return Value();
  if (by_reference) return throw_error("An iterator cannot be used with foreach by reference");
  return make_cell<PeriodIterator>(self);
}

// The constructor has three forms, so its arguments arrive unchecked.
bool converts_to(Type type, Value& argument) {
  TypeConstraint constraint;
  constraint.bits = bit(type);
  return constraint.check(argument, false);
}

constexpr StringView kMalformed = "DateMalformedPeriodStringException";

Failure refuse_construction(StringView reason) {
  return throw_date_exception(kMalformed, format("{}(): {}", vm.frame->function().qualified_name(), reason));
}

Result<Int> read_iso_period(Period& period, const String& text) {
  std::optional<IsoInterval> parsed = parse_iso_interval(text);
  if (!parsed) return throw_date_exception(kMalformed, format("Unknown or bad format ({})", text.c_str()));
  StringView missing = !parsed->start                            ? "a start date"
                       : !parsed->duration                       ? "an interval"
                       : !parsed->end && parsed->recurrences < 1 ? "an end date or a recurrence count"
                                                                 : "";
  if (!missing.empty())
    return refuse_construction(format("ISO interval must contain {}, \"{}\" given", missing, text.c_str()));
  period.start = parsed->start;
  period.end = parsed->end;
  period.interval.interval = parsed->duration;
  return parsed->recurrences;
}

Status finish(const Object& self, Period& period, Int recurrences, Int options) {
  constexpr Int kMaxRecurrences = INT32_MAX - 7;
  if (since_83() && !period.end && (recurrences < 1 || recurrences >= kMaxRecurrences))
    return refuse_construction(
        format("Recurrence count must be greater or equal to 1 and lower than {}", kMaxRecurrences));
  if (!period.end && recurrences < 1) return refuse_construction("Recurrence count must be greater than 0");
  period.includes_start = !(options & kExcludeStartDate);
  period.includes_end = options & kIncludeEndDate;
  period.recurrences = int32_t(Wide(recurrences) + period.includes_start + period.includes_end);
  self.native<Period>() = period;
  return {};
}

bool restore_moment(const Array& state, StringView name, std::optional<Moment>& moment) {
  Value value = state.get(name);
  const auto* data = data_in<DateTimeData>(value);
  if (!data) return value.is_null() && state.contains(name);
  moment = data->moment;
  return bool(moment->zone);
}

Status restore(const Object& object, const Array& state) {
  Period period;
  Value interval = state.get("interval");
  Value count = state.get("recurrences");
  Value includes_start = state.get("include_start_date");
  Value includes_end = state.get("include_end_date");
  const auto* step = data_in<IntervalData>(interval);
  if (!restore_moment(state, "start", period.start) || !restore_moment(state, "end", period.end) ||
      !restore_moment(state, "current", period.current) || !step || !step->interval || !count.is_int() ||
      count.as_int() < 0 || count.as_int() > INT32_MAX || !includes_start.is_bool() ||
      !includes_end.is_bool())
    return refuse_serialization_data("DatePeriod");
  if (period.start) period.date_class = state.get("start").as_object()->cls;
  period.interval.interval = step->interval;
  period.recurrences = int32_t(count.as_int());
  period.includes_start = includes_start.as_bool();
  period.includes_end = includes_end.as_bool();
  object.native<Period>() = period;
  return {};
}

}  // namespace
}  // namespace phorc::date

namespace phorc::ext {

using namespace date;

const NativeType DatePeriod_type = native_type_of<Period>();

Status DatePeriod_construct(const Object& self, const Value& start, const Value& interval, const Value& end,
                            const Value& flags) {
  bool is_iso = end.is_undefined();
  Value text = start;
  Value count = end;
  Value options = is_iso ? interval : flags;
  bool matches = is_iso ? converts_to(Type::String, text)
                        : data_in<DateTimeData>(start) && data_in<IntervalData>(interval) &&
                              (data_in<DateTimeData>(end) || converts_to(Type::Int, count));
  if (options.is_undefined() || options.is_null()) options = 0;
  if (!matches || !converts_to(Type::Int, options)) {
    return type_error(
        "DatePeriod::__construct() accepts (DateTimeInterface, DateInterval, int [, int]), or "
        "(DateTimeInterface, DateInterval, DateTime [, int]), or (string [, int]) as arguments");
  }
  Period period;
  Int recurrences = count.is_int() ? count.as_int() : 0;
  if (is_iso) {
    if (since_84()) {
      deprecated(
          "Calling DatePeriod::__construct(string $isostr, int $options = 0) is deprecated, use "
          "DatePeriod::createFromISO8601String() instead");
      TRY(check_exception());
    }
    recurrences = TRY(read_iso_period(period, text.as_string()));
  } else {
    period.start = *TRY(moment_of(start.as_object(), "DateTimeInterface"));
    if (end.is_object()) period.end = *TRY(moment_of(end.as_object(), "DateTimeInterface"));
    period.date_class = start.as_object()->cls;
    period.interval.interval = *TRY(interval_of(interval.as_object()));
  }
  return finish(self, period, recurrences, options.as_int());
}

Result<Object> DatePeriod_createFromISO8601String(Class& called, const String& specification, Int options) {
  Object object = TRY(instantiate(called));
  Period period;
  Int recurrences = TRY(read_iso_period(period, specification));
  TRY(finish(object, period, recurrences, options));
  return object;
}

Result<Object> DatePeriod_getStartDate(const Object& self) {
  const auto& period = self.native<Period>();
  if (!period.start) return refuse_uninitialized(*self->cls, "DatePeriod");
  return make_date_time(*period.date_class, *period.start);
}

Result<Value> DatePeriod_getEndDate(const Object& self) {
  return self.native<Period>().date_or_null(self.native<Period>().end);
}

Result<Object> DatePeriod_getDateInterval(const Object& self) {
  if (!self.native<Period>().interval.interval) return refuse_uninitialized(*self->cls, "DatePeriod");
  return make_interval(self.native<Period>().interval);
}

Result<Value> DatePeriod_getRecurrences(const Object& self) {
  const auto& period = self.native<Period>();
  Int count = Int(period.recurrences) - period.includes_start - period.includes_end;
  return count == 0 ? Value() : Value(count);
}

Result<Array> DatePeriod_serialize(const Object& self) {
  if (!self.native<Period>().start) return refuse_uninitialized(*self->cls, "DatePeriod");
  Array state;
  for (StringView name : kNames) state.set(name, self.native<Period>().read_computed(name));
  return with_own_properties(state, self);
}

Status DatePeriod_unserialize(const Object& self, const Array& data) {
  TRY(restore(self, data));
  return restore_own_properties(self, data, kNames);
}

Status DatePeriod_wakeup(const Object& self) {
  return restore(self, stored_properties(self));
}

Result<Object> DatePeriod_set_state(Class& called, const Array& state) {
  Object object = TRY(instantiate(*called.ancestors.front()));
  TRY(restore(object, state));
  return object;
}

Result<Object> DatePeriod_getIterator(const Object& self) {
  return make_internal_iterator(make_cell<PeriodIterator>(self));
}

}  // namespace phorc::ext
