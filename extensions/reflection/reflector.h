#pragma once

#include "runtime/builtin/builtin.h"
#include "runtime/request/symbols.h"

// What the reflection classes share: their subjects, and the ways to make one from another.
namespace phorc::reflection {

using bytecode::kNone;

// A function as scripts see it. That differs from its code for Closure::__invoke, and for a closure that
// stands for a method behind __call.
struct Routine {
  Function* code = nullptr;  // Gives the signature.
  String name;
  uint32_t flags = 0;
  Class* scope = nullptr;
  Class* reached_from = nullptr;  // The class in which a method was looked up.
  Object closure;
  bool is_stand_in = false;

  static Routine of(Function& function, Class* reached_from = nullptr);
  static Routine of_closure(const Object& closure);
  // The __invoke method of a closure, or of the Closure class if there is none.
  static Routine invoker(const Object& closure);
  // `object` is the instance at hand, if any.
  static std::optional<Routine> find_method(Class& cls, StringView name, const Object& object);

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
  bool is_internal() const { return is_stand_in || code->is_builtin(); }
  bool is_closure() const { return closure && !is_invoker(); }
  bool is_invoker() const { return is_stand_in && scope->is_closure; }
  bool is_constructor() const { return scope && equals_ignoring_case(name, "__construct"); }
  // Empty if it belongs to none.
  StringView extension() const;
  Function* prototype() const;
};

// The payload of a reflector. It has no subject until its constructor has run, and cannot be cloned.
template <typename Subject>
struct Payload final : NativeData {
  std::optional<Subject> subject;

  Payload() = default;
  Payload(const Payload&) = delete;

  void visit(Visitor& visitor) const override {
    if constexpr (requires { subject->closure; }) {
      if (subject) visitor(subject->closure);
    } else if constexpr (requires { subject->visit(visitor); }) {
      if (subject) subject->visit(visitor);
    }
  }
};

// A copy, since PHP code that runs meanwhile may construct the reflector again.
template <typename Subject>
Result<Subject> subject_of(const Object& reflector) {
  const std::optional<Subject>& subject = reflector.native<Payload<Subject>>().subject;
  if (!subject) return throw_error("Internal error: Failed to retrieve the reflection object");
  return *subject;
}

// Sets $name, and $class if `owner` is given.
void set_names(const Object& reflector, const String& name, const Class* owner = nullptr);

template <typename Subject>
void set_subject(const Object& reflector, Subject subject) {
  // The old subject goes last, as that can run a destructor.
  [[maybe_unused]] auto replaced =
      std::exchange(reflector.native<Payload<Subject>>().subject, std::move(subject));
}

Object make_reflector(StringView class_name);

Object reflect_class(Class& cls);
Object reflect_function(Routine function);
Object reflect_method(Routine method);
Object reflect_parameter(Routine function, uint32_t position);
// `declared` is null for a dynamic property.
Object reflect_property(Class& cls, const String& name, Property* declared);
Object reflect_constant(ClassConstant& constant, StringView class_name = "ReflectionClassConstant");
// These give null for an undeclared type, and for an empty name.
Value reflect_type(const TypeConstraint& type);
Value reflect_extension(StringView name);

// The values of Attribute::TARGET_*.
enum class Target : uint8_t {
  Class = 1,
  Function = 2,
  Method = 4,
  Property = 8,
  Constant = 16,
  Parameter = 32
};

struct AttributeList {
  LoadedUnit* unit;
  bytecode::Range<bytecode::AttributeInfo> rows;
  Class* scope;
  Target target;
};
// Implements each getAttributes().
Result<Array> reflect_attributes(const AttributeList& list, const Value& name, Int flags);

Failure reflection_error(StringView pattern, const auto&... values) {
  return throw_exception("ReflectionException", pattern, values...);
}
// A ReflectionException with the code -1.
Failure lookup_error(StringView message);
// The class of an object, or the one with this name.
Result<Class*> class_argument(const Value& object_or_name);
Result<Function*> function_argument(const String& name);

// A private member of an ancestor is not the class's own.
inline bool belongs_to(const Class& cls, uint32_t flags, const Class* owner) {
  return !(flags & bytecode::kPrivate) || owner == &cls;
}
Result<std::optional<Value>> default_value(const Property& property);
// Declared so, or having an abstract method.
bool is_abstract(const Class& cls);
// Empty for a script's unit.
StringView extension_of(const LoadedUnit& unit);
// False if there is none. A stub's comments are for the build.
Value doc_comment(LoadedUnit& unit, bytecode::LiteralId comment);
StringView namespace_part(StringView name);
StringView short_name(StringView name);

}  // namespace phorc::reflection
