#pragma once

#include <deque>

#include "extensions/ffi/c/type.h"

namespace phorc::ffi {

struct Symbol {
  enum Role : uint8_t { Typedef, Constant, Variable, Function };

  Role role;
  const CType* type = nullptr;
  bool is_const = false;
  int64_t value = 0;        // Of a constant.
  void* address = nullptr;  // Of a variable or a function, once it is resolved.
};

// Declarations, and the types that they have made. A type lives as long as its scope.
struct Scope {
  std::shared_ptr<const void> kept;  // Other types that these refer to.
  const Scope* parent = nullptr;     // Its names are visible here.
  NameTable<Symbol> symbols;
  NameTable<CType*> tags;
  std::vector<NameTable<Symbol>::pointer> externals;  // The variables and functions, in order.
  std::deque<CType> types;

  CType& add(CType type) { return types.emplace_back(std::move(type)); }
};

struct QualifiedType {
  const CType* type = &primitive(Kind::Sint32);
  bool is_const = false;
};

// Of brackets, braces and operators within one another.
inline constexpr uint32_t kMaxNesting = 128;

// These take any bytes. They give the first error, or an empty text.
std::string parse_declarations(std::string_view source, Scope& scope);
// A type of which there can be a variable.
std::string parse_type(std::string_view source, Scope& scope, QualifiedType& result);

}  // namespace phorc::ffi
