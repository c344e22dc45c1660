#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

// C's types. Nothing in this folder depends on the runtime.
namespace phorc::ffi {

// The values of these three are those of FFI\CType's constants.
enum class Kind : uint8_t {
  Void,
  Float,
  Double,
  LongDouble,
  Uint8,
  Sint8,
  Uint16,
  Sint16,
  Uint32,
  Sint32,
  Uint64,
  Sint64,
  Enum,
  Bool,
  Char,
  Pointer,
  Function,
  Array,
  Struct,
};

enum Attribute : uint16_t {
  kConstTarget = 1,  // Of a pointer or an array.
  kIncompleteTag = 2,
  kVariadicFunction = 4,
  kIncompleteArray = 8,
  kVariableLength = 16,
  kUnion = 32,
  kPacked = 64,
  kMsStruct = 128,
  kGccStruct = 256,
};

enum class Abi : uint8_t {
  Default,
  Cdecl,
  Fastcall,
  Thiscall,
  Stdcall,
  Pascal,
  Register,
  Ms,
  SysV,
  Vectorcall
};

inline constexpr size_t kBiggestAlignment = 16;
// Of pointers, arrays and functions within one another. It bounds each recursion over a type.
inline constexpr uint32_t kMaxTypeDepth = 256;
inline constexpr size_t kMaxTypeSize = size_t{1} << 56;

struct NameHash {
  using is_transparent = void;
  size_t operator()(std::string_view name) const { return std::hash<std::string_view>()(name); }
};
template <typename T>
using NameTable = std::unordered_map<std::string, T, NameHash, std::equal_to<>>;

struct CType;
struct CallInterface;

struct Field {
  std::string name;
  const CType* type = nullptr;
  size_t offset = 0;
  uint8_t first_bit = 0;
  uint8_t bits = 0;  // Zero unless it is a bit field.
  bool is_const = false;
};

// How a value of up to 16 bytes is passed depends on what its bytes hold.
struct ByteClasses {
  uint16_t integers = 0;  // A bit for each byte.
  uint16_t floats = 0;
  bool has_long_double = false;
  bool is_misaligned = false;
};

struct CType {
  Kind kind = Kind::Void;
  Kind stored_as = kind;  // Differs for an enum.
  Abi abi = Abi::Default;
  uint16_t attributes = 0;
  uint32_t depth = 0;
  size_t size = 0;
  size_t alignment = 1;
  ByteClasses classes;

  const CType* target = nullptr;  // What is pointed to, an element, or a result.
  size_t length = 0;
  std::vector<const CType*> parameters;
  std::string tag;
  std::vector<Field> fields;
  NameTable<size_t> field_numbers;
  const CType* original = nullptr;  // If this is that type with another alignment.

  // Made on first use.
  mutable std::shared_ptr<const CType> pointer;
  mutable std::shared_ptr<CallInterface> interface;

  bool has(uint16_t attribute) const { return (attributes & attribute) != 0; }
  bool is_scalar() const { return kind != Kind::Void && kind < Kind::Pointer; }
  bool is_integer() const { return kind >= Kind::Uint8 && kind <= Kind::Char; }
  bool is_signed() const;
  bool is_pointer_to(Kind wanted) const { return kind == Kind::Pointer && target->kind == wanted; }
  bool is_indexed() const { return kind == Kind::Pointer || kind == Kind::Array; }
  const Field* find_field(std::string_view name) const;
};

// For a kind that needs no other type: not an enum, and none from Pointer on.
const CType& primitive(Kind kind);
CType make_pointer(const CType& target);
// The size must not pass kMaxTypeSize: see fits_array.
CType make_array(const CType& element, size_t length);
bool fits_array(const CType& element, size_t length);
// It lives as long as its target.
const CType& pointer_to(const CType& target);

// As in "int32_t(*)[3]".
std::string name_of(const CType& type);
bool is_same(const CType& left, const CType& right);
// Whether a `source` may be assigned to a `destination`.
bool is_compatible(const CType& destination, const CType& source);

}  // namespace phorc::ffi
