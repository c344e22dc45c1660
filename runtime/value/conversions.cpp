#include "runtime/value/conversions.h"

#include <cmath>

#include "parser/language_level.h"
#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/value/float_warnings.h"

namespace phorc {
namespace {

Int string_to_int(StringView text) {
  Value number = parse_numeric(text).number;
  if (!number.is_float()) return number.is_int() ? number.as_int() : 0;
  double value = number.as_float();
  if (std::isinf(value)) return 0;
  return fits_int(value) ? Int(value) : value > 0 ? INT64_MAX : INT64_MIN;
}

Value object_to_number(const Object& object, Type type) {
  if (NativeData* native = object->native()) {
    Value cast = native->cast(type);
    if (!cast.is_undefined()) return cast;
  }
  warning("Object of class {} could not be converted to {}", object->class_name(),
          type == Type::Int ? "int" : "float");
  return 1;
}

bool object_to_bool(const Object& object) {
  NativeData* native = object->native();
  return !native || !native->cast(Type::Bool).is_false();
}

Result<String> object_to_string(const Object& object) {
  if (Function* method = object->cls->magic.to_string) return TRY(call_method(object, *method)).as_string();
  if (const NativeOverloads* overloads = overloads_of(object)) {
    if (std::optional<String> text = overloads->as_text()) return *text;
  }
  return throw_error("Object of class {} could not be converted to string", object->class_name());
}

}  // namespace

constinit const Value kNull;

bool to_bool_slowly(const Value& value) {
  switch (value.type()) {
    case Type::Undefined:
    case Type::Null: return false;
    case Type::Float: return value.as_float() != 0;
    case Type::String:
      return value.as_string().size() > 1 || (!value.as_string().empty() && value.as_string()[0] != '0');
    case Type::Array: return !value.as_array().empty();
    case Type::Object: return object_to_bool(value.as_object());
    case Type::Reference: return to_bool(value.deref());
    default: return value.bits() != 0;
  }
}

Int to_int(const Value& value) {
  switch (value.type()) {
    case Type::Int: return value.as_int();
    case Type::Float: return cast_to_int(value.as_float());
    case Type::String: return string_to_int(value.as_string());
    case Type::Object: return to_int(object_to_number(value.as_object(), Type::Int));
    case Type::Resource: return as_resource(value).id();
    case Type::Reference: return to_int(value.deref());
    default: return to_bool(value);
  }
}

double to_float(const Value& value) {
  switch (value.type()) {
    case Type::Float: return value.as_float();
    case Type::String: {
      Value number = parse_numeric(value.as_string()).number;
      bool is_negative_zero = number.is_int() && number.as_int() == 0 &&
                              value.as_string()[value.as_string().view().find_first_of("-0")] == '-';
      return is_negative_zero ? -0.0 : to_float(number);
    }
    case Type::Object: return to_float(object_to_number(value.as_object(), Type::Float));
    case Type::Reference: return to_float(value.deref());
    default: return double(to_int(value));
  }
}

Result<String> to_string(const Value& value) {
  switch (value.type()) {
    case Type::String: return value.as_string();
    case Type::Bool: return value.as_bool() ? String::of_byte('1') : String();
    case Type::Int: return String::of_int(value.as_int());
    case Type::Float: {
      String text = float_to_string(value.as_float());
      warn_if_nan(value, "string");
      return text;
    }
    case Type::Array:
      warning("Array to string conversion");
      TRY(check_exception());
      return "Array";
    case Type::Object: return object_to_string(value.as_object());
    case Type::Resource: return format("Resource id #{}", as_resource(value).id());
    case Type::Reference: return to_string(value.deref());
    default: return String();
  }
}

Array to_array(const Value& wrapped) {
  const Value& value = wrapped.deref();
  if (value.is_array()) return value.as_array();
  if (value.is_nullish()) return {};
  if (!value.is_object() || value.as_object()->cls->is_closure) {
    Value held = value;
    warn_if_nan(held, "array");
    return Array::of({held});
  }
  return from_property_table(list_properties(value.as_object(), ListPurpose::Cast));
}

Object to_object(const Value& wrapped) {
  const Value& value = wrapped.deref();
  if (value.is_object()) return value.as_object();
  Object object = make_std_object();
  if (value.is_array()) {
    object->dynamic = to_property_table(value.as_array());
  } else if (!value.is_nullish()) {
    object->dynamic.set("scalar", value);
    warn_if_nan(value, "object");
  }
  return object;
}

Int wrap_to_int(double number) {
  if (!std::isfinite(number)) return 0;
  auto magnitude = uint64_t(std::fmod(std::fabs(number), 0x1p64));
  return Int(number < 0 ? 0 - magnitude : magnitude);
}

void warn_if_nan(const Value& value, StringView type) {
  if (value.is_float() && std::isnan(value.as_float()) && since_85())
    warning("unexpected NAN value was coerced to {}", type);
}

Int cast_to_int(double number) {
  if (fits_int(number)) return Int(number);
  if (since_85())
    warning("The float {} is not representable as an int, cast occurred", format_float(number, -1));
  return wrap_to_int(number);
}

Int float_to_int_checked(double number) {
  Int result = cast_to_int(number);
  if (double(result) != number && (fits_int(number) || std::isnan(number) || !since_85())) {
    deprecated("Implicit conversion from float {} to int loses precision", format_float(number, -1));
  }
  return result;
}

StringView basic_type_name(const Value& value) {
  switch (value.deref().type()) {
    case Type::Bool: return "bool";
    case Type::Int: return "int";
    case Type::Float: return "float";
    case Type::String: return "string";
    case Type::Array: return "array";
    case Type::Object: return "object";
    case Type::Resource: return "resource";
    default: return "null";
  }
}

StringView type_name(const Value& value) {
  if (value.deref().is_bool() && since_83()) return value.deref().as_bool() ? "true" : "false";
  return value.deref().is_object() ? value.deref().as_object()->class_name() : basic_type_name(value);
}

Array to_property_table(const Array& array) {
  bool has_int_keys = false;
  for (auto [key, value] : array.stored()) has_int_keys |= key.is_int();
  if (!has_int_keys) return array;
  Array table = Array::map(array.size());
  for (auto [key, value] : array.stored())
    table.set(ArrayKey::verbatim(key.to_string()), value.copy_as_element());
  return table;
}

Array from_property_table(const Array& table) {
  bool has_numeric_keys = false;
  for (auto [key, value] : table.stored())
    has_numeric_keys |= key.is_string() && ArrayKey(key.as_string()).is_int();
  if (!has_numeric_keys) return table;
  Array array = Array::map(table.size());
  for (auto [key, value] : table.stored()) {
    array.set(key.is_int() ? key : ArrayKey(key.as_string()), value.copy_as_element());
  }
  return array;
}

}  // namespace phorc
