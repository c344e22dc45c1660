#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/native_properties.h"

namespace phorc {

Array stored_properties(const Object& object) {
  if (NativeProperties* native = native_properties_of(object)) native->store_properties(object);
  const std::vector<Property*>& declared = object->cls->slots;
  if (declared.empty()) return object->dynamic;
  Array table = Array::map(declared.size() + object->dynamic.size());
  for (const Property* property : declared) {
    const Value& value = object->slots()[property->slot];
    if (!value.is_undefined()) table.set(ArrayKey::verbatim(property->mangled_name), value.copy_as_element());
  }
  for (auto [key, value] : object->dynamic.stored()) table.set(key, value.copy_as_element());
  return table;
}

Array list_properties(const Object& object, ListPurpose purpose) {
  if (Function* method = object->cls->magic.debug_info; method && purpose == ListPurpose::Debug) {
    Result<Value> shown = call_method(object, *method);
    if (!shown.failed() && shown->is_array()) return shown->as_array();
    if (!shown.failed() && shown->is_null()) return {};
    if (has_exception()) report_uncaught_exception(kWarning);
    fatal_error("__debuginfo() must return an array");
  }
  if (NativeData* native = object->native()) {
    if (std::optional<Array> shown = native->list_properties(object, purpose)) return *shown;
  }
  return stored_properties(object);
}

Array visible_properties(const Object& object, const Class* scope) {
  if (NativeProperties* native = native_properties_of(object)) {
    if (std::optional<Array> computed = native->all_properties()) return *computed;
    native->store_properties(object);
  }
  Array visible;
  for (const Property* property : object->cls->slots) {
    const Value& value = object->slots()[property->slot];
    if (value.is_undefined() || find_visible_property(*object->cls, property->name, scope) != property)
      continue;
    visible.set(property->name, value.copy_as_element());
  }
  for (auto [key, value] : object->dynamic.stored()) {
    String name = key.to_string();
    if (!visible.contains(name)) visible.set(name, value.copy_as_element());
  }
  return visible;
}

UnmangledName unmangle(StringView key) {
  size_t end = key.starts_with('\0') ? key.find('\0', 1) : StringView::npos;
  if (end == StringView::npos) return {{}, key};
  // An anonymous class's name has a NUL of its own.
  size_t second = key.find('\0', end + 1);
  return {key.substr(1, end - 1), key.substr((second == StringView::npos ? end : second) + 1)};
}

}  // namespace phorc
