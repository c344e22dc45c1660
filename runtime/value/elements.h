#pragma once

#include "runtime/value/arithmetic.h"
#include "runtime/value/array.h"
#include "runtime/value/result.h"

// `container[key]` on arrays, strings, ArrayAccess objects and the rest. No key or value is a reference,
// and an undefined key stands for `[]`. A container that is written is a place, and may be a reference.
namespace phorc {

// An array key from any value, as an int or a string. `context` ends the TypeError's message.
Result<Value> to_key(const Value& key, StringView context = "");
inline ArrayKey as_key(const Value& key) {
  return key.is_int() ? ArrayKey(key.as_int()) : ArrayKey(key.as_string());
}

// Mode: kQuiet or kDestructure.
Result<Value> read_element(const Value& container, const Value& key, uint8_t mode = 0);
Result<bool> is_element_set(const Value& container, const Value& key, bool not_empty);
// An Indirect to the element for a nested write, or a plain value if it has no place. Mode: fetch_mode.
Result<Value> fetch_element(Value& container, const Value& key, uint8_t mode);
// Gives the value as stored.
Result<Value> assign_element(Value& container, const Value& key, Value value);
Result<Value> modify_element(Value& container, const Value& key, Operator op, const Value& operand);
Status unset_element(Value& container, const Value& key);

// For array literals: `key => value`, and `...source`.
Status add_element(Array& array, const Value& key, Value value);
Status spread_elements(Array& array, const Value& source);

// count() of an array or a Countable. `function` names the caller in the TypeError.
Result<Int> count_value(const Value& value, StringView function);

// String offsets, for the functions above.
Result<Value> read_offset(String text, const Value& key, bool quiet);
bool is_offset_set(const String& text, const Value& key, bool not_empty);
Result<Value> assign_offset(Value& container, const Value& key, const Value& value);
// Any write to a string offset but plain assignment.
Failure refuse_offset(const Value& key, StringView message);

}  // namespace phorc
