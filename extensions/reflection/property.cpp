#include "extensions/reflection/description.h"
#include "extensions/reflection/property.stub.h"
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

}  // namespace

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
  return TRY(property_of(self)).flags() & (kVisibilityFlags | kStatic | kReadonly);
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
  return declared && (declared->info->value.is_present() || !declared->type.is_declared());
}

Result<Value> ReflectionProperty_getDefaultValue(const Object& self) {
  const Property* declared = TRY(property_of(self)).declared;
  return declared ? TRY(default_value(*declared)).value_or(Value()) : Value();
}

Result<Array> ReflectionProperty_getAttributes(const Object& self, const Value& name, Int flags) {
  const Property* declared = TRY(property_of(self)).declared;
  if (!declared) return Array();
  return reflect_attributes({declared->unit, declared->info->attributes, declared->owner, Target::Property},
                            name, flags);
}

}  // namespace ext
}  // namespace phorc
