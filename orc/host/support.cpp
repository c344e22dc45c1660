#include "orc/host/support.h"

#include <cmath>

#include "runtime/call/generator.h"
#include "runtime/interpreter/polymorphic_cache.h"
#include "runtime/interpreter/site.h"
#include "runtime/object/handles.h"
#include "runtime/object/overloads.h"
#include "runtime/value/conversions.h"

namespace phorc::orc::support {
namespace {

Returned returned(Borrowed value) {
  return {value->bits(), value->type()};
}

// Handles are views of a pointer.
Array& as_array(ArrayData*& array) {
  return reinterpret_cast<Array&>(array);
}
const String& as_string(StringData* const& text) {
  return reinterpret_cast<const String&>(text);
}

}  // namespace

void release_at(Frame* frame, const Step* step, Counted* counted) {
  Site{frame, step}.publish();
  // A frame stays walkable while its closure goes.
  if (step == &kLeavingStep && counted->is_unique() && frame->callee.counted() == counted) {
    frame->callee.initialize({Type::Function, &frame->function()});
  }
  release_inline(counted);
}

Returned abandon(uint64_t bits, uint64_t tag) {
  Value::from_bits(Type(tag), bits);
  return {};
}

void discard(Frame* frame, const Step* step, uint64_t bits, uint64_t tag) {
  Site{frame, step}.publish();
  abandon(bits, tag);
}

ObjectData* allocate(Frame* frame, const Step* step, Class* cls) {
  Site{frame, step}.publish();
  return allocate_object(*cls).leak();
}

Int reserve_handle(Frame* frame, const Step* step) {
  Site{frame, step}.publish();
  return object_handles.add(nullptr);
}

void advance(Frame* frame, const Step* step, Generator* generator) {
  Site{frame, step}.publish();
  generator->advance();
}

Int truth_of(ObjectData* object) {
  Borrowed value(Type::Object, std::bit_cast<uint64_t>(object));
  return may_refuse_bool(*value) ? -1 : to_bool(*value);
}

Int implements(const Class* cls, const Class* other) {
  return std::ranges::find(cls->interfaces, other) != cls->interfaces.end();
}

ArrayData* unshare(Frame* frame, const Step* step, ArrayData* array) {
  Site{frame, step}.publish();
  return &as_array(array).unshare();
}

void grow(Frame* frame, const Step* step, ArrayData* array) {
  Site{frame, step}.publish();
  grow_array(*array);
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

Value* add_by_int(Frame* frame, const Step* step, ArrayData* array, Int key) {
  Site{frame, step}.publish();
  return &as_array(array).place(key);
}

Value* add_by_string(Frame* frame, const Step* step, ArrayData* array, StringData* key) {
  Site{frame, step}.publish();
  return &as_array(array).place(as_string(key));
}

Int seek(ArrayData* array, Int position) {
  return as_array(array).seek(position);
}

void* find_method(const Step* step, const Class* cls) {
  const Cache* cache = polymorphic_cache::find(step, cls);
  return cache ? cache->symbol.target : nullptr;
}

Int survives_stress(Int period) {
  static Int count = 0;
  return ++count % period != 0;
}

void verify(Int holds, const Function* function, Int position) {
  if (holds) return;
  fmt::print(stderr, "phorc: a value is not what the JIT inferred, in {} on line {}\n", function->unit.file,
             function->code()[position].line);
  std::abort();
}

double floor(double number) {
  return std::floor(number);
}

double ceil(double number) {
  return std::ceil(number);
}

StringData* append(Frame* frame, const Step* step, StringData* text, const StringData* suffix) {
  Site{frame, step}.publish();
  String grown = String::adopt(text);
  grown.append(suffix->view());
  return grown.leak();
}

Int have_same_bytes(const StringData* left, const StringData* right) {
  return same_bytes(left, right);
}

}  // namespace phorc::orc::support
