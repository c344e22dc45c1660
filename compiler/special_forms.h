#pragma once

#include <cstdint>

// Further meanings of some opcodes.
//
// IsSetStatic and AssignStatic without b: the running function's static variable number c has, or else gets,
// its first value.
// ReadClassConstant takes any value as c.
// OpenStatic of Parent takes a hook's name as d.
namespace phorc::bytecode {

// Tick, at the start of a function: reports #[\Deprecated] and #[\NoDiscard] to its caller.
inline constexpr uint8_t kAnnounce = 1;
// IsTrue: it stands for `== true`, which does not warn of NAN.
inline constexpr uint8_t kCompares = 4;
// Call and CallPacked: the call is a statement of its own.
inline constexpr uint8_t kDiscarded = 4;
// IsSetStatic of Parent: whether that has the hook named c.
inline constexpr uint8_t kParentHook = 4;

}  // namespace phorc::bytecode
