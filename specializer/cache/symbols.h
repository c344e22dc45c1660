#pragma once

#include <unordered_map>

#include "runtime/cache/bytes.h"
#include "specializer/tiering/clone.h"

// A stored clone or profile starts with a table of symbols: what each address stands for, in terms that
// another process can look up.
namespace phorc::specializer {

// An index into the table. Zero is the null pointer.
using SymbolId = uint32_t;
enum class SymbolKind : uint8_t;

// Each method gives zero for what cannot be named.
class SymbolWriter {
 public:
  SymbolId of(const Class* cls);
  SymbolId of(const Function* function);
  SymbolId of(const Entry* entry);
  SymbolId of(const CallShape* shape);
  SymbolId of(const ClassConstant* constant);
  SymbolId of_steps(const Function& function);
  SymbolId of_wrapper(const Function& builtin);
  // Of a parameter, or past the last one, of the result.
  SymbolId of_type(const Function& function, uint32_t parameter);
  SymbolId of_type(const Property& property);
  SymbolId in_program(const void* address);
  // Gives a scalar's own bits, and the symbol of anything else that is permanent.
  uint64_t of_payload(Type tag, uint64_t bits);

  bool is_complete() const { return is_complete_; }
  std::string_view bytes() const { return out_.bytes; }

 private:
  SymbolId add(const void* address, SymbolKind kind, const auto&... parts);
  SymbolId of_array(const void* array);
  SymbolId refuse();

  cache::Writer out_;
  std::unordered_map<const void*, SymbolId> ids_;
  bool is_complete_ = true;
};

class SymbolTable {
 public:
  // A symbol that this request has not declared, or has declared otherwise, stands for null. False if there
  // is one, at which it gives up unless it is told to go on.
  bool resolve(std::string_view bytes, bool goes_on = false);

  template <typename T = void>
  T* at(SymbolId id) const {
    return static_cast<T*>(const_cast<void*>(addresses_[id]));
  }
  template <typename T = void>
  T* read(cache::Reader& in) const {
    return at<T>(in.read<SymbolId>());
  }
  uint64_t payload(Type tag, uint64_t stored) const;

 private:
  const void* resolve_next(cache::Reader& in);
  const void* resolve_entry(cache::Reader& in) const;
  const void* resolve_member(SymbolKind kind, cache::Reader& in) const;
  const void* resolve_part(SymbolKind kind, cache::Reader& in) const;

  std::vector<const void*> addresses_{nullptr};
};

bool is_in_program(const void* address);

}  // namespace phorc::specializer
