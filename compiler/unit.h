#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "compiler/instruction.h"

// A compiled file. It is a set of flat tables whose rows hold numbers only and name each other by index,
// so the same bytes serve in memory, in the executable and on disk.
namespace phorc::bytecode {

inline constexpr uint32_t kNone = UINT32_MAX;
using LiteralId = uint32_t;
using FunctionId = uint32_t;
using ClassId = uint32_t;

// Consecutive rows of the table of T.
template <typename T>
struct Range {
  uint32_t start = 0;
  uint32_t count = 0;
};

enum class LiteralKind : uint32_t { Null, Bool, Int, Float, String, Array };

// A string is `size` bytes at offset `bits` of the text. An array is `size` pairs of LiteralIds, key
// (an int, a string or kNone to append) then value, at offset `bits` of the ids.
struct Literal {
  LiteralKind kind;
  uint32_t size;
  uint64_t bits;
};

// The low bits are 1 << the runtime's tag, so that most checks are one test.
enum TypeBit : uint32_t {
  kNullBit = 1 << 1,
  kBoolBit = 1 << 2,
  kIntBit = 1 << 3,
  kFloatBit = 1 << 4,
  kStringBit = 1 << 9,
  kArrayBit = 1 << 10,
  kObjectBit = 1 << 11,
  kResourceBit = 1 << 12,
  kFalseBit = 1 << 16,
  kTrueBit = 1 << 17,
  kCallableBit = 1 << 18,
  kIterableBit = 1 << 19,  // Comes with kArrayBit and the class Traversable.
  kVoidBit = 1 << 20,
  kNeverBit = 1 << 21,
  kStaticBit = 1 << 22,
  kMixedBits = kNullBit | kBoolBit | kIntBit | kFloatBit | kStringBit | kArrayBit | kObjectBit | kResourceBit,
};

// A resolved class name, or "self" or "parent". Neighbours of one group form an intersection.
struct TypeName {
  LiteralId name;
  uint32_t group;
};

struct TypeInfo {
  uint32_t bits = 0;
  Range<TypeName> names;

  constexpr bool is_declared() const { return bits != 0 || names.count != 0; }
};

// A constant expression: a literal, or else a kInitializer function that computes it. Neither if absent.
struct Initializer {
  LiteralId literal = kNone;
  FunctionId function = kNone;
  LiteralId source = kNone;  // With a function: the expression as reflection prints it.

  constexpr bool is_present() const { return literal != kNone || function != kNone; }
};

// A static variable, or an attribute's argument (without a name if positional).
struct NamedValue {
  LiteralId name = kNone;
  Initializer value;
};

struct AttributeInfo {
  LiteralId name;
  uint32_t line;
  Range<NamedValue> arguments;
};

// Flags of functions, parameters, classes and members. The first ones have Reflection's values.
enum Flag : uint32_t {
  kPublic = 1,
  kProtected = 2,
  kPrivate = 4,
  kStatic = 16,
  kFinal = 32,
  kAbstract = 64,
  kReadonly = 128,
  kByReference = 1 << 8,  // Of a function: it returns a reference.
  kVariadic = 1 << 9,     // Of a function: its last parameter is.
  kPromoted = 1 << 10,
  kEnumCase = 1 << 11,
  kClosure = 1 << 12,
  kGenerator = 1 << 13,
  kTopLevel = 1 << 14,     // The code of a file or of eval.
  kInitializer = 1 << 15,  // Computes a constant expression, in the scope of the class it belongs to.
  kStrictTypes = 1 << 16,
  kExposesLocals = 1 << 17,  // Uses $$name, include, eval, compact, extract or get_defined_vars.
  kUsesThis = 1 << 18,
  kHoisted = 1 << 19,  // Declared unconditionally at the top level of its file.
  kNative = 1 << 20,   // Declared in a stub with an empty body: implemented in C++.
  kInterface = 1 << 21,
  kTrait = 1 << 22,
  kEnum = 1 << 23,
  kAnonymous = 1 << 24,
  // Set by tags in a stub's doc comment.
  kPure = 1 << 25,              // @pure
  kTentativeReturn = 1 << 26,   // @tentative-return-type
  kDeprecated = 1 << 27,        // @deprecated
  kPreferReference = 1 << 28,   // @prefer-ref $parameter: takes a value where there is no variable.
  kNotSerializable = 1 << 29,   // @not-serializable
  kStrictProperties = 1 << 30,  // @strict-properties
  kVisibilityFlags = kPublic | kProtected | kPrivate,
};

struct ParameterInfo {
  LiteralId name;
  uint32_t flags = 0;
  uint32_t line = 0;
  TypeInfo type;
  Initializer default_value;  // In a stub, the default UNKNOWN is absent, and the parameter optional.
  Range<AttributeInfo> attributes;
};

struct CaptureInfo {
  LiteralId name;
  uint32_t flags;
};

enum class HandlerKind : uint32_t {
  // Receives a Throwable in `value` and goes on at `target`, which tests it and may Rethrow it.
  Catch,
  // Likewise, and also when a suspended generator or fiber is destroyed. `target` enters the finally
  // block, which ends in Rethrow.
  Finally,
  // Covers the finally block itself and has no target: if `value` holds an exception on its way out
  // (`value` + 1 then holds int 0), it becomes the previous exception of the new one.
  Chain,
};

// Covers instructions from `start` up to `end`. Rows are ordered innermost first. Before a handler is
// entered, the frame's temporaries from register `value` on are released.
struct HandlerInfo {
  HandlerKind kind;
  uint32_t start;
  uint32_t end;
  uint32_t target;
  Register value;
};

struct FunctionInfo {
  LiteralId name = kNone;  // With its namespace; "{closure}" in its namespace for a closure.
  uint32_t flags = 0;
  uint32_t line = 0;
  uint32_t end_line = 0;
  LiteralId doc_comment = kNone;
  uint32_t required_count = 0;
  uint32_t register_count = 0;  // With the header and every call's window.
  Range<ParameterInfo> parameters;
  // The names of the registers from kFirstLocal on, parameters first and then in order of appearance.
  // A function with kTopLevel or kExposesLocals ends them with a nameless one for its symbol table.
  Range<uint32_t> locals;
  Range<CaptureInfo> captures;
  Range<NamedValue> statics;
  Range<Instruction> code;  // Instruction indexes count from its start.
  Range<HandlerInfo> handlers;
  Range<AttributeInfo> attributes;
  TypeInfo return_type;
};

// A property, class constant or enum case; in a stub, also a global constant.
struct MemberInfo {
  LiteralId name;
  uint32_t flags = 0;
  uint32_t line = 0;
  LiteralId doc_comment = kNone;
  TypeInfo type;
  Initializer value;  // Of an enum case: its backing value.
  Range<AttributeInfo> attributes;
};

// `trait::method insteadof excluded...`, or `[trait::]method as [flags] [alias]`.
struct TraitRule {
  LiteralId trait = kNone;
  LiteralId method = kNone;
  LiteralId alias = kNone;
  uint32_t flags = 0;
  Range<uint32_t> excluded;
};

// A class as written. Whatever needs another class, or is implied (Stringable, UnitEnum), is left to
// the runtime's linker.
struct ClassInfo {
  LiteralId name;  // An anonymous class's is "Prefix@anonymous\0FILE:LINE$N".
  uint32_t flags = 0;
  uint32_t line = 0;
  uint32_t end_line = 0;
  LiteralId doc_comment = kNone;
  LiteralId parent = kNone;
  uint32_t backing_type = 0;  // Of an enum: kIntBit, kStringBit or 0.
  Range<uint32_t> interfaces;
  Range<uint32_t> traits;
  Range<TraitRule> trait_rules;
  Range<MemberInfo> constants;
  Range<MemberInfo> properties;
  Range<uint32_t> methods;  // FunctionIds.
  Range<AttributeInfo> attributes;
};

// X(row type, table name)
#define PHORC_UNIT_TABLES(X)   \
  X(char, text)                \
  X(uint32_t, ids)             \
  X(Literal, literals)         \
  X(Instruction, instructions) \
  X(TypeName, type_names)      \
  X(NamedValue, named_values)  \
  X(AttributeInfo, attributes) \
  X(ParameterInfo, parameters) \
  X(CaptureInfo, captures)     \
  X(HandlerInfo, handlers)     \
  X(FunctionInfo, functions)   \
  X(MemberInfo, members)       \
  X(TraitRule, trait_rules)    \
  X(ClassInfo, classes)

// A view of the tables, which something else owns.
struct Unit {
#define X(Row, table) std::span<const Row> table;
  PHORC_UNIT_TABLES(X)
#undef X

  FunctionId main = kNone;
  uint32_t halt_offset = kNone;  // __COMPILER_HALT_OFFSET__
  Range<MemberInfo> constants;   // A stub's global constants.

#define X(Row, table) \
  std::span<const Row> operator[](Range<Row> range) const { return table.subspan(range.start, range.count); }
  PHORC_UNIT_TABLES(X)
#undef X

  std::string_view string(LiteralId id) const { return {text.data() + literals[id].bits, literals[id].size}; }
};

}  // namespace phorc::bytecode
