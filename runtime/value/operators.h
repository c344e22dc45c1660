#pragma once

#include "runtime/value/arithmetic.h"
#include "runtime/value/result.h"

// PHP's operators on any values, none of which is a reference.
namespace phorc {

// `left op right`, or `left` after an increment or decrement.
Result<Value> apply(Operator op, const Value& left, const Value& right);
// `target op= right`, without copying a string or an array that only `target` holds. False, with nothing
// done, unless that takes no conversion and cannot fail.
bool apply_in_place(Operator op, Value& target, const Value& right);
Result<Value> bit_not(const Value& value);
// Joins strings and ints.
String join(Arguments parts);

}  // namespace phorc
