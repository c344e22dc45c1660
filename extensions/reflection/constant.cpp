// Class constants and enum cases.
#include "extensions/reflection/constant.stub.h"
#include "extensions/reflection/description.h"
#include "parser/language_level.h"

namespace phorc {
namespace reflection {
namespace {

Result<ClassConstant*> constant_of(const Object& reflector) {
  return subject_of<ClassConstant*>(reflector);
}

void initialize(const Object& reflector, ClassConstant& constant) {
  set_names(reflector, constant.name, constant.owner);
  set_subject(reflector, &constant);
}

// A builtin's constant has the type of its value.
Result<TypeConstraint> type_of(const Object& reflector) {
  ClassConstant& constant = *TRY(constant_of(reflector));
  TypeConstraint type(*constant.unit, constant.info->type, constant.owner);
  if (constant.unit->is_builtin() && !constant.has(bytecode::kEnumCase) && since_84())
    type.bits = bit(TRY(constant_value(constant)).type());
  return type;
}

// A subclass may have skipped the constructor that checks this.
Result<ClassConstant*> case_of(const Object& reflector, bool must_be_backed) {
  ClassConstant* constant = TRY(constant_of(reflector));
  const Class& owner = *constant->owner;
  if (!constant->has(bytecode::kEnumCase))
    return reflection_error("Constant {}::{} is not a case", owner.display_name(), constant->name);
  if (must_be_backed && !owner.info->backing_type)
    return reflection_error("Enum case {}::{} is not a backed case", owner.display_name(), constant->name);
  return constant;
}

}  // namespace

Object reflect_constant(ClassConstant& constant, StringView class_name) {
  Object reflector = make_reflector(class_name);
  initialize(reflector, constant);
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionClassConstant_type = native_type_of<Payload<ClassConstant*>>();

Status ReflectionClassConstant_construct(const Object& self, const Value& class_, const String& constant) {
  Class& cls = *TRY(class_argument(class_));
  ClassConstant* found = cls.constants.find(constant);
  if (!found) return reflection_error("Constant {}::{} does not exist", cls.display_name(), constant.c_str());
  initialize(self, *found);
  return {};
}

Result<String> ReflectionClassConstant_toString(const Object& self) {
  ClassConstant& constant = *TRY(constant_of(self));
  TRY(ReflectionClassConstant_getName(self));
  return describe_constant(constant);
}

Result<String> ReflectionClassConstant_getName(const Object& self) {
  const Value& name = self->slots()[0].deref();
  if (name.is_string()) return name.as_string();
  return throw_error(
      "Typed property ReflectionClassConstant::$name must not be accessed before initialization");
}

Result<Value> ReflectionClassConstant_getValue(const Object& self) {
  return constant_value(*TRY(constant_of(self)));
}

Result<bool> ReflectionClassConstant_isPublic(const Object& self) {
  return TRY(constant_of(self))->has(kPublic);
}

Result<bool> ReflectionClassConstant_isPrivate(const Object& self) {
  return TRY(constant_of(self))->has(kPrivate);
}

Result<bool> ReflectionClassConstant_isProtected(const Object& self) {
  return TRY(constant_of(self))->has(kProtected);
}

Result<bool> ReflectionClassConstant_isFinal(const Object& self) {
  return TRY(constant_of(self))->has(kFinal);
}

Result<bool> ReflectionClassConstant_isEnumCase(const Object& self) {
  return TRY(constant_of(self))->has(kEnumCase);
}

Result<bool> ReflectionClassConstant_isDeprecated(const Object& self) {
  return TRY(constant_of(self))->has(bytecode::kDeprecated);
}

Result<bool> ReflectionClassConstant_hasType(const Object& self) {
  return TRY(type_of(self)).is_declared();
}

Result<Value> ReflectionClassConstant_getType(const Object& self) {
  return reflect_type(TRY(type_of(self)));
}

Result<Int> ReflectionClassConstant_getModifiers(const Object& self) {
  return TRY(constant_of(self))->flags & (kVisibilityFlags | kFinal);
}

Result<Object> ReflectionClassConstant_getDeclaringClass(const Object& self) {
  return reflect_class(*TRY(constant_of(self))->owner);
}

Result<Value> ReflectionClassConstant_getDocComment(const Object& self) {
  const ClassConstant& constant = *TRY(constant_of(self));
  return doc_comment(*constant.unit, constant.info->doc_comment);
}

Result<Array> ReflectionClassConstant_getAttributes(const Object& self, const Value& name, Int flags) {
  const ClassConstant& constant = *TRY(constant_of(self));
  return reflect_attributes({constant.unit, constant.info->attributes, constant.owner, Target::Constant},
                            name, flags);
}

Status ReflectionEnumUnitCase_construct(const Object& self, const Value& class_, const String& constant) {
  TRY(ReflectionClassConstant_construct(self, class_, constant));
  TRY(case_of(self, false));
  return {};
}

Result<Object> ReflectionEnumUnitCase_getEnum(const Object& self) {
  return reflect_class(*TRY(case_of(self, false))->owner);
}

Result<Object> ReflectionEnumUnitCase_getValue(const Object& self) {
  return TRY(constant_value(*TRY(case_of(self, false)))).as_object();
}

Status ReflectionEnumBackedCase_construct(const Object& self, const Value& class_, const String& constant) {
  TRY(ReflectionClassConstant_construct(self, class_, constant));
  TRY(case_of(self, true));
  return {};
}

Result<Value> ReflectionEnumBackedCase_getBackingValue(const Object& self) {
  return TRY(constant_value(*TRY(case_of(self, true)))).as_object()->slots()[1];
}

}  // namespace ext
}  // namespace phorc
