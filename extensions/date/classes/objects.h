#pragma once

#include "extensions/date/moment.h"
#include "runtime/object/native_properties.h"
#include "runtime/value/array.h"

// The state of the extension's objects. It is empty until a constructor has run.
namespace phorc::date {

struct DateTimeData final : NativeData {
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;
  std::optional<int> compare(const Object& left, const Object& right) override;

  Moment moment;
};

struct TimeZoneData final : NativeData {
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;
  std::optional<int> compare(const Object& left, const Object& right) override;

  Zone zone;
};

// State that shows as properties.
struct StateWithProperties : NativeData, NativeProperties {
  // Undefined if it is none of them.
  virtual Value read_computed(StringView name) = 0;

  Result<Value> read_property(const String& name, bool) override { return read_computed(name); }
  Result<bool> has_property(const String& name, Presence presence) override;
  std::optional<Array> list_properties(const Object& self, ListPurpose) override {
    return stored_properties(self);
  }
};

struct IntervalData final : StateWithProperties {
  bool owns_property(StringView name) const override;
  Value read_computed(StringView name) override;
  Status write_property(const String& name, Value value) override;
  void store_properties(const Object& self) override;
  std::optional<int> compare(const Object& left, const Object& right) override;

  std::optional<Interval> interval;
  std::optional<String> source;  // The text that createFromDateString() was given.
};

// These throw if the object is empty.
Result<Moment*> moment_of(const Object& object, StringView class_name = "DateTime");
Result<Zone*> zone_of(const Object& object);
Result<Interval*> interval_of(const Object& object);
// Before 8.3, the message has `older_name` in place of the class's.
Failure refuse_uninitialized(const Class& cls, StringView older_name);

// Throws that class, or before 8.3 a plain Exception.
Failure throw_date_exception(StringView class_name, StringView message);
// From 8.3 a method throws that class, with its name before the message if `is_signed`. Otherwise it is a
// warning.
Status warn_or_throw(StringView class_name, StringView message, bool is_signed);

// The state of a value that is an object of the right class, or null.
template <typename Data>
Data* data_in(const Value& value) {
  return value.is_object() ? dynamic_cast<Data*>(value.as_object()->native()) : nullptr;
}

Result<Object> make_date_time(Class& cls, Moment moment);
Object make_time_zone(Zone zone);
Object make_interval(const IntervalData& data);

// Adds `timezone_type` and `timezone`.
void describe_zone_in(Array& table, const Zone& zone);

// For __serialize(): adds the object's own properties to its state.
Array with_own_properties(Array state, const Object& object);
// For __unserialize(): sets the properties that are not part of the state.
Status restore_own_properties(const Object& object, Array data,
                              std::initializer_list<StringView> state_names);
Failure refuse_serialization_data(StringView class_name);

Status check_no_null_bytes(StringView text, uint32_t argument);

}  // namespace phorc::date
