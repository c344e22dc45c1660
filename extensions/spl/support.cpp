#include "extensions/spl/support.h"

#include "runtime/interpreter/frame.h"

namespace phorc::spl {
namespace {

Status deprecate_null(uint32_t number, StringView name, StringView type) {
  builtin_diagnostic(kDeprecated, "Passing null to parameter #{} (${}) of type {} is deprecated", number,
                     name, type);
  return check_exception();
}

bool caller_is_strict() {
  const Frame* caller = vm.frame->caller();
  return caller && caller == innermost_user_frame() && caller->function().has(bytecode::kStrictTypes);
}

}  // namespace

Result<Int> int_argument(const Value& value, uint32_t number, StringView name, StringView type) {
  if (value.is_int()) return value.as_int();
  if (!caller_is_strict()) {
    if (value.is_null()) TRY(deprecate_null(number, name, type));
    if (value.is_null() || value.is_bool()) return to_int(value);
    Numeric parsed = value.is_string() ? parse_numeric(value.as_string()) : Numeric{value};
    if (parsed.is_numeric() && parsed.number.is_int()) return parsed.number.as_int();
    if (parsed.is_numeric() && parsed.number.is_float() && fits_int(parsed.number.as_float()))
      return float_to_int_checked(parsed.number.as_float());
  }
  return argument_type_error(number, "must be of type {}, {} given", type, type_name(value));
}

Result<String> string_argument(const Value& value, uint32_t number, StringView name) {
  if (value.is_string()) return value.as_string();
  if (!caller_is_strict()) {
    if (value.is_null()) TRY(deprecate_null(number, name, "string"));
    if (value.type() <= Type::String || (value.is_object() && value.as_object()->cls->magic.to_string))
      return to_string(value);
  }
  return argument_type_error(number, "must be of type string, {} given", type_name(value));
}

Result<Object> object_argument(const Value& value, uint32_t number) {
  if (value.is_object()) return value.as_object();
  return argument_type_error(number, "must be of type object, {} given", type_name(value));
}

}  // namespace phorc::spl
