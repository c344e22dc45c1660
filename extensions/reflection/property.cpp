#include "extensions/reflection/description.h"
#include "extensions/reflection/property.stub.h"
#include "extensions/reflection/reflected_class.h"
#include "parser/language_level.h"
#include "runtime/object/hooks.h"
#include "runtime/object/lazy.h"
#include "runtime/object/properties.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

struct PropertySubject {
  Class* owner = nullptr;
  String name;
  Property* declared = nullptr;  // Null if it is dynamic.

  uint32_t flags() const { return declared ? declared->flags : kPublic; }
  bool has(uint32_t flag) const { return (flags() & flag) != 0; }
};

Result<PropertySubject> property_of(const Object& reflector) {
  return subject_of<PropertySubject>(reflector);
}

void initialize(const Object& reflector, Class& cls, const String& name, Property* declared) {
  Class* owner = declared ? declared->owner : &cls;
  set_names(reflector, name, owner);
  set_subject(reflector, PropertySubject{owner, name, declared});
}

Status check_instance(const PropertySubject& property, const Value& object) {
  if (!object.is_object()) return argument_type_error(1, "must be provided for instance properties");
  if (object.as_object()->cls->is_a(*property.owner)) return {};
  return reflection_error("Given object is not an instance of the class this property was declared in");
}

Result<Property*> static_property(const PropertySubject& property) {
  return find_static_property(*property.owner, property.name, property.owner);
}

// The property that an object of a subclass has in its place. Null for a dynamic one.
const Property* effective(const PropertySubject& property, const Object& object) {
  if (!property.declared || property.has(kStatic)) return property.declared;
  // A proxy's real instance has the same slots, though it may be of a parent class.
  if (property.has(kPrivate)) return object->cls->slots[property.declared->slot];
  return object->cls->properties.find(property.name);
}

// A cache that is already filled makes an access skip the hooks.
template <typename Action>
auto without_hooks(const PropertySubject& property, const Object& object, Action action) {
  const Property* own = effective(property, object);
  PropertyCache cache = own ? cache_entry_for(*own, object->cls) : PropertyCache{};
  return action(PropertyAccess{object, property.name, own ? own->owner : property.owner, &cache});
}

Status write_raw(const PropertySubject& property, const Object& object, const Value& value) {
  TRY(without_hooks(property, object,
                    [&](const PropertyAccess& access) { return write_property(access, value); }));
  return {};
}

// For the methods that take a property out of an object's laziness.
Result<const Property*> lazy_property(const PropertySubject& property, const Object& object,
                                      StringView method) {
  if (!object->cls->is_a(*property.owner))
    return argument_type_error(1, "must be of type {}, {} given", property.owner->display_name(),
                               object->class_name());
  const Property* own = effective(property, object);
  if (own && !own->has(kStatic | kVirtual)) return own;
  return reflection_error("Can not use {} on {} property {}::${}", method,
                          !own                ? "dynamic"
                          : own->has(kStatic) ? "static"
                                              : "virtual",
                          property.owner->display_name(), property.name);
}

Function* hook_of(const PropertySubject& property, StringView kind) {
  if (!property.declared) return nullptr;
  return kind == "get" ? linked(*property.declared).get : linked(*property.declared).set;
}

}  // namespace

Int property_modifiers(uint32_t flags) {
  constexpr Int kProtectedSetModifier = 2048;
  return (flags & (kVisibilityFlags | kStatic | kReadonly | kAbstract | kFinal | kVirtual | kPrivateSet)) |
         (flags & kProtectedSet ? kProtectedSetModifier : 0);
}

Object reflect_property(Class& cls, const String& name, Property* declared) {
  Object reflector = make_reflector("ReflectionProperty");
  initialize(reflector, cls, name, declared);
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionProperty_type = native_type_of<Payload<PropertySubject>>();

Status ReflectionProperty_construct(const Object& self, const Value& class_, const String& property) {
  Class& cls = *TRY(class_argument(class_));
  Property* declared = cls.properties.find(property);
  bool exists =
      declared ? belongs_to(cls, declared->flags, declared->owner)
               : class_.is_object() && class_.as_object()->dynamic.contains(ArrayKey::verbatim(property));
  if (!exists)
    return reflection_error("Property {}::${} does not exist", cls.display_name(), property.c_str());
  initialize(self, cls, property, declared);
  return {};
}

Result<String> ReflectionProperty_toString(const Object& self) {
  PropertySubject property = TRY(property_of(self));
  return describe_property(property.name, property.declared);
}

Result<String> ReflectionProperty_getName(const Object& self) {
  return TRY(property_of(self)).name;
}

Result<Value> ReflectionProperty_getValue(const Object& self, const Value& object) {
  PropertySubject property = TRY(property_of(self));
  if (!property.has(kStatic)) {
    TRY(check_instance(property, object));
    return read_property({object.as_object(), property.name, property.owner});
  }
  const Value& value = TRY(static_property(property))->static_value;
  if (!value.is_undefined()) return value.deref();
  return throw_error("Typed static property {}::${} must not be accessed before initialization",
                     property.owner->display_name(), property.name);
}

Status ReflectionProperty_setValue(const Object& self, const Value& object_or_value, const Value& value) {
  PropertySubject property = TRY(property_of(self));
  if (property.has(kStatic)) {
    if (value.is_undefined() && since_83()) {
      deprecated("Calling ReflectionProperty::setValue() with a single argument is deprecated");
    } else if (!object_or_value.is_null() && !object_or_value.is_object() && since_83()) {
      deprecated(
          "Calling ReflectionProperty::setValue() with a 1st argument which is not null or an object is "
          "deprecated");
    }
    TRY(check_exception());
    Property& declared = *TRY(static_property(property));
    TRY(write_declared(declared, declared.static_value, value.is_undefined() ? object_or_value : value));
    return {};
  }
  if (value.is_undefined())
    return throw_exception("ArgumentCountError",
                           "ReflectionProperty::setValue() expects exactly 2 arguments, 1 given");
  if (!object_or_value.is_object())
    return argument_type_error(1, "must be of type object, {} given", type_name(object_or_value));
  TRY(write_property({object_or_value.as_object(), property.name, property.owner}, value));
  return {};
}

Result<bool> ReflectionProperty_isInitialized(const Object& self, const Value& object) {
  PropertySubject property = TRY(property_of(self));
  if (property.has(kStatic)) {
    TRY(property.owner->prepare());
    return !property.declared->static_value.is_undefined();
  }
  TRY(check_instance(property, object));
  return has_property({object.as_object(), property.name, property.owner}, Presence::Exists);
}

Result<bool> ReflectionProperty_isPublic(const Object& self) {
  return TRY(property_of(self)).has(kPublic);
}

Result<bool> ReflectionProperty_isPrivate(const Object& self) {
  return TRY(property_of(self)).has(kPrivate);
}

Result<bool> ReflectionProperty_isProtected(const Object& self) {
  return TRY(property_of(self)).has(kProtected);
}

Result<bool> ReflectionProperty_isStatic(const Object& self) {
  return TRY(property_of(self)).has(kStatic);
}

Result<bool> ReflectionProperty_isReadOnly(const Object& self) {
  return TRY(property_of(self)).has(kReadonly);
}

Result<bool> ReflectionProperty_isDefault(const Object& self) {
  return TRY(property_of(self)).declared != nullptr;
}

Result<bool> ReflectionProperty_isPromoted(const Object& self) {
  return TRY(property_of(self)).has(kPromoted);
}

Result<Int> ReflectionProperty_getModifiers(const Object& self) {
  return property_modifiers(TRY(property_of(self)).flags());
}

Result<Object> ReflectionProperty_getDeclaringClass(const Object& self) {
  return reflect_class(*TRY(property_of(self)).owner);
}

Result<Value> ReflectionProperty_getDocComment(const Object& self) {
  const Property* declared = TRY(property_of(self)).declared;
  return declared ? doc_comment(*declared->unit, declared->info->doc_comment) : Value(false);
}

Result<Value> ReflectionProperty_getType(const Object& self) {
  const Property* declared = TRY(property_of(self)).declared;
  return declared ? reflect_type(declared->type) : Value();
}

Result<bool> ReflectionProperty_hasType(const Object& self) {
  const Property* declared = TRY(property_of(self)).declared;
  return declared && declared->type.is_declared();
}

Result<bool> ReflectionProperty_hasDefaultValue(const Object& self) {
  const Property* declared = TRY(property_of(self)).declared;
  return declared &&
         (declared->info->value.is_present() || (!declared->type.is_declared() && !declared->has(kVirtual) &&
                                                 !(since_85() && declared->has(kPromoted))));
}

Result<Value> ReflectionProperty_getDefaultValue(const Object& self) {
  if (since_85() && !TRY(ReflectionProperty_hasDefaultValue(self)) && TRY(property_of(self)).declared) {
    deprecated(
        "ReflectionProperty::getDefaultValue() for a property without a default value is deprecated, use "
        "ReflectionProperty::hasDefaultValue() to check if the default value exists");
  }
  const Property* declared = TRY(property_of(self)).declared;
  return declared ? TRY(default_value(*declared)).value_or(Value()) : Value();
}

Result<Value> ReflectionProperty_getRawValue(const Object& self, const Object& object) {
  PropertySubject property = TRY(property_of(self));
  TRY(check_instance(property, object));
  if (property.has(kStatic)) return reflection_error("May not use getRawValue on static properties");
  return without_hooks(property, object, [](const PropertyAccess& access) { return read_property(access); });
}

Status ReflectionProperty_setRawValue(const Object& self, const Object& object, const Value& value) {
  PropertySubject property = TRY(property_of(self));
  TRY(check_instance(property, object));
  if (property.has(kStatic)) return reflection_error("May not use setRawValue on static properties");
  if (const Property* own = effective(property, object); own && own->has(kVirtual) && !linked(*own).set)
    return throw_error("Property {}::${} is read-only", object->class_name(), property.name);
  return write_raw(property, object, value);
}

Status ReflectionProperty_setRawValueWithoutLazyInitialization(const Object& self, const Object& object,
                                                               const Value& value) {
  PropertySubject property = TRY(property_of(self));
  Object instance = lazy::instance_of(object);
  TRY(lazy_property(property, object, "setRawValueWithoutLazyInitialization"));
  const Property& own = *effective(property, instance);
  if (!lazy::is_waiting(instance, own)) return write_raw(property, instance, value);
  Value checked = value;
  TRY(coerce_for_property(own, checked));
  // Converting the value may have initialized the object.
  if (!lazy::is_waiting(instance, own) || lazy::target_of(instance))
    return write_raw(property, instance, checked);
  instance->slots()[own.slot] = std::move(checked);
  lazy::settle(instance);
  return {};
}

Status ReflectionProperty_skipLazyInitialization(const Object& self, const Object& object) {
  PropertySubject property = TRY(property_of(self));
  TRY(lazy_property(property, object, "skipLazyInitialization"));
  Object instance = lazy::instance_of(object);
  lazy::stop_waiting(instance, *effective(property, instance));
  lazy::settle(instance);
  return {};
}

Result<bool> ReflectionProperty_isLazy(const Object& self, const Object& object) {
  PropertySubject property = TRY(property_of(self));
  TRY(check_instance(property, object));
  Object instance = lazy::instance_of(object);
  return property.declared && !property.has(kStatic | kVirtual) &&
         lazy::is_waiting(instance, *effective(property, instance));
}

Result<bool> ReflectionProperty_isPrivateSet(const Object& self) {
  return TRY(property_of(self)).has(kPrivateSet);
}

Result<bool> ReflectionProperty_isProtectedSet(const Object& self) {
  return TRY(property_of(self)).has(kProtectedSet);
}

Result<bool> ReflectionProperty_isDynamic(const Object& self) {
  return TRY(property_of(self)).declared == nullptr;
}

Result<bool> ReflectionProperty_isAbstract(const Object& self) {
  return TRY(property_of(self)).has(kAbstract);
}

Result<bool> ReflectionProperty_isVirtual(const Object& self) {
  return TRY(property_of(self)).has(kVirtual);
}

Result<bool> ReflectionProperty_isFinal(const Object& self) {
  return TRY(property_of(self)).has(kFinal);
}

Result<Value> ReflectionProperty_getSettableType(const Object& self) {
  PropertySubject property = TRY(property_of(self));
  if (const Function* set = hook_of(property, "set")) return reflect_type(set->parameters[0].type);
  if (property.has(kVirtual)) return reflect_type({*property.declared->unit, {.bits = kNeverBit}, nullptr});
  return ReflectionProperty_getType(self);
}

Result<bool> ReflectionProperty_hasHooks(const Object& self) {
  return TRY(property_of(self)).has(kHooked);
}

Result<Array> ReflectionProperty_getHooks(const Object& self) {
  PropertySubject property = TRY(property_of(self));
  Array hooks;
  for (StringView kind : {"get", "set"}) {
    if (Function* hook = hook_of(property, kind)) hooks.set(String(kind), reflect_method(Routine::of(*hook)));
  }
  return hooks;
}

Result<bool> ReflectionProperty_hasHook(const Object& self, const Object& type) {
  return hook_of(TRY(property_of(self)), type->slots()[1].as_string()) != nullptr;
}

Result<Value> ReflectionProperty_getHook(const Object& self, const Object& type) {
  Function* hook = hook_of(TRY(property_of(self)), type->slots()[1].as_string());
  return hook ? Value(reflect_method(Routine::of(*hook))) : Value();
}

Result<String> ReflectionProperty_getMangledName(const Object& self) {
  PropertySubject property = TRY(property_of(self));
  return property.declared ? property.declared->mangled_name : property.name;
}

Result<Array> ReflectionProperty_getAttributes(const Object& self, const Value& name, Int flags) {
  const Property* declared = TRY(property_of(self)).declared;
  if (!declared) return Array();
  return reflect_attributes({declared->unit, declared->info->attributes, declared->owner, Target::Property},
                            name, flags);
}

}  // namespace ext
}  // namespace phorc
