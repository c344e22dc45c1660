// Converting and checking strings, and the values that hold them.
#include "extensions/mbstring/conversion.stub.h"

#include "extensions/mbstring/text.h"

namespace phorc::ext {
namespace {

using namespace mb;

const Encoding* choose_source(StringView text, const EncodingList& candidates) {
  return candidates.size() == 1 ? candidates[0] : detect_encoding(text, candidates, strict_detection.flag());
}

// False after a warning.
Value convert_string(const String& text, const EncodingList& candidates, const Encoding& to) {
  if (const Encoding* from = choose_source(text, candidates)) return convert_for_script(text, *from, to);
  builtin_warning("Unable to detect character encoding");
  return false;
}

Array convert_array(const Array& array, const EncodingList& candidates, const Encoding& to) {
  check_native_stack();
  Array converted;
  RecursionGuard guard(array.data());
  if (guard.is_recursive()) {
    builtin_warning("Cannot convert recursively referenced values");
    return converted;
  }
  for (auto [key, element] : array) {
    Value value = element;
    Value name = key.is_string() ? convert_string(key.as_string(), candidates, to) : key.to_value();
    if (name.is_false()) continue;
    if (value.is_object() || value.is_resource()) {
      builtin_warning("Object is not supported");
      continue;
    }
    if (value.is_string()) {
      value = convert_string(value.as_string(), candidates, to);
      if (value.is_false()) continue;
    }
    if (value.is_array()) value = convert_array(value.as_array(), candidates, to);
    ArrayKey new_key = name.is_string() ? ArrayKey(name.as_string()) : key;
    if (!converted.contains(new_key)) converted.set(new_key, value);
  }
  return converted;
}

bool is_valid_value(const Value& value, const Encoding& encoding) {
  if (value.is_string()) return is_valid(value.as_string(), encoding);
  if (!value.is_array()) return !value.is_object() && !value.is_resource();
  check_native_stack();
  Array array = value.as_array();
  RecursionGuard guard(array.data());
  if (guard.is_recursive()) {
    builtin_warning("Cannot not handle circular references");
    return false;
  }
  for (auto [key, element] : array) {
    if ((key.is_string() && !is_valid(key.as_string(), encoding)) || !is_valid_value(element, encoding))
      return false;
  }
  return true;
}

std::span<Value> slots_of(const Object& object) {
  return {object->slots(), object->cls->slot_count};
}

// Appends all the strings in a variable. False if it contains itself.
bool gather_strings(const Value& value, StringBuilder* text) {
  if (value.is_string() && text) *text << value.as_string();
  if (!value.is_array() && !value.is_object()) return true;
  check_native_stack();
  RecursionGuard guard(value.counted());
  if (guard.is_recursive()) return false;
  for (const Value& slot : value.is_object() ? slots_of(value.as_object()) : std::span<Value>()) {
    if (!gather_strings(slot.deref(), text)) return false;
  }
  for (auto [key, element] : value.is_array() ? value.as_array() : value.as_object()->dynamic) {
    if (!gather_strings(element, text)) return false;
  }
  return true;
}

// A string leaves the reference that held it, so that it is converted once.
void convert_in_place(Value& place, const Encoding& from, const Encoding& to) {
  Value& value = place.deref();
  if (value.is_string()) place = convert_for_script(value.as_string(), from, to);
  if (!place.deref().is_array() && !place.deref().is_object()) return;
  check_native_stack();
  for (Value& slot : value.is_object() ? slots_of(value.as_object()) : std::span<Value>()) {
    bool is_typed_reference = slot.is_reference() && slot.as_reference().sources;
    convert_in_place(is_typed_reference ? slot.deref() : slot, from, to);
  }
  Array& array = value.is_array() ? value.as_array() : value.as_object()->dynamic;
  for (Array::Position at = array.seek(0); at < array.end_position(); at = array.seek(at + 1)) {
    if (array.value_at(at)->is_counted()) convert_in_place(array.place_at(at), from, to);
  }
}

}  // namespace

Result<Value> mb_convert_encoding(const Value& string, const String& to_encoding,
                                  const Value& from_encoding) {
  const Encoding& to = *TRY(encoding_argument(to_encoding, 2));
  EncodingList candidates = {&internal_encoding()};
  if (!from_encoding.is_null()) candidates = TRY(candidates_argument(from_encoding, 3));
  if (string.is_array()) return convert_array(string.as_array(), candidates, to);
  return convert_string(string.as_string(), candidates, to);
}

Result<Value> mb_convert_variables(const String& to_encoding, const Value& from_encoding, Reference& var,
                                   Arguments vars) {
  const Encoding& to = *TRY(encoding_argument(to_encoding, 1));
  EncodingList candidates = TRY(encoding_list_argument(from_encoding, 2));
  Vector<Value*> places = {&var.value};
  for (const Value& other : vars) places.push_back(&other.as_reference().value);
  StringBuilder text;
  for (Value* place : places) {
    if (gather_strings(*place, candidates.size() > 1 ? &text : nullptr)) continue;
    builtin_warning("Cannot handle recursive references");
    return false;
  }
  const Encoding* from = choose_source(text.view(), candidates);
  if (!from) {
    builtin_warning("Unable to detect encoding");
    return false;
  }
  for (Value* place : places) convert_in_place(*place, *from, to);
  return from->name;
}

Result<Value> mb_detect_encoding(const String& string, const Value& encodings, bool strict) {
  EncodingList candidates = encodings.is_null() ? detect_order() : TRY(encoding_list_argument(encodings, 2));
  std::erase_if(candidates, [](const Encoding* encoding) { return !encoding->is_text(); });
  if (passed_argument_count() < 3) strict = strict_detection.flag();
  const Encoding* found = detect_encoding(string, candidates, strict);
  return found ? Value(found->name) : Value(false);
}

Result<bool> mb_check_encoding(const Value& value, const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 2));
  if (!value.is_null()) return is_valid_value(value, used);
  builtin_diagnostic(kDeprecated, "Calling mb_check_encoding() without argument is deprecated");
  return state->illegal_characters == 0;
}

Result<String> mb_scrub(const String& string, const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 2));
  return convert_for_script(string, used, used);
}

}  // namespace phorc::ext
