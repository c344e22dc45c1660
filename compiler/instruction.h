#pragma once

#include <cstdint>

#include "compiler/opcode_table.h"

namespace phorc::bytecode {

enum class Opcode : uint8_t {
#define X(name, ...) name,
  PHORC_OPCODES(X)
#undef X
};

// A frame's registers: the link to the caller, the callee, the receiver, the parameters, the other
// locals, the temporaries.
using Register = uint32_t;
inline constexpr Register kCalleeRegister = 1;
inline constexpr Register kReceiverRegister = 2;
inline constexpr Register kFirstLocal = 3;

// What an opcode does with an operand, and so which kinds the operand may have.
enum class Role : uint8_t {
  None,
  Out,       // The result: Temp, Local (assigned as by `=`) or None (dropped).
  Test,      // A boolean result: as Out, or IfTrue or IfFalse to branch on it.
  In,        // A value: Const, Local, Temp, Kept, or None where the opcode says so.
  Place,     // Something written: a Local, or a Temp or Kept from a Fetch opcode or holding a value.
  Base,      // An object whose property is written: as Place or Const, but itself unchanged.
  Class,     // Const (a resolved name), Self, Parent, Static, or a Temp from FetchClass.
  Target,    // An instruction index. Kind None, as for all the roles below.
  Number,    // An immediate.
  Span,      // The first of the temporaries that the next operand counts, all consumed.
  Window,    // The first register of a call's window.
  Iterator,  // The first of an iterator's two temporaries.
};

enum class OperandKind : uint8_t {
  None,
  Const,    // A LiteralId.
  Local,    // A variable's register: it may be undefined or hold a reference.
  Temp,     // A temporary's register, consumed when read.
  Kept,     // A temporary's register, read and left in place.
  IfTrue,   // An instruction index.
  IfFalse,  // An instruction index.
  Self,
  Parent,
  Static,
};

// Effects.
inline constexpr uint8_t kNoFallThrough = 1;
inline constexpr uint8_t kCached = 2;      // The site has an inline cache.
inline constexpr uint8_t kOpensCall = 4;   // Writes the window's callee and receiver.
inline constexpr uint8_t kClosesCall = 8;  // Consumes the window.
inline constexpr uint8_t kSuspends = 16;   // Returns from a generator's frame, to go on later.

struct OpcodeInfo {
  const char* name;
  Role roles[4];
  uint8_t effects;
};

inline constexpr OpcodeInfo kOpcodeInfo[] = {
#define X(name, a, b, c, d, effects) {#name, {Role::a, Role::b, Role::c, Role::d}, effects},
    PHORC_OPCODES(X)
#undef X
};

constexpr const OpcodeInfo& info(Opcode opcode) {
  return kOpcodeInfo[static_cast<int>(opcode)];
}

// Modes.
enum class Operator : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  ShiftLeft,
  ShiftRight,
  BitAnd,
  BitOr,
  BitXor,
  Concat,
  PreIncrement,
  PreDecrement,
  PostIncrement,
  PostDecrement,
};

constexpr Opcode opcode_of(Operator op) {
  return Opcode(uint8_t(Opcode::Add) + uint8_t(op));
}
constexpr Operator operator_of(Opcode opcode) {
  return Operator(uint8_t(opcode) - uint8_t(Opcode::Add));
}
constexpr bool is_binary_operator(Opcode opcode) {
  return opcode >= Opcode::Add && opcode <= Opcode::Concat;
}

enum class MoveMode : uint8_t {
  Read,
  Quiet,  // An undefined local gives null without a warning.
  Raw,    // An undefined local stays undefined, and a reference in a Temp stays a reference.
};

// The notice given when the operand of MakeReference is a Temp that is neither a place nor a reference.
enum class ReferenceMode : uint8_t { Silent, Return, Yield, Destructure };

enum class CastType : uint8_t { Int, Float, String, Array, Object };
enum class IncludeKind : uint8_t { Include, IncludeOnce, Require, RequireOnce, Eval };

// A Fetch opcode's mode: the Access in bits 0 and 1, and what its result is for in bits 2 and 3.
enum class Access : uint8_t { Write, ReadWrite, Unset };
enum class Purpose : uint8_t { Element, Property, Reference, Other };
constexpr uint8_t fetch_mode(Access access, Purpose purpose) {
  return uint8_t(uint8_t(access) | uint8_t(purpose) << 2);
}
constexpr Access access_of(uint8_t mode) {
  return Access(mode & 3);
}
constexpr Purpose purpose_of(uint8_t mode) {
  return Purpose(mode >> 2 & 3);
}

inline constexpr uint8_t kQuiet = 1;        // Read opcodes: as under isset and ??.
inline constexpr uint8_t kDestructure = 2;  // ReadElement: for list(), where a non-array gives null.
inline constexpr uint8_t kGlobalVariable = 16;
inline constexpr uint8_t kNegate = 1;
inline constexpr uint8_t kNotEmpty = 2;
inline constexpr uint8_t kKeepReference = 1;
inline constexpr uint8_t kConstruct = 2;

// The operands a, b, c and d.
inline constexpr int kA = 0, kB = 1, kC = 2, kD = 3;

struct Instruction {
  Opcode opcode;
  uint8_t mode;
  uint16_t kinds;  // Four bits an operand, a lowest.
  uint32_t operands[4];
  uint32_t line;

  constexpr OperandKind kind(int operand) const { return OperandKind(kinds >> 4 * operand & 15); }
  constexpr Role role(int operand) const { return info(opcode).roles[operand]; }
  constexpr bool has(uint8_t effect) const { return (info(opcode).effects & effect) != 0; }
  constexpr bool branches() const {
    return kind(kA) == OperandKind::IfTrue || kind(kA) == OperandKind::IfFalse;
  }
};

}  // namespace phorc::bytecode
