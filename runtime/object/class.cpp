#include "runtime/object/class.h"

#include <memory>

#include "compiler/member_flags.h"
#include "runtime/error/exception.h"
#include "runtime/object/constant_access.h"
#include "runtime/object/function.h"
#include "runtime/object/linker.h"
#include "runtime/object/object.h"
#include "runtime/request/request_local.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

// One more than the slots, so that a prepared class always has a block.
size_t defaults_size(const Class& cls) {
  return (cls.slots.size() + 1) * sizeof(Value);
}

void reset(void* argument) {
  auto& cls = *static_cast<Class*>(argument);
  cls.is_touched = false;
  if (Value* defaults = std::exchange(cls.defaults, nullptr)) {
    std::destroy_n(defaults, cls.slots.size());
    heap::free(defaults, defaults_size(cls));
  }
  for (auto [name, property] : cls.properties) {
    if (property->owner != &cls) continue;
    if (property->static_value.is_reference())
      remove_source(property->static_value.as_reference(), *property);
    property->static_value = Value::undefined();
  }
  for (auto [name, constant] : cls.constants) {
    if (constant->owner != &cls) continue;
    constant->value = Value::undefined();
    constant->is_being_evaluated = false;
  }
}

Result<Value> initial_value(const Property& property) {
  Value value = TRY(evaluate(*property.unit, property.info->value, property.owner));
  const TypeConstraint& type = property.type;
  if (!type.is_declared() || type.check(value, true)) return value;
  return type_error("Cannot assign {} to property {}::${} of type {}", type_name(value),
                    property.owner->display_name(), property.name, type.text());
}

// Undefined for a typed property without a default.
Status initialize(Value& place, const Property& property) {
  if (property.info && property.info->value.is_present() && !property.has(kEnumCase)) {
    place = TRY(initial_value(property));
  } else {
    place = property.type.is_declared() ? Value::undefined() : Value();
  }
  return {};
}

}  // namespace

bool Class::is_builtin() const {
  return unit->is_builtin();
}

bool Class::implements(const Class& interface) const {
  return std::find(interfaces.begin(), interfaces.end(), &interface) != interfaces.end();
}

void Class::touch() {
  if (!std::exchange(is_touched, true)) on_request_end(reset, this);
}

Status Class::prepare_slowly() {
  if (parent) TRY(parent->prepare());
  touch();
  for (auto [constant_name, constant] : constants) {
    if (constant->info->value.function != kNone && !constant->is_being_evaluated)
      TRY(constant_value(*constant));
  }
  Vector<Value> values(slots.size());
  for (size_t i = 0; i < slots.size(); ++i) {
    if (slots[i]->has(kVirtual)) {
      values[i] = Value::from_bits(Type::Undefined, ObjectData::kUnsetSlot);
    } else if (slots[i]->owner == this) {
      TRY(initialize(values[i], *slots[i]));
    } else {
      values[i] = parent->defaults[i];
    }
  }
  for (auto [property_name, property] : properties) {
    if (property->owner == this && property->has(kStatic) && property->static_value.is_undefined()) {
      TRY(initialize(property->static_value, *property));
    }
  }
  // An initializer may have come back to this class through an autoloader.
  if (defaults) return {};
  defaults = static_cast<Value*>(heap::allocate(defaults_size(*this)));
  std::uninitialized_move(values.begin(), values.end(), defaults);
  return {};
}

bool is_visible(uint32_t flags, const Class* owner, const Class* scope) {
  if (flags & kPublic || owner == scope) return true;
  return flags & kProtected && scope && (scope->is_a(*owner) || owner->is_a(*scope));
}

bool is_visible(const Function& method, const Class* scope) {
  if (is_visible(method.flags, method.scope, scope)) return true;
  return method.has(kProtected) && method.prototype && is_visible(kProtected, method.prototype->scope, scope);
}

StringView visibility_name(uint32_t flags) {
  return flags & kPrivate ? "private" : flags & kProtected ? "protected" : "public";
}

Result<Value> constant_value(ClassConstant& constant) {
  if (!constant.value.is_undefined()) return constant.value;
  constant.owner->touch();
  Value value = TRY(constant.has(kEnumCase) ? make_enum_case(constant)
                                            : evaluate(*constant.unit, constant.info->value, constant.owner));
  TypeConstraint type(*constant.unit, constant.info->type, constant.owner);
  if (type.is_declared() && !type.accepts(value, constant.owner) && !type.coerce(value, true)) {
    return type_error("Cannot assign {} to class constant {}::{} of type {}", type_name(value),
                      constant.owner->display_name(), constant.name, type.text());
  }
  if (constant.value.is_undefined()) constant.value = std::move(value);
  return constant.value;
}

Status check_constant_access(const Class& cls, StringView shown, StringView name, const Class* scope) {
  const ClassConstant* constant = cls.constants.find(name);
  if (!constant) return throw_error("Undefined constant {}::{}", shown, name);
  if (!is_visible(constant->flags, constant->owner, scope)) {
    return throw_error("Cannot access {} constant {}::{}", visibility_name(constant->flags), shown, name);
  }
  if (cls.is_trait()) return throw_error("Cannot access trait constant {}::{} directly", shown, name);
  return {};
}

Result<ClassConstant*> find_class_constant(Class& cls, StringView name, const Class* scope) {
  TRY(check_constant_access(cls, cls.display_name(), name, scope));
  return cls.constants.find(name);
}

}  // namespace phorc
