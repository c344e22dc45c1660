#include "extensions/date/classes/objects.h"

#include "extensions/standard/variable/payload.h"
#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc::date {

Result<bool> StateWithProperties::has_property(const String& name, Presence presence) {
  Value value = read_computed(name);
  return presence == Presence::Exists || (presence == Presence::IsSet ? !value.is_null() : to_bool(value));
}

Failure refuse_uninitialized(const Class& cls, StringView older_name) {
  if (!since_83())
    return throw_error("The {} object has not been correctly initialized by its constructor", older_name);
  return throw_exception(
      "DateObjectError",
      "Object of type {}{} has not been correctly initialized by calling parent::__construct() in its "
      "constructor",
      cls.display_name(),
      cls.is_builtin() ? String() : format(" (inheriting {})", cls.ancestors.front()->name));
}

Failure throw_date_exception(StringView class_name, StringView message) {
  return throw_exception(since_83() ? class_name : "Exception", "{}", message);
}

Status warn_or_throw(StringView class_name, StringView message, bool is_signed) {
  const Function& running = vm.frame->function();
  if (!since_83() || !running.scope) {
    builtin_warning("{}", message);
    return {};
  }
  return throw_date_exception(
      class_name, is_signed ? format("{}(): {}", running.qualified_name(), message) : String(message));
}

Result<Moment*> moment_of(const Object& object, StringView class_name) {
  Moment& moment = object.native<DateTimeData>().moment;
  if (!moment.zone) return refuse_uninitialized(*object->cls, class_name);
  return &moment;
}

Result<Zone*> zone_of(const Object& object) {
  Zone& zone = object.native<TimeZoneData>().zone;
  if (!zone) return refuse_uninitialized(*object->cls, "DateTimeZone");
  return &zone;
}

Result<Interval*> interval_of(const Object& object) {
  std::optional<Interval>& interval = object.native<IntervalData>().interval;
  if (!interval) return refuse_uninitialized(*object->cls, "DateInterval");
  return &*interval;
}

Result<Object> make_date_time(Class& cls, Moment moment) {
  Object object = TRY(instantiate(cls));
  object.native<DateTimeData>().moment = std::move(moment);
  return object;
}

Object make_time_zone(Zone zone) {
  static constinit BuiltinClass cls{"DateTimeZone"};
  Object object = instantiate(*cls).take();
  object.native<TimeZoneData>().zone = std::move(zone);
  return object;
}

Object make_interval(const IntervalData& data) {
  static constinit BuiltinClass cls{"DateInterval"};
  Object object = instantiate(*cls).take();
  object.native<IntervalData>() = data;
  return object;
}

void describe_zone_in(Array& table, const Zone& zone) {
  table.set("timezone_type", Int(zone.kind));
  table.set("timezone", zone.name());
}

Array with_own_properties(Array state, const Object& object) {
  for (Array properties = stored_properties(object); auto [key, value] : properties.stored()) {
    if (!state.contains(key)) state.set(key, value);
  }
  return state;
}

Status restore_own_properties(const Object& object, Array data,
                              std::initializer_list<StringView> state_names) {
  for (StringView name : state_names) data.remove(String(name));
  for (Array all = data; auto [key, value] : all) {
    StringView owner = key.is_string() ? unmangle(key.as_string()).owner : "";
    if (key.is_int() || (!owner.empty() && owner != "*" && !find_class(owner))) data.remove(key);
  }
  return ext::restore_properties(object, data);
}

Failure refuse_serialization_data(StringView class_name) {
  return throw_error("Invalid serialization data for {} object", class_name);
}

Status check_no_null_bytes(StringView text, uint32_t argument) {
  if (text.contains('\0')) return argument_error(argument, "must not contain any null bytes");
  return {};
}

}  // namespace phorc::date
