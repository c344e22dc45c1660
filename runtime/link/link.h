#pragma once

#include "runtime/error/exception.h"
#include "runtime/object/function.h"
#include "runtime/object/hooks.h"
#include "runtime/object/linker.h"

// The linker's parts. A class is linked in two stages. Building depends only on the declaration, the parent,
// the interfaces and the traits, so its result serves every request in which those are the same. Settling
// runs the checks that depend on other classes, or that raise a deprecation, and is repeated in each request.
namespace phorc::link {

using namespace bytecode;

// A method, and the class that its `self` means. They differ for a method of a trait.
struct ScopedMethod {
  const Function* function;
  Class* scope;
};

struct MethodCheck {
  ScopedMethod child;
  ScopedMethod parent;
};

struct PropertyCheck {
  // With Constant, both only stand for constants' types. With SetParameter, `parent` stands for that.
  enum Kind : uint8_t { Invariant, Covariant, Contravariant, Constant, SetParameter };

  const Property* child;
  const Property* parent;
  Kind kind = Invariant;
};

struct Dependencies {
  Class* parent = nullptr;
  std::vector<Class*> interfaces;  // As written, then the implied ones.
  std::vector<Class*> traits;

  bool operator==(const Dependencies&) const = default;
};

// Every Class is one of these.
struct LinkedClass : Class {
  Dependencies dependencies;
  std::vector<MethodCheck> method_checks;
  std::vector<PropertyCheck> property_checks;
  // While traits are composed: of each copy so far, the trait's method.
  NameMap<const Function, Case::Insensitive> trait_origins;
  bool has_deprecated_serializable = false;
  bool was_hoisted = false;  // When it was last declared.

  // Makes a member that lives as long as the class.
  template <typename T>
  T& make(auto&&... arguments) {
    auto member = std::make_shared<T>(arguments...);
    owned_members.push_back(member);
    return *member;
  }
  std::vector<std::shared_ptr<void>> owned_members;
};

// A declaration that is being linked. Signature checks may see its class before scripts do.
struct Pending {
  LoadedUnit* unit;
  const ClassInfo* info;
  LinkedClass* built = nullptr;
  bool is_relied_on = false;  // Another class's check has used it before it was built.
  // The checks that wait for classes to be loaded.
  Vector<MethodCheck> method_checks = {};
  Vector<PropertyCheck> property_checks = {};
};
// Valid until the next declaration starts.
Pending* find_pending(StringView name);

// build.cpp
LinkedClass* build_class(LoadedUnit& unit, ClassId id, Dependencies dependencies);
void add_property(Class& cls, LinkedProperty& property);
// "Class", "Interface", "Trait" or "Enum".
StringView kind_name(uint32_t flags);

// inheritance.cpp
void check_parent(const Class& cls, const Class& parent);
void inherit_members(LinkedClass& cls);
void check_property(LinkedClass& cls, const Property& child, const Property& parent);
void check_constant_type(LinkedClass& cls, const ClassConstant& child, const ClassConstant& parent);
// `child_flags` are those that the method has in `cls`. Gives the method that is overridden, if any.
Function* check_override(LinkedClass& cls, ScopedMethod child, uint32_t child_flags, ScopedMethod parent,
                         bool checks_visibility = true);
void override_method(LinkedClass& cls, Function& child, const Function& parent);
void check_abstract_methods(const Class& cls);
void check_override_attributes(const Class& cls);

// hooks.cpp
void find_hooks(Class& cls, LinkedProperty& property, const ClassInfo& declaration);
void inherit_hooks(LinkedProperty& child, const LinkedProperty& parent);
void check_hook_overrides(LinkedClass& cls, const LinkedProperty& child, const LinkedProperty& parent);
void implement_property(LinkedClass& cls, LinkedProperty& required);
void check_hooks(LinkedClass& cls);

// interfaces.cpp
void list_interfaces(LinkedClass& cls);
void implement_interfaces(LinkedClass& cls);

// traits.cpp
void use_trait_methods(LinkedClass& cls);
void use_trait_data(LinkedClass& cls);

// enums.cpp
void add_enum_properties(Class& cls);
void add_enum_methods(Class& cls);
void check_enum(const Class& cls);

// signatures.cpp: these report at once what needs no other class, and keep the rest for settling.
void require_compatible(LinkedClass& cls, MethodCheck check);
void require_compatible(LinkedClass& cls, PropertyCheck check);
bool have_same_type(const TypeConstraint& left, const TypeConstraint& right);
// Whether every class that the kept checks need is loaded.
bool can_settle_without_loading(const LinkedClass& cls);
void settle(const LinkedClass& cls);
// A class cannot be left half declared, so an exception meanwhile is fatal.
void refuse_exception(const SourceLocation& location, StringView context);

// declaration_text.cpp: "A::f(int $x = 1): void".
String declaration_text(ScopedMethod method);
String type_text(TypeConstraint type, Class* scope);

inline SourceLocation location_of(const Class& cls) {
  return {cls.unit->file, cls.info->line};
}
inline SourceLocation location_of(const Function& method) {
  return {method.unit.file, method.info.line};
}

// A fatal error at the declaration of a class or method.
[[noreturn]] void refuse(const auto& declaration, StringView pattern, const auto&... values) {
  fatal_error_at(kCompileError, location_of(declaration), format(pattern, values...));
}

}  // namespace phorc::link
