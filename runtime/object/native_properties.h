#pragma once

#include "runtime/object/properties.h"

namespace phorc {

// A second base for the state of a builtin class that computes properties instead of storing them. For a name
// that it owns, slots, visibility and magic methods play no part.
class NativeProperties {
 public:
  virtual bool owns_property(StringView name) const = 0;
  virtual Result<Value> read_property(const String& name, bool quiet) = 0;
  virtual Status write_property(const String& name, Value value) = 0;
  virtual Result<bool> has_property(const String& name, Presence presence) = 0;
  virtual Status unset_property(const String& /*name*/) { return {}; }
  // For a nested write, which only an object can take.
  virtual Result<Value> fetch_property(const String& name, bytecode::Access) {
    return read_property(name, false);
  }

  // What get_object_vars and the cursor functions see in place of the stored properties.
  virtual std::optional<Array> all_properties() { return std::nullopt; }
  // Copies the current values into the object, before its stored properties are listed.
  virtual void store_properties(const Object&) {}
  // The object as an operand of arithmetic; undefined if it cannot be one.
  virtual Value as_number() { return Value::undefined(); }

 protected:
  ~NativeProperties() = default;
};

inline NativeProperties* native_properties_of(const Object& object) {
  return dynamic_cast<NativeProperties*>(object->native());
}

// The object whose state this is. T must be as large as the type that native_type_of was given.
template <std::derived_from<NativeData> T>
ObjectData* object_of(const T& state) {
  return std::bit_cast<ObjectData*>(std::bit_cast<uintptr_t>(&state) + (sizeof(T) + 15) / 16 * 16);
}

}  // namespace phorc
