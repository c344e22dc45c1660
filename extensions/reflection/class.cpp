// ReflectionClass, ReflectionObject and ReflectionEnum.
#include "extensions/reflection/class.stub.h"
#include "extensions/reflection/description.h"
#include "extensions/reflection/reflected_class.h"
#include "runtime/object/properties.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

void initialize(const Object& reflector, Class& cls, Object object = {}) {
  set_names(reflector, cls.name);
  set_subject(reflector, ClassSubject{&cls, std::move(object)});
}

bool passes(std::optional<Int> filter, uint32_t flags) {
  return !filter || (*filter & flags & (kVisibilityFlags | kStatic | kFinal | kAbstract | kReadonly)) != 0;
}

bool is_concrete(const Class& cls) {
  return !cls.has(kInterface | kTrait | kAbstract);
}

Property* own_property(const Class& cls, StringView name) {
  Property* property = cls.properties.find(name);
  return property && belongs_to(cls, property->flags, property->owner) ? property : nullptr;
}

// Null if there is none.
Result<Property*> static_property(Class& cls, StringView name) {
  TRY(cls.prepare());
  return find_static_property(cls, name, &cls, true);
}

// "Ancestor::name".
Result<Object> reflect_qualified_property(const Class& cls, StringView text, size_t separator) {
  String class_name = to_lower(text.substr(0, separator));
  String name = text.substr(separator + 2);
  Class* base = TRY(load_class(class_name));
  if (!base) return lookup_error(format("Class \"{}\" does not exist", class_name));
  if (!cls.is_a(*base)) {
    return lookup_error(format("Fully qualified property name {}::${} does not specify a base class of {}",
                               base->display_name(), name, cls.display_name()));
  }
  if (Property* property = own_property(*base, name)) return reflect_property(*base, name, property);
  return reflection_error("Property {}::${} does not exist", base->display_name(), name);
}

// A ReflectionClass or a name. `kind` is for the error.
Result<Class*> related_class(const Value& value, StringView kind) {
  if (value.is_object()) return class_of(value.as_object());
  if (Class* cls = TRY(load_class(value.as_string()))) return cls;
  return reflection_error("{} \"{}\" does not exist", kind, value.as_string().c_str());
}

Array reflect_by_name(const std::vector<Class*>& classes) {
  Array reflectors;
  for (Class* cls : classes) reflectors.set(cls->name, reflect_class(*cls));
  return reflectors;
}

Array names_of(const std::vector<Class*>& classes) {
  Array names;
  for (const Class* cls : classes) names.append(cls->name);
  return names;
}

StringView trait_of_alias(const Class& cls, const TraitRule& rule) {
  const Unit& tables = cls.unit->tables;
  if (rule.trait != kNone) return tables.string(rule.trait);
  auto has_method = [&](const Class* trait) {
    return trait->methods.find(tables.string(rule.method)) != nullptr;
  };
  return (*std::ranges::find_if(cls.traits, has_method))->name;
}

Result<Object> new_instance(Class& cls, const Array& arguments) {
  if (cls.native_type && cls.native_type->refusal) return throw_error("{}", cls.native_type->refusal);
  Object object = TRY(instantiate(cls));
  Function* constructor = cls.magic.construct;
  if (!constructor) {
    if (arguments.empty()) return object;
    return reflection_error(
        "Class {} does not have a constructor, so you cannot pass any constructor arguments",
        cls.display_name());
  }
  if (!constructor->has(kPublic))
    return reflection_error("Access to non-public constructor of class {}", cls.display_name());
  object->flags |= ObjectData::kSkipsDestructor;
  TRY(call_with_array({constructor, object}, arguments));
  object->flags &= ~ObjectData::kSkipsDestructor;
  return object;
}

Object reflect_case(ClassConstant& constant) {
  return reflect_constant(
      constant, constant.owner->info->backing_type ? "ReflectionEnumBackedCase" : "ReflectionEnumUnitCase");
}

}  // namespace

Object reflect_class(Class& cls) {
  Object reflector = make_reflector(cls.is_enum() ? "ReflectionEnum" : "ReflectionClass");
  initialize(reflector, cls);
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionClass_type = native_type_of<Payload<ClassSubject>>();

Status ReflectionClass_construct(const Object& self, const Value& object_or_class) {
  Class* cls = object_or_class.is_object() ? object_or_class.as_object()->cls
                                           : TRY(load_class(object_or_class.as_string()));
  if (!cls) return lookup_error(format("Class \"{}\" does not exist", object_or_class.as_string().c_str()));
  initialize(self, *cls);
  return {};
}

Result<String> ReflectionClass_toString(const Object& self) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  return describe_class(*cls, object);
}

Result<String> ReflectionClass_getName(const Object& self) {
  return TRY(class_of(self))->name;
}

Result<bool> ReflectionClass_inNamespace(const Object& self) {
  return !namespace_part(TRY(class_of(self))->name).empty();
}

Result<String> ReflectionClass_getNamespaceName(const Object& self) {
  return namespace_part(TRY(class_of(self))->name);
}

Result<String> ReflectionClass_getShortName(const Object& self) {
  return short_name(TRY(class_of(self))->name);
}

Result<bool> ReflectionClass_isInternal(const Object& self) {
  return TRY(class_of(self))->is_builtin();
}

Result<bool> ReflectionClass_isUserDefined(const Object& self) {
  return !TRY(class_of(self))->is_builtin();
}

Result<bool> ReflectionClass_isAnonymous(const Object& self) {
  return TRY(class_of(self))->has(kAnonymous);
}

Result<bool> ReflectionClass_isInterface(const Object& self) {
  return TRY(class_of(self))->is_interface();
}

Result<bool> ReflectionClass_isTrait(const Object& self) {
  return TRY(class_of(self))->is_trait();
}

Result<bool> ReflectionClass_isEnum(const Object& self) {
  return TRY(class_of(self))->is_enum();
}

Result<bool> ReflectionClass_isAbstract(const Object& self) {
  return is_abstract(*TRY(class_of(self)));
}

Result<bool> ReflectionClass_isFinal(const Object& self) {
  return TRY(class_of(self))->has(kFinal);
}

Result<bool> ReflectionClass_isReadOnly(const Object& self) {
  return TRY(class_of(self))->has(kReadonly);
}

Result<Int> ReflectionClass_getModifiers(const Object& self) {
  constexpr Int kReadonlyClass = 65536;
  const Class& cls = *TRY(class_of(self));
  return (cls.flags & (kFinal | kAbstract)) | (cls.has(kReadonly) ? kReadonlyClass : 0);
}

Result<bool> ReflectionClass_isInstantiable(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return is_concrete(cls) && !cls.is_enum() && (!cls.magic.construct || cls.magic.construct->has(kPublic));
}

Result<bool> ReflectionClass_isCloneable(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  if (!is_concrete(cls) || cls.is_enum()) return false;
  return cls.magic.clone ? cls.magic.clone->has(kPublic) : !cls.native_type || cls.native_type->copy;
}

Result<bool> ReflectionClass_isIterable(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return is_concrete(cls) && cls.is_traversable;
}

Result<Value> ReflectionClass_getFileName(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return cls.is_builtin() ? Value(false) : Value(cls.unit->file);
}

Result<Value> ReflectionClass_getStartLine(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return cls.is_builtin() ? Value(false) : Value(cls.info->line);
}

Result<Value> ReflectionClass_getEndLine(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return cls.is_builtin() ? Value(false) : Value(cls.info->end_line);
}

Result<Value> ReflectionClass_getDocComment(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return doc_comment(*cls.unit, cls.info->doc_comment);
}

Result<Value> ReflectionClass_getExtension(const Object& self) {
  return reflect_extension(extension_of(*TRY(class_of(self))->unit));
}

Result<Value> ReflectionClass_getExtensionName(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  return cls.is_builtin() ? Value(extension_of(*cls.unit)) : Value(false);
}

Result<Array> ReflectionClass_getAttributes(const Object& self, const Value& name, Int flags) {
  Class* cls = TRY(class_of(self));
  return reflect_attributes({cls->unit, cls->info->attributes, cls, Target::Class}, name, flags);
}

Result<Value> ReflectionClass_getConstructor(const Object& self) {
  Class* cls = TRY(class_of(self));
  return cls->magic.construct ? Value(reflect_method(Routine::of(*cls->magic.construct, cls))) : Value();
}

Result<bool> ReflectionClass_hasMethod(const Object& self, const String& name) {
  const Class& cls = *TRY(class_of(self));
  return cls.methods.find(name) || (cls.is_closure && equals_ignoring_case(name, "__invoke"));
}

Result<Object> ReflectionClass_getMethod(const Object& self, const String& name) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  if (cls->is_closure && equals_ignoring_case(name, "__invoke"))
    return reflect_method(Routine::invoker(object));
  if (Function* method = cls->methods.find(name)) return reflect_method(Routine::of(*method, cls));
  return reflection_error("Method {}::{}() does not exist", cls->display_name(), name.c_str());
}

Result<Array> ReflectionClass_getMethods(const Object& self, std::optional<Int> filter) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  Array methods;
  for (auto [name, method] : cls->methods) {
    if (passes(filter, method->flags) && belongs_to(*cls, method->flags, method->scope))
      methods.append(reflect_method(Routine::of(*method, cls)));
  }
  if (cls->is_closure && passes(filter, kPublic)) methods.append(reflect_method(Routine::invoker(object)));
  return methods;
}

Result<bool> ReflectionClass_hasProperty(const Object& self, const String& name) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  if (cls->properties.find(name)) return own_property(*cls, name) != nullptr;
  return object && TRY(has_property({object, name, cls}, Presence::Exists));
}

Result<Object> ReflectionClass_getProperty(const Object& self, const String& name) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  if (Property* property = own_property(*cls, name)) return reflect_property(*cls, name, property);
  if (object && !cls->properties.find(name) && object->dynamic.contains(ArrayKey::verbatim(name)))
    return reflect_property(*cls, name, nullptr);
  if (size_t separator = name.view().find("::"); separator != StringView::npos)
    return reflect_qualified_property(*cls, name, separator);
  return reflection_error("Property {}::${} does not exist", cls->display_name(), name.c_str());
}

Result<Array> ReflectionClass_getProperties(const Object& self, std::optional<Int> filter) {
  auto [cls, object] = TRY(subject_of<ClassSubject>(self));
  Array properties;
  for (auto [name, property] : cls->properties) {
    if ((!filter || *filter & property_modifiers(property->flags)) &&
        belongs_to(*cls, property->flags, property->owner))
      properties.append(reflect_property(*cls, property->name, property));
  }
  if (!object || !passes(filter, kPublic)) return properties;
  for (auto [key, value] : object->dynamic) {
    if (key.is_string()) properties.append(reflect_property(*cls, key.as_string(), nullptr));
  }
  return properties;
}

Result<Value> ReflectionClass_getStaticProperties(const Object& self) {
  Class& cls = *TRY(class_of(self));
  TRY(cls.prepare());
  Array values;
  for (auto [name, property] : cls.properties) {
    if (!property->static_value.is_undefined() && belongs_to(cls, property->flags, property->owner))
      values.set(property->name, property->static_value.deref());
  }
  return values;
}

Result<Value> ReflectionClass_getStaticPropertyValue(const Object& self, const String& name,
                                                     const Value& default_) {
  Class& cls = *TRY(class_of(self));
  const Property* property = TRY(static_property(cls, name));
  if (property && !property->static_value.is_undefined()) return property->static_value.deref();
  if (!default_.is_undefined()) return default_;
  if (!property) return reflection_error("Property {}::${} does not exist", cls.display_name(), name.c_str());
  return throw_error("Typed static property {}::${} must not be accessed before initialization",
                     property->owner->display_name(), name);
}

Status ReflectionClass_setStaticPropertyValue(const Object& self, const String& name, const Value& value) {
  Class& cls = *TRY(class_of(self));
  Property* property = TRY(static_property(cls, name));
  if (!property)
    return reflection_error("Class {} does not have a property named {}", cls.display_name(), name.c_str());
  TRY(write_declared(*property, property->static_value, value));
  return {};
}

Result<Array> ReflectionClass_getDefaultProperties(const Object& self) {
  Class& cls = *TRY(class_of(self));
  TRY(cls.prepare());
  Array values;
  for (bool are_static : {true, false}) {
    for (auto [name, property] : cls.properties) {
      if (property->has(kStatic) != are_static || !belongs_to(cls, property->flags, property->owner))
        continue;
      if (std::optional<Value> value = TRY(default_value(*property))) values.set(property->name, *value);
    }
  }
  return values;
}

Result<bool> ReflectionClass_hasConstant(const Object& self, const String& name) {
  return TRY(class_of(self))->constants.find(name) != nullptr;
}

Result<Array> ReflectionClass_getConstants(const Object& self, std::optional<Int> filter) {
  const Class& cls = *TRY(class_of(self));
  Array values;
  for (auto [name, constant] : cls.constants) {
    Value value = TRY(constant_value(*constant));
    if (passes(filter, constant->flags)) values.set(constant->name, std::move(value));
  }
  return values;
}

Result<Value> ReflectionClass_getConstant(const Object& self, const String& name) {
  const Class& cls = *TRY(class_of(self));
  for (auto entry : cls.constants) TRY(constant_value(*entry.value));
  ClassConstant* constant = cls.constants.find(name);
  return constant ? constant->value : Value(false);
}

Result<Array> ReflectionClass_getReflectionConstants(const Object& self, std::optional<Int> filter) {
  const Class& cls = *TRY(class_of(self));
  Array constants;
  for (auto [name, constant] : cls.constants) {
    if (passes(filter, constant->flags)) constants.append(reflect_constant(*constant));
  }
  return constants;
}

Result<Value> ReflectionClass_getReflectionConstant(const Object& self, const String& name) {
  ClassConstant* constant = TRY(class_of(self))->constants.find(name);
  return constant ? Value(reflect_constant(*constant)) : Value(false);
}

Result<Array> ReflectionClass_getInterfaces(const Object& self) {
  return reflect_by_name(TRY(class_of(self))->interfaces);
}

Result<Array> ReflectionClass_getInterfaceNames(const Object& self) {
  return names_of(TRY(class_of(self))->interfaces);
}

Result<Array> ReflectionClass_getTraits(const Object& self) {
  return reflect_by_name(TRY(class_of(self))->traits);
}

Result<Array> ReflectionClass_getTraitNames(const Object& self) {
  return names_of(TRY(class_of(self))->traits);
}

Result<Array> ReflectionClass_getTraitAliases(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  Array aliases;
  for (const TraitRule& rule : cls.unit->tables[cls.info->trait_rules]) {
    if (rule.alias == kNone) continue;
    aliases.set(cls.unit->string(rule.alias),
                format("{}::{}", trait_of_alias(cls, rule), cls.unit->string(rule.method)));
  }
  return aliases;
}

Result<Value> ReflectionClass_getParentClass(const Object& self) {
  Class* parent = TRY(class_of(self))->parent;
  return parent ? Value(reflect_class(*parent)) : Value(false);
}

Result<bool> ReflectionClass_isInstance(const Object& self, const Object& object) {
  return object->cls->is_a(*TRY(class_of(self)));
}

Result<bool> ReflectionClass_isSubclassOf(const Object& self, const Value& class_) {
  const Class* other = TRY(related_class(class_, "Class"));
  const Class* cls = TRY(class_of(self));
  return cls != other && cls->is_a(*other);
}

Result<bool> ReflectionClass_implementsInterface(const Object& self, const Value& interface) {
  const Class& other = *TRY(related_class(interface, "Interface"));
  const Class& cls = *TRY(class_of(self));
  if (!other.is_interface()) return reflection_error("{} is not an interface", other.display_name());
  return cls.is_a(other);
}

Result<Object> ReflectionClass_newInstance(const Object& self, Arguments args) {
  return new_instance(*TRY(class_of(self)), with_named_arguments(args));
}

Result<Value> ReflectionClass_newInstanceArgs(const Object& self, const Array& args) {
  return new_instance(*TRY(class_of(self)), args);
}

Result<Object> ReflectionClass_newInstanceWithoutConstructor(const Object& self) {
  Class& cls = *TRY(class_of(self));
  if (cls.is_builtin() && cls.has(kFinal) && (cls.native_type || cls.is_throwable)) {
    return reflection_error(
        "Class {} is an internal class marked as final that cannot be instantiated without invoking its "
        "constructor",
        cls.name);
  }
  return instantiate(cls);
}

Status ReflectionObject_construct(const Object& self, const Object& object) {
  initialize(self, *object->cls, object);
  return {};
}

Status ReflectionEnum_construct(const Object& self, const Value& object_or_class) {
  TRY(ReflectionClass_construct(self, object_or_class));
  const Class& cls = *TRY(class_of(self));
  if (!cls.is_enum()) return lookup_error(format("Class \"{}\" is not an enum", cls.display_name()));
  return {};
}

Result<bool> ReflectionEnum_hasCase(const Object& self, const String& name) {
  const ClassConstant* constant = TRY(class_of(self))->constants.find(name);
  return constant && constant->has(kEnumCase);
}

Result<Object> ReflectionEnum_getCase(const Object& self, const String& name) {
  const Class& cls = *TRY(class_of(self));
  ClassConstant* constant = cls.constants.find(name);
  if (!constant) return reflection_error("Case {}::{} does not exist", cls.display_name(), name.c_str());
  if (!constant->has(kEnumCase)) return reflection_error("{}::{} is not a case", cls.display_name(), name);
  return reflect_case(*constant);
}

Result<Array> ReflectionEnum_getCases(const Object& self) {
  const Class& cls = *TRY(class_of(self));
  Array cases;
  for (auto [name, constant] : cls.constants) {
    if (constant->has(kEnumCase)) cases.append(reflect_case(*constant));
  }
  return cases;
}

Result<bool> ReflectionEnum_isBacked(const Object& self) {
  return TRY(class_of(self))->info->backing_type != 0;
}

Result<Value> ReflectionEnum_getBackingType(const Object& self) {
  Class* cls = TRY(class_of(self));
  return reflect_type({*cls->unit, {.bits = cls->info->backing_type}, cls});
}

}  // namespace ext
}  // namespace phorc
