#pragma once

#include "compiler/unit.h"

// Flags that only one kind of declaration has. They share bits with the Flags of other kinds.
namespace phorc::bytecode {

// Of a function.
inline constexpr uint32_t kHook = 8;  // Named "$property::get" or "$property::set".
inline constexpr uint32_t kNoDiscard = kNotSerializable;

// Of a method or a property: it has #[\Override].
inline constexpr uint32_t kOverride = kStrictProperties;

// Of a property.
inline constexpr uint32_t kHooked = 8;
inline constexpr uint32_t kVirtual = kVariadic;  // Its slot is never used.
inline constexpr uint32_t kProtectedSet = kGenerator;
inline constexpr uint32_t kPrivateSet = kClosure;
inline constexpr uint32_t kSetVisibilityFlags = kProtectedSet | kPrivateSet;

// Of a linked class: one of its properties is kHooked.
inline constexpr uint32_t kHasHooks = 8;

// The property's name in a hook's.
inline std::string_view hooked_name(std::string_view hook) {
  return hook.substr(1, hook.size() - sizeof("::get"));
}

}  // namespace phorc::bytecode
