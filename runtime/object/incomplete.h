#pragma once

#include "runtime/object/object.h"

// What unserialize() makes of an object whose class it does not have, and which classes it refuses.
namespace phorc {

inline constexpr StringView kIncompleteClass = "__PHP_Incomplete_Class";
inline constexpr StringView kIncompleteNameProperty = "__PHP_Incomplete_Class_Name";

inline bool is_incomplete(const Class& cls) {
  return cls.name == kIncompleteClass;
}
std::optional<String> original_class_name(const Object& incomplete);

// Reading a property of such an object warns; any other use throws. `action` is as in "call a method".
void warn_of_incomplete_object(const Object& incomplete);
Failure throw_for_incomplete_object(const Object& incomplete, StringView action);

// Whether the class or an ancestor is @not-serializable.
bool refuses_serialization(const Class& cls);

}  // namespace phorc
