#include "extensions/mysqli/state.h"

namespace phorc::mysqli {

Result<Value> Computed::read_property(const String& name, bool quiet) {
  Result<Value> value = compute(name);
  if (!value.failed() || !quiet) return value;
  take_exception();
  return Value();
}

Status Computed::write_property(const String& name, Value) {
  return throw_error("Cannot write read-only property {}::${}", builtin_class().name, name);
}

Result<bool> Computed::has_property(const String& name, Presence presence) {
  Value value = TRY(read_property(name, true));
  return presence == Presence::Exists || (presence == Presence::IsSet ? !value.is_null() : to_bool(value));
}

std::optional<Array> Computed::list_properties(const Object&, ListPurpose purpose) {
  if (purpose != ListPurpose::Debug) return std::nullopt;
  Array all;
  for (auto [name, property] : builtin_class().properties) {
    Result<Value> value = compute(name);
    value.failed() ? void(take_exception()) : all.set(name, value.take());
  }
  return all;
}

}  // namespace phorc::mysqli
