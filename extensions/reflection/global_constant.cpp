#include "extensions/reflection/global_constant.stub.h"
#include "extensions/reflection/reflector.h"
#include "runtime/request/constant_origin.h"
#include "runtime/value/type_names.h"

namespace phorc::ext {
namespace {

using namespace reflection;

// The value of Attribute::TARGET_CONSTANT.
constexpr auto kGlobalConstant = Target(64);

Result<const Constant*> constant_of(const Object& reflector) {
  return subject_of<const Constant*>(reflector);
}

// Empty for a script's constant.
Result<StringView> extension_name_of(const Object& reflector) {
  const LoadedUnit* unit = origin_of(*TRY(constant_of(reflector))).unit;
  return unit ? extension_of(*unit) : StringView();
}

}  // namespace

const NativeType ReflectionConstant_type = native_type_of<Payload<const Constant*>>();

Status ReflectionConstant_construct(const Object& self, const String& name) {
  const Constant* constant = find_constant(name.view().substr(name.view().starts_with('\\') ? 1 : 0));
  if (!constant) return reflection_error("Constant \"{}\" does not exist", name.c_str());
  set_names(self, name);
  set_subject(self, constant);
  return {};
}

Result<String> ReflectionConstant_getName(const Object& self) {
  return TRY(constant_of(self))->name;
}

Result<String> ReflectionConstant_getNamespaceName(const Object& self) {
  return namespace_part(TRY(constant_of(self))->name);
}

Result<String> ReflectionConstant_getShortName(const Object& self) {
  return short_name(TRY(constant_of(self))->name);
}

Result<Value> ReflectionConstant_getValue(const Object& self) {
  return TRY(constant_of(self))->value;
}

Result<bool> ReflectionConstant_isDeprecated(const Object& self) {
  return TRY(constant_of(self))->is_deprecated;
}

Result<Value> ReflectionConstant_getFileName(const Object& self) {
  const LoadedUnit* unit = origin_of(*TRY(constant_of(self))).unit;
  return unit && !unit->is_builtin() ? Value(unit->file) : Value(false);
}

Result<Value> ReflectionConstant_getExtension(const Object& self) {
  return reflect_extension(TRY(extension_name_of(self)));
}

Result<Value> ReflectionConstant_getExtensionName(const Object& self) {
  StringView name = TRY(extension_name_of(self));
  return name.empty() ? Value(false) : Value(name);
}

Result<String> ReflectionConstant_toString(const Object& self) {
  const Constant& constant = *TRY(constant_of(self));
  const Value& value = constant.value;
  StringView marks = constant.is_deprecated ? "<deprecated> " : "";
  if (!TRY(extension_name_of(self)).empty())
    marks = constant.is_deprecated ? "<persistent, deprecated> " : "<persistent> ";
  String text = value.is_array() ? "Array" : "Object";
  if (!value.is_array() && !value.is_object()) text = TRY(to_string(value));
  return format("Constant [ {}{} {} ] {{ {} }}\n", marks, class_or_type_name(value), constant.name, text);
}

Result<Array> ReflectionConstant_getAttributes(const Object& self, const Value& name, Int flags) {
  auto [unit, info] = origin_of(*TRY(constant_of(self)));
  if (!info) return Array();
  return reflect_attributes({unit, info->attributes, nullptr, kGlobalConstant}, name, flags);
}

}  // namespace phorc::ext
