#pragma once

#include "extensions/ffi/c/scope.h"
#include "extensions/ffi/calls.h"

namespace phorc::ffi {

struct ParsedType {
  TypeRef type;
  bool is_const = false;
};

// The state of an FFI object.
class Library final : public ForeignLibrary, public ClosedProperties, public NativeOverloads {
 public:
  TypeRef owner;  // Shares `scope`, and with it the shared library.
  const Scope* scope = nullptr;
  std::unique_ptr<NameTable<ParsedType>> known_types;

  // Null unless the name has that role.
  const Symbol* find(StringView name, Symbol::Role role) const;
  Result<const Symbol*> require_function(StringView name) const;

  Result<Value> read_property(const String& name, bool quiet) override;
  Status write_property(const String& name, Value value) override;
  Result<Value> fetch_property(const String& name, bytecode::Access) override;
  std::optional<int> order(const Value& left, const Value& right) override;
  Result<Function*> find_method(const String& name) override;

 private:
  StringView class_name() const override { return "FFI"; }
};
static_assert(native_type_of<Library>().size == ForeignLibrary::kSize);

// Throws unless ffi.enable allows the static methods.
Status check_enabled();
// A CType, or a text, which may use the names of the FFI object that the running method was called on.
Result<ParsedType> type_argument(const Value& type);

}  // namespace phorc::ffi
