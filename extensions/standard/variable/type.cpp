#include "extensions/standard/variable/type.stub.h"

#include <cstdlib>

#include "extensions/standard/string/bytes.h"
#include "runtime/object/overloads.h"
#include "runtime/value/type_names.h"

namespace phorc::ext {
namespace {

Result<Value> convert_to(StringView type, const Value& value) {
  if (type == "int" || type == "integer") return to_int(value);
  if (type == "float" || type == "double") return to_float(value);
  if (type == "bool" || type == "boolean") return to_bool(value);
  // An object that has no string throws, and still leaves an empty one.
  if (type == "string") return to_string(value).take();
  if (type == "array") return to_array(value);
  if (type == "object") return to_object(value);
  if (type == "null") return Value();
  if (type == "resource") return value_error("Cannot convert to resource type");
  return argument_error(2, "must be a valid type");
}

Int parse_in_base(const String& text, Int base) {
  if (base < 0 || base == 1 || base > 36) return 0;
  const char* start = std::find_if_not(text.begin(), text.end(), ascii::is_space);
  const char* digits = start + (*start == '-' || *start == '+');
  char marker = digits[0] == '0' ? to_lower(digits[1]) : '\0';
  if (marker == 'b' && (base == 0 || base == 2)) {
    return std::strtoll(String::concat({start, digits}, digits + 2).c_str(), nullptr, 2);
  }
  return std::strtoll(start, nullptr, int(base));
}

}  // namespace

Result<String> gettype(const Value& value) {
  switch (value.type()) {
    case Type::Bool: return String::intern("boolean");
    case Type::Int: return String::intern("integer");
    case Type::Float: return String::intern("double");
    case Type::String: return String::intern("string");
    case Type::Array: return String::intern("array");
    case Type::Object: return String::intern("object");
    case Type::Resource:
      return String::intern(as_resource(value).is_open() ? "resource" : "resource (closed)");
    default: return String::intern("NULL");
  }
}

Result<String> get_debug_type(const Value& value) {
  if (!value.is_resource()) return class_or_type_name(value);
  const Resource& resource = as_resource(value);
  return format("resource ({})", resource.is_open() ? resource.type_name() : "closed");
}

Result<bool> settype(Reference& var, const String& type) {
  Result<Value> converted = convert_to(to_lower(type), Value(var.value));
  if (converted.failed()) return Failure{};
  TRY(assign(var, converted.take()));
  return true;
}

Result<Int> intval(const Value& value, Int base) {
  return base == 10 || !value.is_string() ? to_int(value) : parse_in_base(value.as_string(), base);
}

Result<double> floatval(const Value& value) {
  return to_float(value);
}
Result<bool> boolval(const Value& value) {
  return to_bool(value);
}
Result<String> strval(const Value& value) {
  return to_string(value);
}

Result<bool> is_null(const Value& value) {
  return value.is_null();
}
Result<bool> is_resource(const Value& value) {
  return value.is_resource() && as_resource(value).is_open();
}
Result<bool> is_bool(const Value& value) {
  return value.is_bool();
}
Result<bool> is_int(const Value& value) {
  return value.is_int();
}
Result<bool> is_float(const Value& value) {
  return value.is_float();
}
Result<bool> is_string(const Value& value) {
  return value.is_string();
}
Result<bool> is_array(const Value& value) {
  return value.is_array();
}
Result<bool> is_object(const Value& value) {
  return value.is_object();
}
Result<bool> is_scalar(const Value& value) {
  return value.is_bool() || value.is_number() || value.is_string();
}

Result<bool> is_numeric(const Value& value) {
  return value.is_number() || (value.is_string() && parse_numeric(value.as_string()).is_numeric());
}

Result<bool> is_callable(const Value& value, bool syntax_only, Reference& name) {
  bool result = syntax_only ? looks_callable(value) : bool(resolve_callable(value));
  if (passed_argument_count() > 2) TRY(assign(name, callable_name(value)));
  return result;
}

Result<bool> is_iterable(const Value& value) {
  return value.is_array() || (value.is_object() && value.as_object()->cls->is_traversable);
}

Result<bool> is_countable(const Value& value) {
  if (const NativeOverloads* overloads = overloads_in(value); overloads && overloads->is_countable())
    return true;
  return value.is_array() || (value.is_object() && value.as_object()->cls->magic.count != nullptr);
}

}  // namespace phorc::ext
