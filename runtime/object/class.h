#pragma once

#include "runtime/object/name_map.h"
#include "runtime/object/type_constraint.h"

namespace phorc {

struct NativeType;

// Members and classes live as long as the process. Inheriting a member shares it. Each has a little
// request state, which is reset when the request ends.
struct Member {
  String name;
  uint32_t flags = 0;  // bytecode::Flag
  Class* owner = nullptr;
  LoadedUnit* unit = nullptr;  // For a member from a trait, the trait's.
  const bytecode::MemberInfo* info = nullptr;

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
};

struct Property : Member {
  String mangled_name;  // The key in a cast to array: "\0A\0name" if private, "\0*\0name" if protected.
  uint32_t slot = 0;
  bool overrides_private = false;  // An ancestor has a private property of this name.
  TypeConstraint type;
  Value static_value = Value::undefined();  // Request state, once the owner is prepared.
};

struct ClassConstant : Member {
  Value value = Value::undefined();  // Request state: see constant_value().
  bool is_being_evaluated = false;
};

struct MagicMethods {
  Function* construct = nullptr;
  Function* destruct = nullptr;
  Function* clone = nullptr;
  Function* get = nullptr;
  Function* set = nullptr;
  Function* isset = nullptr;
  Function* unset = nullptr;
  Function* call = nullptr;
  Function* call_static = nullptr;
  Function* invoke = nullptr;
  Function* to_string = nullptr;
  Function* debug_info = nullptr;
  // Those below are set only in a class that implements their interface: ArrayAccess,
  Function* offset_exists = nullptr;
  Function* offset_get = nullptr;
  Function* offset_set = nullptr;
  Function* offset_unset = nullptr;
  // Countable, IteratorAggregate,
  Function* count = nullptr;
  Function* get_iterator = nullptr;
  // and Iterator.
  Function* rewind = nullptr;
  Function* valid = nullptr;
  Function* current = nullptr;
  Function* key = nullptr;
  Function* next = nullptr;
};

struct Class {
  // Request state: a new object's slots. Null until prepare() has run.
  Value* defaults = nullptr;
  bool is_touched = false;

  String name;
  uint32_t flags = 0;        // bytecode::Flag
  uint32_t native_size = 0;  // Of the NativeData before each object, a multiple of 16; 0 if it has none.
  const NativeType* native_type = nullptr;
  // Set by linking: an object's slots and bytes, and whether its end runs no destructor and no NativeData.
  uint32_t slot_count = 0;
  uint32_t object_size = 0;
  bool ends_plainly = false;
  bool allows_dynamic_properties = false;  // Without a deprecation. kStrictProperties forbids them.
  bool is_throwable = false;
  bool is_traversable = false;
  bool is_closure = false;

  Class* parent = nullptr;
  std::vector<Class*> ancestors;   // From the root down to this class itself.
  std::vector<Class*> interfaces;  // All of them, in the order that Reflection gives.
  std::vector<Class*> traits;      // Those that it uses directly.

  // With the inherited ones, even if private, in the order that Reflection gives.
  NameMap<Function, Case::Insensitive> methods;
  NameMap<Property> properties;
  NameMap<ClassConstant> constants;
  std::vector<Property*> slots;  // The property of each of an object's slots.
  MagicMethods magic;

  LoadedUnit* unit = nullptr;
  const bytecode::ClassInfo* info = nullptr;

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
  bool is_interface() const { return has(bytecode::kInterface); }
  bool is_trait() const { return has(bytecode::kTrait); }
  bool is_enum() const { return has(bytecode::kEnum); }
  bool is_builtin() const;
  // For messages: an anonymous class's name ends at its NUL.
  StringView display_name() const { return name.c_str(); }

  // Whether this is `other`, or extends or implements it.
  bool is_a(const Class& other) const {
    if (other.is_interface()) return this == &other || implements(other);
    size_t depth = other.ancestors.size() - 1;
    return depth < ancestors.size() && ancestors[depth] == &other;
  }
  bool implements(const Class& interface) const;

  // Evaluates constants and default values, once a request. Objects and static properties need it.
  Status prepare() { return defaults ? Status() : prepare_slowly(); }
  Status prepare_slowly();
  // Registers the request state of the class and of its own members for a reset.
  void touch();
};

// Whether code in `scope` (or none) may use a member that has these flags and was declared in `owner`.
bool is_visible(uint32_t flags, const Class* owner, const Class* scope);
bool is_visible(const Function& method, const Class* scope);
// "public", "protected" or "private".
StringView visibility_name(uint32_t flags);

// Evaluates a constant, or creates an enum case, on first use.
Result<Value> constant_value(ClassConstant& constant);
// `cls::name` from a scope, with PHP's errors.
Result<ClassConstant*> find_class_constant(Class& cls, StringView name, const Class* scope);

}  // namespace phorc
