#pragma once

#include "runtime/object/function.h"
#include "runtime/object/object.h"

// C functions that scripts call as methods of an FFI object, as far as compiled code needs to know them.
namespace phorc {

enum class ForeignType : uint8_t {
  End,  // Follows the last parameter.
  Void,
  Bool,
  Sint8,
  Uint8,
  Sint16,
  Uint16,
  Sint32,
  Uint32,
  Int64,
  Float,
  Double,
  Pointer,
  Bytes,  // A pointer that also takes a string.
};

// A result and its parameters, in one word. Zero stands for any that must go through libffi.
struct ForeignSignature {
  static constexpr uint32_t kMaxParameters = 14;

  uint64_t bits = 0;

  ForeignType result() const { return ForeignType(bits & 15); }
  ForeignType parameter(uint32_t index) const { return ForeignType(bits >> 4 * (index + 1) & 15); }
  uint32_t parameter_count() const { return (std::bit_width(bits) - 1) / 4; }
};

// The state of an FFI object.
class ForeignLibrary : public NativeData {
 public:
  static constexpr size_t kSize = 64;  // Of any subclass, rounded up as NativeType's is.

  uint64_t serial = 0;  // No other object of the process has had it.
};

// The method for all C functions of one name. It lives as long as the process.
struct ForeignFunction : Function {
  static constexpr uint64_t kUnfit = ~uint64_t{0};

  using Function::Function;

  // What the name meant in the last FFI object that it was called on. Valid for that object alone.
  uint64_t serial = 0;
  ForeignSignature signature;
  void* address = nullptr;
  const void* type = nullptr;

  // The pointer that an object passes as a parameter of `type`, or kUnfit. It has no effect.
  uint64_t (*pointer_in)(const void* type, Int index, const ObjectData* object) = nullptr;
  // The value for the pointer, or the void, that a function of `type` has returned.
  Returned (*value_of)(const void* type, const ObjectData* library, void* pointer) = nullptr;
};

// The FFI class, once its module has made an object, and the methods that it has made so far.
struct ForeignMethods {
  const Class* cls = nullptr;
  ForeignFunction* (*find)(StringView name) = nullptr;
};
extern ForeignMethods foreign_methods;

// Null for any other function.
inline const ForeignFunction* as_foreign(const Function& function) {
  bool is_foreign = function.native && function.scope && function.scope == foreign_methods.cls &&
                    !function.has(bytecode::kStatic);
  return is_foreign ? static_cast<const ForeignFunction*>(&function) : nullptr;
}

}  // namespace phorc
