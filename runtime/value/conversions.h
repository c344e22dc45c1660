#pragma once

#include "runtime/value/array.h"
#include "runtime/value/result.h"

// PHP's conversions. All of them see through references.
namespace phorc {

bool to_bool_slowly(const Value& value);
inline bool to_bool(const Value& value) {
  return value.is_bool() || value.is_int() ? value.bits() != 0 : to_bool_slowly(value);
}
// As the casts: an object warns, and nothing fails.
Int to_int(const Value& value);
double to_float(const Value& value);
Result<String> to_string(const Value& value);
Array to_array(const Value& value);
Object to_object(const Value& value);

inline bool fits_int(double number) {
  return number >= -0x1p63 && number < 0x1p63;
}
// Wraps around modulo 2^64; zero for infinities and NaN.
Int wrap_to_int(double number);
inline Int float_to_int(double number) {
  return fits_int(number) ? Int(number) : wrap_to_int(number);
}
// As float_to_int, with PHP's deprecation when precision is lost.
Int float_to_int_checked(double number);

// With `precision` significant digits, or the fewest that read back exactly if it is -1.
String format_float(double number, int precision);
// By the `precision` setting, as echo does.
String float_to_string(double number);
// By the `serialize_precision` setting, as var_dump does.
String float_to_exact_string(double number);

struct Numeric {
  Value number = Value::undefined();  // An int or a float; undefined if the text starts with no number.
  bool has_trailing_data = false;     // As in "12abc". Whitespace on either side is allowed.
  int overflow = 0;                   // The sign of an integer that was too large, and became a float.

  bool is_numeric() const { return !number.is_undefined() && !has_trailing_data; }
};
Numeric parse_numeric(StringView text);

// For error messages: "int", "bool", "null", or an object's class.
StringView type_name(const Value& value);
// Likewise, but "object" for any object.
StringView basic_type_name(const Value& value);

// Between an array's keys and a property table's, which are always strings.
Array to_property_table(const Array& array);
Array from_property_table(const Array& table);

}  // namespace phorc
