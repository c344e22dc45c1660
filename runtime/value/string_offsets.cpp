#include "runtime/error/exception.h"
#include "runtime/value/conversions.h"
#include "runtime/value/elements.h"

namespace phorc {
namespace {

// An int, or null for a string that is no offset if `quiet`.
Result<Value> to_offset(const Value& key, bool quiet) {
  if (key.is_int()) return key;
  if (key.is_undefined()) return throw_error("[] operator not supported for strings");
  if (key.is_string()) {
    Numeric parsed = parse_numeric(key.as_string());
    if (parsed.number.is_int()) {
      if (parsed.has_trailing_data) warning("Illegal string offset \"{}\"", key.as_string());
      return parsed.number;
    }
    if (quiet) return Value();
  } else if (!key.is_counted()) {
    Int offset = key.is_float() ? float_to_int(key.as_float()) : to_int(key);
    if (!quiet) warning("String offset cast occurred");
    return offset;
  }
  return type_error("Cannot access offset of type {} on string", type_name(key));
}

// Negative offsets count from the end.
size_t position_in(const String& text, Int offset) {
  return offset < 0 ? text.size() + size_t(offset) : size_t(offset);
}

}  // namespace

Result<Value> read_offset(String text, const Value& key, bool quiet) {
  Value offset = TRY(to_offset(key, quiet));
  if (offset.is_null()) return offset;
  if (size_t position = position_in(text, offset.as_int()); position < text.size())
    return String::of_byte(text[position]);
  if (quiet) return Value();
  warning("Uninitialized string offset {}", offset.as_int());
  return String();
}

bool is_offset_set(const String& subject, const Value& key, bool not_empty) {
  String text = subject;
  if (key.is_counted()) {
    Numeric parsed = key.is_string() ? parse_numeric(key.as_string()) : Numeric();
    if (!parsed.is_numeric() || !parsed.number.is_int()) return false;
  }
  size_t position = position_in(text, key.is_float() ? float_to_int_checked(key.as_float()) : to_int(key));
  return position < text.size() && (!not_empty || text[position] != '0');
}

Result<Value> assign_offset(Value& container, const Value& key, const Value& value) {
  Int offset = TRY(to_offset(key, false)).as_int();
  if (container.deref().is_string() && offset < -Int(container.deref().as_string().size())) {
    warning("Illegal string offset {}", offset);
    return Value();
  }
  String replacement = TRY(to_string(value));
  if (replacement.empty()) return throw_error("Cannot assign an empty string to a string offset");
  if (replacement.size() > 1) warning("Only the first byte will be assigned to the string offset");
  TRY(check_exception());
  // A handler may have changed the variable.
  if (!container.deref().is_string() || offset < -Int(container.deref().as_string().size())) return Value();

  String& text = container.deref().as_string();
  size_t position = position_in(text, offset);
  if (size_t length = text.size(); position >= length) {
    text.resize(position + 1);
    std::memset(text.mutable_data() + length, ' ', position - length);
  }
  text.mutable_data()[position] = replacement[0];
  return String::of_byte(replacement[0]);
}

Failure refuse_offset(const Value& key, StringView message) {
  TRY(to_offset(key, false));
  TRY(check_exception());
  return throw_error("{}", message);
}

}  // namespace phorc
