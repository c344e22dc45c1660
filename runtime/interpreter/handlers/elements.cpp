#include "runtime/value/elements.h"

#include "runtime/call/generator.h"
#include "runtime/interpreter/handlers/handler.h"
#include "runtime/object/overloads.h"
#include "runtime/value/conversions.h"

namespace phorc::handlers {
namespace {

using namespace bytecode;

PHORC_FAST bool is_key(const Value& key) {
  return key.is_int() || key.is_string();
}

PHORC_FAST Borrowed find(const Array& array, const Value& key) {
  return key.is_int() ? find_element(*array.data(), key.as_int()) : array.find(key.as_string());
}

// The place of an existing element of an unshared array that does not pack numbers; else null.
PHORC_FAST Value* find_place(const ArrayData& array, const Value& key) {
  if (array.layout == Layout::Values) {
    bool exists =
        key.is_int() && uint64_t(key.as_int()) < array.used && !array.values()[key.as_int()].is_undefined();
    return exists ? &array.values()[key.as_int()] : nullptr;
  }
  if (array.layout != Layout::Hash) return nullptr;
  // A string that stands for an int is not found, and takes the general path.
  Bucket* bucket = key.is_int()      ? find_bucket(array, key.as_int())
                   : key.is_string() ? find_bucket(array, key.as_string().get())
                                     : nullptr;
  return bucket ? &bucket->value : nullptr;
}

// The array in a Place operand, unshared now if need be. Null for a temporary's own array, which must be
// consumed. Unsharing changes nothing that a script can see, so the general path may still follow.
template <Kind K>
PHORC_FAST ArrayData* writable_array(Site site) {
  if (K == Temp && !site.reg(kB).is_indirect()) return nullptr;
  Value& container = place_of<K>(site, kB);
  if (!container.is_array()) return nullptr;
  if (!container.counted()->is_unique()) [[unlikely]] {
    site.publish();
    container.as_array().unshare();
  }
  return container.as_array().data();
}

struct ReadElement {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& container = value_of<B>(site, kB);
    const Value& key = value_of<C>(site, kC);
    Borrowed element;
    if (container.is_array() && is_key(key)) [[likely]] {
      element = find(container.as_array(), key);
      if (!element && site.mode() & kQuiet) element = Borrowed(Type::Null, 0);
    } else if (container.is_string() && key.is_int() &&
               uint64_t(key.as_int()) < container.as_string().size() && !(site.mode() & kDestructure)) {
      element = Borrowed(Value(String::of_byte(container.as_string()[key.as_int()])));
    }
    if (!element) return Flow::Slow;
    Value result = element->deref();
    consume<C>(site, kC);
    return consume<B>(site, kB) ? put<A>(site, std::move(result)) : Flow::Throw;
  }
};

struct IsSetElement {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& container = value_of<B>(site, kB);
    const Value& key = value_of<C>(site, kC);
    bool outcome = false;
    if (container.is_array() && is_key(key)) [[likely]] {
      Borrowed element = find(container.as_array(), key);
      if (site.mode() & kNotEmpty && may_refuse_bool(*element)) return Flow::Slow;
      outcome = site.mode() & kNotEmpty ? to_bool(*element) : !element->deref().is_nullish();
    } else if (container.is_string() && key.is_int() && key.as_int() >= 0 && !(site.mode() & kNotEmpty)) {
      outcome = size_t(key.as_int()) < container.as_string().size();
    } else if (!container.is_nullish() || !is_key(key)) {
      return Flow::Slow;
    }
    consume<C>(site, kC);
    return consume<B>(site, kB) ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

struct FetchElement {
  template <Kind, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    ArrayData* array = writable_array<B>(site);
    Value* place = array ? find_place(*array, input<C>(site, kC)) : nullptr;
    if (!place) return Flow::Slow;
    consume<C>(site, kC);
    return put<Temp>(site, Value::indirect(place));
  }
};

struct AssignElement {
  template <Kind, Kind B, Kind C, Kind D>
  PHORC_FAST Flow run(Site site) {
    // `$a[] = $a` through a reference must hold the array before it is unshared.
    const Value& value = value_of<D>(site, kD);
    if (!is_takable<D>(site, kD) || (D == Local && &value == &place_of<B>(site, kB))) return Flow::Slow;
    ArrayData* array = writable_array<B>(site);
    if (!array) return Flow::Slow;
    Array& container = place_of<B>(site, kB).as_array();
    if constexpr (C == None) {
      if (array->next_index == INT64_MAX) return Flow::Slow;
      site.publish();
      container.append(take<D>(site, kD));
      return Flow::Next;
    }
    const Value& key = input<C>(site, kC);
    if (array->holds_numbers() && key.is_int() && value.type() == array->number_type() &&
        uint64_t(key.as_int()) < array->used) {
      array->numbers()[key.as_int()] = value.bits();
      return Flow::Next;
    }
    bool is_hashed = array->layout == Layout::Hash && is_key(key);
    if (is_hashed) site.publish();
    if (Value* place = is_hashed ? &container.place(as_key(key)) : find_place(*array, key)) {
      if (place->is_reference()) return Flow::Slow;
      consume<C>(site, kC);
      return overwrite(site, *place, take<D>(site, kD));
    }
    // What is left replaces a number at most, unless a string key stands for an int.
    if (!key.is_int() && (!key.is_string() || as_key(key).is_int())) return Flow::Slow;
    site.publish();
    container.set(as_key(key), take<D>(site, kD));
    consume<C>(site, kC);
    return Flow::Next;
  }
};

// To an array literal that is being built.
struct AddElement {
  template <Kind, Kind, Kind C, Kind D>
  PHORC_FAST Flow run(Site site) {
    if (!is_takable<D>(site, kD) || !is_key(input<C>(site, kC))) return Flow::Slow;
    site.publish();
    site.reg(kB).as_array().set(as_key(input<C>(site, kC)), take<D>(site, kD));
    consume<C>(site, kC);
    return has_exception() ? Flow::Throw : Flow::Next;
  }
};

struct UnsetElement {
  template <Kind, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& key = input<C>(site, kC);
    if (!is_key(key) || !writable_array<B>(site)) return Flow::Slow;
    Array& array = place_of<B>(site, kB).as_array();
    // A destructor could free what holds a nested array, and the key.
    Borrowed element = find(array, key);
    if ((B == Temp || C == Local) && element->type() > Type::String && element->counted()->is_unique())
      return Flow::Slow;
    site.publish();
    if (element) array.remove(as_key(key));
    consume<C>(site, kC);
    return has_exception() ? Flow::Throw : Flow::Next;
  }
};

// `$a[k] += n` and its like, with an unused result.
template <Operator kOperator>
struct ModifyElement {
  template <Kind, Kind B, Kind C, Kind D>
  PHORC_FAST Flow run(Site site) {
    ArrayData* array = writable_array<B>(site);
    if (!array) return Flow::Slow;
    const Value& key = input<C>(site, kC);
    Borrowed operand = D == None ? Borrowed(Type::Int, 1) : Borrowed(input<D>(site, kD));
    if (array->holds_numbers()) {
      if (!key.is_int() || uint64_t(key.as_int()) >= array->used) return Flow::Slow;
      uint64_t& bits = array->numbers()[key.as_int()];
      Returned result =
          Returned::of(apply_to_numbers(kOperator, *Borrowed(array->number_type(), bits), *operand));
      if (result.type != array->number_type()) return Flow::Slow;
      bits = result.bits;
      return Flow::Next;
    }
    Value* place = find_place(*array, key);
    Returned result = place ? Returned::of(apply_to_numbers(kOperator, *place, *operand)) : Returned();
    if (result.type == Type::Undefined) return Flow::Slow;
    place->initialize(result.adopt());
    consume<C>(site, kC);
    return Flow::Next;
  }
};

// The generator that a foreach goes over, if it is at a yield of its own.
PHORC_FAST Generator* plain_generator(const Value& iterator) {
  auto* over_generator = dynamic_cast<GeneratorIterator*>(&as_cell<ObjectIterator>(iterator));
  return over_generator && over_generator->generator().is_at_plain_yield() ? &over_generator->generator()
                                                                           : nullptr;
}

struct IteratorStart {
  template <Kind, Kind, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    if (!value_of<C>(site, kC).is_array()) return Flow::Slow;
    Value* iterator = &site.reg(kB);
    iterator->initialize(take<C>(site, kC));
    iterator[1].initialize(0);
    return Flow::Next;
  }
};

struct IteratorEnd {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    site.reg(kB).forget();
    return drop(site, site.reg(kB).counted()) ? Flow::Next : Flow::Throw;
  }
};

struct IteratorNext {
  template <Kind A>
  [[gnu::noinline]] static Flow run_generator(Site site) {
    Value* iterator = &site.reg(kB);
    Generator* generator = iterator[1].as_int() != 0 ? plain_generator(*iterator) : nullptr;
    if (!generator) return Flow::Slow;
    site.publish();
    generator->advance();
    return has_exception() ? Flow::Throw : conclude<A>(site, !generator->is_finished());
  }

  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Value* iterator = &site.reg(kB);
    if (!iterator->is_array()) return run_generator<A>(site);
    const Array& array = iterator->as_array();
    Array::Position position = iterator[1].as_int();
    if (array.size() != array.end_position()) [[unlikely]]
      position = array.seek(position);
    iterator[1].initialize(Int{position} + 1);
    return conclude<A>(site, position < array.end_position());
  }
};

template <Opcode kOpcode>
struct IteratorRead {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value* iterator = &site.reg(kB);
    if (!iterator->is_array()) {
      const Generator* generator =
          kOpcode == Opcode::IteratorValue && site.mode() == 0 ? plain_generator(*iterator) : nullptr;
      return generator && !generator->yielded().is_undefined() ? put<A>(site, generator->yielded().deref())
                                                               : Flow::Slow;
    }
    const Array& array = iterator->as_array();
    Array::Position position = iterator[1].as_int() - 1;
    return put<A>(site, kOpcode == Opcode::IteratorKey ? array.key_at(position).to_value()
                                                       : array.value_at(position)->deref());
  }
};

Selected select_modify(const Shape& shape) {
  auto with = [&]<Operator kOperator>() {
    return specialize<ModifyElement<kOperator>, Among<None>, Registers, Inputs, Among<None, Const, Scalar>>(
        shape);
  };
  switch (Operator(shape.step.mode)) {
    case Operator::Add:
    case Operator::PreIncrement:
    case Operator::PostIncrement: return with.operator()<Operator::Add>();
    case Operator::Subtract:
    case Operator::PreDecrement:
    case Operator::PostDecrement: return with.operator()<Operator::Subtract>();
    default: return nullptr;
  }
}

}  // namespace

Selected select_for_elements(const Shape& shape) {
  switch (shape.step.opcode) {
    case Opcode::ReadElement: return specialize<ReadElement, Stored, Inputs, Inputs>(shape);
    case Opcode::IsSetElement:
      return specialize<IsSetElement, Among<IfTrue, IfFalse, Temp, Local>, Inputs, Inputs>(shape);
    case Opcode::FetchElement: return specialize<FetchElement, Ignored, Registers, Inputs>(shape);
    case Opcode::AssignElement:
      return specialize<AssignElement, Among<None>, Registers, Among<None, Const, Local, Temp>, Inputs>(
          shape);
    case Opcode::ModifyElement: return select_modify(shape);
    case Opcode::AddElement: return specialize<AddElement, Ignored, Ignored, Inputs, Inputs>(shape);
    case Opcode::UnsetElement: return specialize<UnsetElement, Ignored, Registers, Inputs>(shape);
    case Opcode::IteratorStart:
      return shape.step.mode ? nullptr : specialize<IteratorStart, Ignored, Ignored, Inputs>(shape);
    case Opcode::IteratorEnd: return specialize<IteratorEnd, Ignored>(shape);
    case Opcode::IteratorNext: return specialize<IteratorNext, Among<IfTrueLoop, IfTrue>>(shape);
    case Opcode::IteratorValue: return specialize<IteratorRead<Opcode::IteratorValue>, Stored>(shape);
    case Opcode::IteratorKey: return specialize<IteratorRead<Opcode::IteratorKey>, Stored>(shape);
    default: return nullptr;
  }
}

}  // namespace phorc::handlers
