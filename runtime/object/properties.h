#pragma once

#include "runtime/object/object.h"
#include "runtime/value/arithmetic.h"

// Property access, with visibility, types, readonly and magic methods. `scope` is the class of the code
// that asks, or null.
namespace phorc {

// What a site remembers: in objects of `cls`, its name is `property`, `offset` bytes into the object.
struct PropertyCache {
  const Class* cls;
  const Property* property;
  uint32_t offset;
  // The tags that may replace a defined value with no further check.
  uint32_t writable_types;
};

PropertyCache cache_entry_for(const Property& property, const Class* cls);

struct PropertyAccess {
  const Object& object;
  const String& name;
  const Class* scope;
  PropertyCache* cache = nullptr;
};

enum class Presence : uint8_t { Exists, IsSet, IsNotEmpty };

Result<Value> read_property(const PropertyAccess& access, bool quiet = false);
// Gives the value as stored.
Result<Value> write_property(const PropertyAccess& access, Value value);
Result<bool> has_property(const PropertyAccess& access, Presence presence);
Status unset_property(const PropertyAccess& access);
// An Indirect to the property for a nested write, or a plain value if it has no place. Mode: fetch_mode.
Result<Value> fetch_property(const PropertyAccess& access, uint8_t mode);
Result<Value> modify_property(const PropertyAccess& access, Operator op, const Value& operand);
// `source` is a reference. Gives its value.
Result<Value> bind_property(const PropertyAccess& access, Value source);

// Null, if quiet, where PHP would throw. Prepares the class.
Result<Property*> find_static_property(Class& cls, StringView name, const Class* scope, bool quiet = false);

// Writes to the place of a declared property, static or not, checking its type.
Result<Value> write_declared(const Property& property, Value& place, Value value);
Result<Value> fetch_declared(const Property& property, Value& place, uint8_t mode);
Result<Value> bind_declared(const Property& property, Value& place, Value source);
// `place op= operand`, or a step. `property` is the place's if it has one.
Result<Value> modify_place(Value& place, Operator op, const Value& operand,
                           const Property* property = nullptr);

// The initialized properties under their mangled names, references kept.
Array stored_properties(const Object& object);
// Those, or what the class shows in their place: see NativeData, and __debugInfo.
Array list_properties(const Object& object, ListPurpose purpose);
// As get_object_vars.
Array visible_properties(const Object& object, const Class* scope);
// The declared property that `name` means in a scope; null if it is dynamic or hidden.
const Property* find_visible_property(const Class& cls, StringView name, const Class* scope);

struct UnmangledName {
  StringView owner;  // Empty if public, "*" if protected.
  StringView name;
};
UnmangledName unmangle(StringView key);

}  // namespace phorc
