#pragma once

#include "runtime/builtin/builtin.h"
#include "runtime/object/properties.h"

// What SPL's classes share.
namespace phorc::spl {

// The object whose state this is. T must be the state's exact type.
template <std::derived_from<NativeData> T>
ObjectData* owner_of(const T& data) {
  return std::bit_cast<ObjectData*>(reinterpret_cast<uintptr_t>(&data) + native_type_of<T>().size);
}

// Whether foreach may bypass the Iterator methods, since no script overrides them.
inline bool has_builtin_iteration(const Class& cls) {
  const MagicMethods& magic = cls.magic;
  return magic.valid && magic.rewind->is_builtin() && magic.valid->is_builtin() &&
         magic.current->is_builtin() && magic.key->is_builtin() && magic.next->is_builtin();
}

// A method as a script overrides it, or null.
inline Function* find_override(const Class& cls, StringView name) {
  Function* method = cls.is_builtin() ? nullptr : cls.methods.find(name);
  return method && !method->is_builtin() ? method : nullptr;
}

// Adds what var_dump shows as a private property of `owner`.
inline void show_private(Array& shown, StringView owner, StringView name, Value value) {
  shown.set(format(StringView("\0{}\0{}", 6), owner, name), std::move(value));
}

inline Array properties_as_array(const Object& object) {
  return from_property_table(stored_properties(object));
}

// Coerces an argument that the signature leaves untyped, as a parameter of that type would.
Result<Int> int_argument(const Value& value, uint32_t number, StringView name, StringView type = "int");
Result<String> string_argument(const Value& value, uint32_t number, StringView name);
Result<Object> object_argument(const Value& value, uint32_t number);

// Drops the pending exception if asked to, unless it stands for exit or the like.
inline Status catch_if(bool catches) {
  if (!catches || is_exit(vm.exception) || is_abandonment(vm.exception)) return Failure{};
  take_exception();
  return {};
}

inline Failure refuse_serialized_data() {
  return throw_exception("Exception", "Incomplete or ill-typed serialization data");
}

inline Failure refuse_iteration_by_reference() {
  return throw_error("An iterator cannot be used with foreach by reference");
}

}  // namespace phorc::spl
