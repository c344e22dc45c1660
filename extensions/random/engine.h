#pragma once

#include "extensions/random/generators.h"
#include "runtime/object/object.h"

namespace phorc::ext {

// From one to eight random bytes, the first in the lowest bits.
struct Draw {
  uint64_t bits = 0;
  size_t size = sizeof(bits);

  StringView bytes() const { return {reinterpret_cast<const char*>(&bits), size}; }
};

// The state of a builtin Random\Engine.
class RandomEngine : public NativeData {
 public:
  virtual Result<Draw> generate() = 0;
  // The state as serialize() shows it. Loading gives false if it is malformed.
  virtual Array save() const { return {}; }
  virtual bool load(const Array& /*state*/) { return false; }
  virtual MersenneTwister* twister() { return nullptr; }
};

Failure refuse_serialized(const Object& object);

}  // namespace phorc::ext
