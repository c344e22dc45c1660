#pragma once

#include "runtime/interpreter/step.h"
#include "runtime/interpreter/vm.h"

// Small functions that compiled code calls.
namespace phorc::orc::support {

void release_at(Frame* frame, const Step* step, Counted* counted);
// Drops a result because a destructor has thrown.
Returned abandon(uint64_t bits, uint64_t tag);

// Those that take a frame and a step publish them first.
void discard(Frame* frame, const Step* step, uint64_t bits, uint64_t tag);
ObjectData* allocate(Frame* frame, const Step* step, Class* cls);
Int reserve_handle(Frame* frame, const Step* step);
void advance(Frame* frame, const Step* step, Generator* generator);
// Negative if the interpreter must tell.
Int truth_of(ObjectData* object);
Int implements(const Class* cls, const Class* other);

// Consumes `array`, which is shared.
ArrayData* unshare(Frame* frame, const Step* step, ArrayData* array);
void grow(Frame* frame, const Step* step, ArrayData* array);
// Borrowed; undefined if missing.
Returned find_by_int(const ArrayData* array, Int key);
Returned find_by_string(ArrayData* array, StringData* key);
// Of a hash; null if missing, and for a string that stands for an int.
Value* place_by_int(const ArrayData* array, Int key);
Value* place_by_string(const ArrayData* array, StringData* key);
// Likewise, but a missing element is added as null.
Value* add_by_int(Frame* frame, const Step* step, ArrayData* array, Int key);
Value* add_by_string(Frame* frame, const Step* step, ArrayData* array, StringData* key);
Int seek(ArrayData* array, Int position);

// From a method call's caches; null if they do not know the class.
void* find_method(const Step* step, const Class* cls);

// For phorc.jit_stress and phorc.jit_verify.
Int survives_stress(Int period);
void verify(Int holds, const Function* function, Int position);

// A processor without SSE4.1 has no instruction for these.
double floor(double number);
double ceil(double number);

// Consumes `text`.
StringData* append(Frame* frame, const Step* step, StringData* text, const StringData* suffix);
Int have_same_bytes(const StringData* left, const StringData* right);

}  // namespace phorc::orc::support
