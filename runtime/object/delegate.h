#pragma once

#include "runtime/object/object.h"

namespace phorc {

// The state of a builtin class that passes calls of methods it lacks to another object.
class NativeDelegate : public NativeData {
 public:
  // Null if there is none yet.
  virtual Object delegate() const = 0;
};

}  // namespace phorc
