#pragma once

#include "runtime/stream/wrapper.h"

namespace phorc {

// Declares an extension's wrapper. Instances are globals.
struct BuiltinWrapper {
  BuiltinWrapper(const char* scheme, Wrapper& wrapper);

  const char* scheme;
  Wrapper& wrapper;
  const BuiltinWrapper* next;
};

}  // namespace phorc
