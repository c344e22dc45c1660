#pragma once

#include "extensions/ffi/c/type.h"
#include "runtime/error/exception.h"
#include "runtime/object/container.h"
#include "runtime/object/native_properties.h"
#include "runtime/object/overloads.h"

namespace phorc::ffi {

// Shares the scope that has made the type.
using TypeRef = std::shared_ptr<const CType>;

Failure refuse(StringView pattern, const auto&... values) {
  return throw_exception("FFI\\Exception", pattern, values...);
}

inline char* load_pointer(const void* place) {
  return short_bytes::load<char*>(static_cast<const char*>(place));
}
inline void store_pointer(void* place, const void* pointer) {
  std::memcpy(place, static_cast<const void*>(&pointer), sizeof(pointer));
}

// The properties that these classes do not have cannot be tested or unset either.
class ClosedProperties : public NativeProperties {
 public:
  bool owns_property(StringView) const final { return true; }
  Result<bool> has_property(const String&, Presence) override { return refuse_as_array(); }
  Status unset_property(const String&) override { return refuse_as_array(); }

 protected:
  ~ClosedProperties() = default;
  virtual StringView class_name() const = 0;
  Failure refuse_as_array() const {
    return throw_error("Cannot use object of type {} as array", class_name());
  }
};

// A C value somewhere in memory.
struct Place {
  const TypeRef& owner;  // Keeps `type` alive.
  const CType& type;
  char* address;
  const Value& keeper = kNull;  // Keeps the memory alive, if PHP owns it.
  bool is_const = false;
  const Field* bit_field = nullptr;
};

// The state of an FFI\CData.
class Data final : public NativeContainer, public ClosedProperties, public NativeOverloads {
 public:
  TypeRef type;
  char* address = nullptr;
  Value keeper;  // Of the memory at `address`; or, if that is `held`, of what it points to.
  char* held = nullptr;
  const Data* shown_in = nullptr;  // If a dump of that one has made this one.
  bool is_const = false;
  bool is_owner = false;
  bool is_freed = false;

  Data() = default;
  Data(const Data& other);

  // Null unless the value is a CData.
  static Data* in(const Value& value);

  bool holds_pointer() const { return address == reinterpret_cast<const char*>(&held); }
  // `address`, unless it is null.
  Result<char*> memory() const;
  // What a pointer points to, which may be null; else the value's own memory.
  Result<char*> contents() const;
  // Gives it zeroed memory that goes with its last use.
  Status allocate(bool is_persistent = false);

  void visit(Visitor& visitor) const override { visitor(keeper); }
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;
  Result<Value> iterate(const Object& self, bool by_reference) override;

  Result<Value> read_element(const Value& key) override;
  Status write_element(const Value& key, Value value) override;
  Status unset_element(const Value&) override { return refuse_as_array(); }
  Result<bool> has_element(const Object& self, const Value& key, Presence presence) override;
  Result<Value> fetch_element(const Value& key, bytecode::Access) override;

  Result<Value> read_property(const String& name, bool quiet) override;
  Status write_property(const String& name, Value value) override;
  Result<Value> fetch_property(const String& name, bytecode::Access) override;

  Result<Value> operate(Operator op, const Value& left, const Value& right) override;
  std::optional<int> order(const Value& left, const Value& right) override;
  std::optional<String> as_text() const override;
  String name_suffix() const override { return String::concat(":", name_of(*type)); }
  bool is_countable() const override { return true; }
  Result<Int> count() const override;
  bool is_iterable() const override { return true; }
  Function* invocation() const override;
  Result<Function*> find_method(const String& name) override;

 private:
  StringView class_name() const override { return "FFI\\CData"; }
  Value show_target() const;
  Result<char*> element_address(const Value& key) const;
  Place element_at(char* element) const;
  // Gives the struct's address too.
  Result<const Field*> find_field(const String& name, StringView action, char*& base) const;
  Place field_at(const Field& field, char* base) const;
};

// data.cpp
Object make_data(TypeRef type);
Object make_view(const Place& place);
Object make_pointer_value(TypeRef type, const void* pointer, Value keeper = {});

// values.cpp: between C and PHP.
// A struct or an array becomes a view.
Value read(const Place& place);
// For a value whose memory is about to go: a struct is copied.
Result<Value> read_copy(const Place& place);
// False, with nothing thrown, if the value is of the wrong type. Neither a string nor an owned array becomes
// a pointer here.
Result<bool> try_write(const Place& place, const Value& value);
Status write(const Place& place, const Value& value);
int64_t load_integer(const CType& type, const void* address);
// For messages: "'int32_t'" for a CData, or else "PHP 'string'".
String describe_value(const Value& value, StringView prefix_for_data);

// types.cpp: FFI\CType.
Object make_type_object(TypeRef type);
// Null unless the value is a CType.
const TypeRef* type_in(const Value& value);

}  // namespace phorc::ffi
