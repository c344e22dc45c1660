#pragma once

#include "runtime/object/function.h"
#include "runtime/object/properties.h"

namespace phorc {

// The state of a builtin class whose elements are reached without calling ArrayAccess methods, unless a
// subclass defines them. An undefined key stands for `[]`.
class NativeContainer : public NativeData {
 public:
  virtual Result<Value> read_element(const Value& key) = 0;
  virtual Status write_element(const Value& key, Value value) = 0;
  virtual Status unset_element(const Value& key) = 0;
  // Unlike the others, this is also asked when a subclass overrides offsetExists or offsetGet.
  virtual Result<bool> has_element(const Object& self, const Value& key, Presence presence) = 0;
  // For a nested write: an Indirect or a reference to the element, or its value if it has no place.
  virtual Result<Value> fetch_element(const Value& key, bytecode::Access) { return read_element(key); }

  // Whether a property that does not exist means the element of its name.
  virtual bool has_elements_as_properties() const { return false; }
};

inline NativeContainer* container_of(const Object& object) {
  return dynamic_cast<NativeContainer*>(object->native());
}

// Null also if the object's class overrides that method.
inline NativeContainer* container_using(const Object& object, Function* MagicMethods::* method) {
  NativeContainer* container = container_of(object);
  const Function* declared = object->cls->magic.*method;
  return container && (!declared || declared->is_builtin()) ? container : nullptr;
}

}  // namespace phorc
