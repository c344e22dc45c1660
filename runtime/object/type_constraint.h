#pragma once

#include "compiler/unit.h"
#include "runtime/value/result.h"

namespace phorc {

class LoadedUnit;

// A declared type.
struct TypeConstraint {
  uint32_t bits = 0;  // bytecode::TypeBit
  bytecode::Range<bytecode::TypeName> names;
  LoadedUnit* unit = nullptr;
  Class* scope = nullptr;  // What self means.
  // The last class found to be, or descend from, a named class. That holds in any request.
  mutable const Class* accepted_class = nullptr;

  TypeConstraint() = default;
  TypeConstraint(LoadedUnit& unit, const bytecode::TypeInfo& info, Class* scope)
      : bits(info.bits), names(info.names), unit(&unit), scope(scope) {}

  bool is_declared() const { return bits != 0 || names.count != 0; }
  bool allows(Type type) const { return (bits & bit(type)) != 0; }
  // Whether the class has been found to pass before.
  bool is_known_to_accept(const Class* cls) const {
    return cls == accepted_class ||
           (names.count != 0 && row_for(cls) == Accepted{unit, scope, cls, names.start});
  }
  // Without conversion. `static` means `called`.
  bool accepts(const Value& value, const Class* called = nullptr) const;
  // Converts a value that accepts() refused, as PHP does at a typed boundary. False if it cannot be.
  bool coerce(Value& value, bool strict) const;
  bool check(Value& value, bool strict) const {
    return allows(value.type()) || accepts(value) || coerce(value, strict);
  }

  // As declared, or with self and parent replaced as in a TypeError.
  String text() const;
  String resolved_text(const Class* called = nullptr) const;

  // A table for the types that see many classes.
  struct Accepted {
    const LoadedUnit* unit;
    const Class* scope;
    const Class* cls;
    uint64_t names;

    bool operator==(const Accepted&) const = default;
  };
  static inline constinit Accepted accepted[2048] = {};
  Accepted& row_for(const Class* cls) const {
    uint64_t mixed =
        (reinterpret_cast<uintptr_t>(this) + reinterpret_cast<uintptr_t>(cls) * 3) * 0x9e3779b97f4a7c15;
    return accepted[mixed >> (64 - std::countr_zero(std::size(accepted)))];
  }
};

// Typed properties, and the references that they hold.
Status coerce_for_property(const Property& property, Value& value);
Status coerce_for_reference(const Reference& reference, Value& value);
// Checks that a typed property may hold this reference, converting its value if nothing else restricts it.
Status check_reference_for_property(const Property& property, Reference& reference);
void add_source(Reference& reference, const Property& property);
void remove_source(Reference& reference, const Property& property);

// `place = value` for a variable or element, through a reference if it holds one.
Status assign(Value& place, Value value);
Status assign(Reference& reference, Value value);

}  // namespace phorc
