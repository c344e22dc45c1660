#include "orc/emit/support.h"

#include "runtime/interpreter/site.h"

namespace phorc::orc::support {
namespace {

Returned returned(Borrowed value) {
  return {value->bits(), value->type()};
}

// Handles are views of a pointer.
const Array& as_array(ArrayData* const& array) {
  return reinterpret_cast<const Array&>(array);
}
const String& as_string(StringData* const& text) {
  return reinterpret_cast<const String&>(text);
}

}  // namespace

void release_at(Frame* frame, const Step* step, Counted* counted) {
  Site{frame, step}.publish();
  release_inline(counted);
}

void release_closure(Frame* frame) {
  Site{frame, &kLeavingStep}.publish();
  frame->callee = Value(Type::Function, &frame->function());
}

Returned abandon(uint64_t bits, uint64_t tag) {
  Value::from_bits(Type(tag), bits);
  return {};
}

Returned find_by_int(const ArrayData* array, Int key) {
  return returned(find_element(*array, key));
}

Returned find_by_string(ArrayData* array, StringData* key) {
  return returned(as_array(array).find(as_string(key)));
}

Value* place_by_int(const ArrayData* array, Int key) {
  Bucket* bucket = find_bucket(*array, key);
  return bucket ? &bucket->value : nullptr;
}

Value* place_by_string(const ArrayData* array, StringData* key) {
  Bucket* bucket = find_bucket(*array, key);
  return bucket ? &bucket->value : nullptr;
}

Int seek(ArrayData* array, Int position) {
  return as_array(array).seek(position);
}

StringData* append(Frame* frame, const Step* step, StringData* text, const StringData* suffix) {
  Site{frame, step}.publish();
  String grown = String::adopt(text);
  grown.append(suffix->view());
  return grown.leak();
}

Int have_same_bytes(const StringData* left, const StringData* right) {
  return left->view() == right->view();
}

}  // namespace phorc::orc::support
