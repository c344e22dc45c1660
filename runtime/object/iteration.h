#pragma once

#include "runtime/object/object.h"

namespace phorc {

// A cell holding an ObjectIterator, not yet rewound, over a Traversable.
Result<Value> make_iterator(const Object& traversable, bool by_reference = false);
// Likewise over the properties that a scope sees, and over the array in a reference.
Value make_property_iterator(const Object& object, const Class* scope, bool by_reference);
Value make_reference_iterator(Value reference);

// Calls `Status visit(Value key, Value value)` for each element of an array or Traversable.
Status for_each(const Value& iterable, auto&& visit) {
  if (iterable.is_array()) {
    for (auto [key, value] : Array(iterable.as_array())) TRY(visit(key.to_value(), Value(value)));
    return {};
  }
  Value cell = TRY(make_iterator(iterable.as_object()));
  auto& iterator = as_cell<ObjectIterator>(cell);
  TRY(iterator.rewind());
  while (TRY(iterator.valid())) {
    Value value = unwrap(TRY(iterator.current()));
    Value key = TRY(iterator.key());
    TRY(visit(std::move(key), std::move(value)));
    TRY(iterator.next());
  }
  return {};
}

}  // namespace phorc
