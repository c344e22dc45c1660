#pragma once

#include "extensions/reflection/reflector.h"

namespace phorc::reflection {

struct ClassSubject {
  Class* cls = nullptr;
  Object object;  // Of a ReflectionObject.

  void visit(Visitor& visitor) const { visitor(object); }
};

inline Result<Class*> class_of(const Object& reflector) {
  return TRY(subject_of<ClassSubject>(reflector)).cls;
}

// A property's flags as getModifiers() gives them.
Int property_modifiers(uint32_t flags);

}  // namespace phorc::reflection
