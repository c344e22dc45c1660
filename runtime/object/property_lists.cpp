#include "parser/language_level.h"
#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/hooks.h"
#include "runtime/object/lazy.h"
#include "runtime/object/native_properties.h"
#include "runtime/value/conversions.h"

namespace phorc {

namespace {

// Gives the object itself if its initialization fails.
Object initialized(const Object& object) {
  Object instance = lazy::initialize(object).take();
  return instance ? instance : object;
}

// As json_encode and var_export see them: through their hooks.
Array computed_properties(const Object& object) {
  Object instance = initialized(object);
  Array table;
  for (const Property* property : listed_properties(*instance->cls)) {
    Value value = listed_value(instance, *property);
    if (!value.is_undefined()) table.set(ArrayKey::verbatim(property->mangled_name), std::move(value));
  }
  for (auto [key, value] : instance->dynamic.stored()) table.set(key, value.copy_as_element());
  return table;
}

// As json_encode sees them, which must not run the hooks of the others.
Array public_properties(const Object& object) {
  return to_property_table(visible_properties(object, nullptr));
}

}  // namespace

Array stored_properties(const Object& object) {
  if (Object target = lazy::is_lazy(object) ? lazy::target_of(object) : Object())
    return stored_properties(target);
  if (NativeProperties* native = native_properties_of(object)) native->store_properties(object);
  Vector<const Property*> reordered;
  std::span<const Property* const> declared = object->cls->slots;
  if (object->cls->has(bytecode::kHasHooks)) declared = reordered = listed_properties(*object->cls);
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
    if (!shown.failed() && shown->is_null()) {
      if (since_85())
        deprecated("Returning null from {}::__debugInfo() is deprecated, return an empty array instead",
                   object->class_name());
      return {};
    }
    if (has_exception()) report_uncaught_exception(kWarning);
    fatal_error("__debuginfo() must return an array");
  }
  if (NativeData* native = object->native()) {
    if (std::optional<Array> shown = native->list_properties(object, purpose)) return *shown;
  }
  if (purpose == ListPurpose::Debug) {
    if (Object target = lazy::target_of(object)) {
      Array shown;
      shown.set("instance", target);
      return shown;
    }
  } else if (purpose == ListPurpose::Serialize) {
    const lazy::Recipe* recipe = lazy::recipe_of(object);
    if (lazy::is_lazy(object) && !(recipe && recipe->skips_serialization))
      return stored_properties(initialized(object));
  } else if (purpose != ListPurpose::Cast &&
             (lazy::is_lazy(object) || object->cls->has(bytecode::kHasHooks))) {
    return purpose == ListPurpose::Json ? public_properties(object) : computed_properties(object);
  }
  return stored_properties(object);
}

Array visible_properties(const Object& object, const Class* scope) {
  if (lazy::is_lazy(object)) {
    if (Object instance = initialized(object); instance != object) return visible_properties(instance, scope);
  }
  if (NativeProperties* native = native_properties_of(object)) {
    if (std::optional<Array> computed = native->all_properties()) return *computed;
    native->store_properties(object);
  }
  Array visible;
  for (const Property* property : listed_properties(*object->cls)) {
    if (find_visible_property(*object->cls, property->name, scope) != property) continue;
    if (Value value = listed_value(object, *property); !value.is_undefined())
      visible.set(property->name, std::move(value));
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
