#include "compiler/member_flags.h"
#include "runtime/interpreter/handlers/handler.h"
#include "runtime/interpreter/polymorphic_cache.h"
#include "runtime/object/incomplete.h"
#include "runtime/object/overloads.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc::handlers {
namespace {

using namespace bytecode;

// A property's slot, as the site's caches know it for some object.
struct Slot {
  const PropertyCache* cache = nullptr;
  Value* value = nullptr;

  bool is_initialized() const { return value && !value->is_undefined(); }
  Value* operator->() const { return value; }
};

PHORC_FAST Slot cached_slot(Site site, const Value& base) {
  const Cache* cache = base.is_object() ? polymorphic_cache::find(site.step, base.as_object()->cls) : nullptr;
  return cache
             ? Slot{&cache->property, reinterpret_cast<Value*>(base.pointer<char>() + cache->property.offset)}
             : Slot();
}

// A write may not go through a temporary that holds the object itself, unless that can be dropped at once.
template <Kind K>
PHORC_FAST bool outlives_operand(Site site) {
  const Value& operand = site.reg(kB);
  return K != Temp || operand.is_indirect() || (operand.is_object() && !operand.counted()->is_unique());
}

// The cached meaning of a class member, if the class operand is the same at every run.
template <typename T>
PHORC_FAST T* cached_member(Site site) {
  const auto& cache = site.cache().symbol;
  if (site.kind(kB) == Static && cache.key != site.frame->called_class()) return nullptr;
  return static_cast<T*>(cache.target);
}

struct ReadProperty {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, value_of<B>(site, kB));
    if (!slot.is_initialized()) return Flow::Slow;
    Value result = slot->deref();
    return consume<B>(site, kB) ? put<A>(site, std::move(result)) : Flow::Throw;
  }
};

struct IsSetProperty {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, value_of<B>(site, kB));
    if (!slot.is_initialized()) return Flow::Slow;
    if (site.mode() & kNotEmpty && may_refuse_bool(*slot.value)) return Flow::Slow;
    bool outcome = site.mode() & kNotEmpty ? to_bool(*slot.value) : !slot->deref().is_null();
    return consume<B>(site, kB) ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

// `$object->$name`, and the dynamic properties of a plain object. Null if there is no value.
Value* find_by_name(Site site, const Value& base, const Value& name) {
  if (!base.is_object() || !name.is_string()) return nullptr;
  ObjectData& object = *base.as_object().get();
  const Class& cls = *object.cls;
  if (cls.native_size != 0) return nullptr;
  if (const Property* property = find_visible_property(cls, name.as_string(), site.frame->scope())) {
    if (property->has(kHooked)) return nullptr;
    Value& slot = object.slots()[property->slot];
    return slot.is_undefined() || cache_entry_for(*property, &cls).writable_types == 0 ? nullptr : &slot;
  }
  const ArrayData& table = *object.dynamic.data();
  if (table.layout != Layout::Hash || cls.properties.size() != 0 ||
      name.as_string().view().starts_with('\0') || is_incomplete(cls))
    return nullptr;
  Bucket* bucket = find_bucket(table, name.as_string().get());
  return bucket ? &bucket->value : nullptr;
}

template <Opcode kOpcode>
struct LookByName {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value* place = find_by_name(site, value_of<B>(site, kB), site.reg(kC));
    if (!place) return Flow::Slow;
    Value value = place->deref();
    if (!consume<B>(site, kB)) return Flow::Throw;
    if constexpr (kOpcode == Opcode::ReadProperty) return put<A>(site, std::move(value));
    return conclude<A>(site, !value.is_null());
  }
};

struct FetchProperty {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, place_of<B>(site, kB));
    if (!slot.is_initialized() || !outlives_operand<B>(site)) return Flow::Slow;
    // Writing inside an array or an object cannot break the property's type.
    if (!slot->is_array() && !slot->is_object()) return Flow::Slow;
    if (slot.cache->property->has(kReadonly)) return Flow::Slow;
    consume<B>(site, kB);
    return put<Temp>(site, Value::indirect(slot.value));
  }
};

// `&$object->name`, of a property without a type.
struct ReferToProperty {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, place_of<B>(site, kB));
    if (!slot.is_initialized() || !outlives_operand<B>(site) || slot.cache->writable_types != kMixedBits ||
        slot.cache->property->type.is_declared())
      return Flow::Slow;
    consume<B>(site, kB);
    return put<Temp>(site, Value::indirect(slot.value));
  }
};

struct AssignProperty {
  template <Kind A, Kind B, Kind, Kind D>
  PHORC_FAST Flow run(Site site) {
    Slot found = cached_slot(site, place_of<B>(site, kB));
    if (!found.value || !outlives_operand<B>(site)) return Flow::Slow;
    const PropertyCache& cache = *found.cache;
    Value& slot = *found.value;
    const Value& value = value_of<D>(site, kD);
    if (slot.is_reference() || (slot.is_undefined() && slot.bits() == ObjectData::kUnsetSlot))
      return Flow::Slow;
    if (!(cache.writable_types & bit(value.type())) && !fits(site, *cache.property, slot, value))
      return Flow::Slow;
    consume<B>(site, kB);
    if constexpr (A == None) return overwrite(site, slot, take<D>(site, kD));
    Value result = take<D>(site, kD);
    return overwrite(site, slot, result) == Flow::Next ? put<A>(site, std::move(result)) : Flow::Throw;
  }

  // The cases that the tags alone do not settle: a class type, and a readonly property's initialization.
  static bool fits(Site site, const Property& property, const Value& slot, const Value& value) {
    if (property.has(kPure)) return false;
    if (property.has(kReadonly) && (!slot.is_undefined() || property.owner != site.frame->scope()))
      return false;
    return property.type.allows(value.type()) ||
           (value.is_object() && property.type.is_known_to_accept(value.as_object()->cls));
  }
};

template <Operator kOperator>
struct ModifyProperty {
  template <Kind A, Kind B, Kind, Kind D>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, place_of<B>(site, kB));
    if (!slot.is_initialized() || !outlives_operand<B>(site)) return Flow::Slow;
    Borrowed before(*slot.value);
    Borrowed operand = D == None ? Borrowed(Type::Int, 1) : Borrowed(input<D>(site, kD));
    Returned after = Returned::of(apply_to_numbers(kOperator, *before, *operand));
    if (!(slot.cache->writable_types & bit(after.type))) return Flow::Slow;
    slot->initialize(after.adopt());
    consume<B>(site, kB);
    return put<A>(site, is_postfix(Operator(site.mode())) ? before->steal() : after.adopt());
  }
};

struct AppendToProperty {
  template <Kind, Kind B, Kind, Kind D>
  PHORC_FAST Flow run(Site site) {
    Slot slot = cached_slot(site, place_of<B>(site, kB));
    const Value& suffix = input<D>(site, kD);
    if (!slot.value || !slot->is_string() || !suffix.is_string() ||
        !(slot.cache->writable_types & kStringBit) || !outlives_operand<B>(site))
      return Flow::Slow;
    site.publish();
    slot->as_string().append(suffix.as_string());
    consume<B>(site, kB);
    consume<D>(site, kD);
    return Flow::Next;
  }
};

struct FetchStatic {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    auto* property = cached_member<Property>(site);
    bool is_plain = property && property->static_value.is_array() && !property->type.is_declared();
    return is_plain ? put<Temp>(site, Value::indirect(&property->static_value)) : Flow::Slow;
  }
};

struct ReadStatic {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const auto* property = cached_member<Property>(site);
    return property && !property->static_value.is_undefined() ? put<A>(site, property->static_value.deref())
                                                              : Flow::Slow;
  }
};

struct IsSetStatic {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const auto* property = cached_member<Property>(site);
    if (!property) return Flow::Slow;
    const Value& value = property->static_value.deref();
    if (site.mode() & kNotEmpty && may_refuse_bool(value)) return Flow::Slow;
    return conclude<A>(site, site.mode() & kNotEmpty ? to_bool(value) : !value.is_nullish());
  }
};

struct AssignStatic {
  template <Kind, Kind, Kind, Kind D>
  PHORC_FAST Flow run(Site site) {
    auto* property = cached_member<Property>(site);
    if (!property || property->static_value.is_reference() || !is_takable<D>(site, kD)) return Flow::Slow;
    if (property->type.is_declared() && !property->type.allows(value_of<D>(site, kD).type()))
      return Flow::Slow;
    return overwrite(site, property->static_value, take<D>(site, kD));
  }
};

struct ReadConstant {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const auto* value = cached_member<Value>(site);
    return value ? put<A>(site, *value) : Flow::Slow;
  }
};

struct InstanceOf {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = value_of<B>(site, kB);
    const Class* cls = C == Self ? site.frame->scope() : site.cache().named_class;
    if (!is_takable<B>(site, kB)) return Flow::Slow;
    // A class that was missing still is, if no other has been declared since.
    if (!cls && value.is_object() &&
        (C == Self || site.cache().symbol.position != declared_symbols->classes.size() + 1))
      return Flow::Slow;
    bool outcome = cls && value.is_object() && value.as_object()->cls->is_a(*cls);
    return consume<B>(site, kB) ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

struct LoadThis {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    return site.frame->scope() && site.frame->receiver.is_object() ? put<A>(site, site.frame->receiver)
                                                                   : Flow::Slow;
  }
};

Selected select_modify(const Shape& shape) {
  auto with = [&]<Operator kOperator>() {
    return specialize<ModifyProperty<kOperator>, Among<None, Temp>, Registers, Among<Const>,
                      Among<None, Const, Scalar>>(shape);
  };
  auto op = Operator(shape.step.mode);
  if (op == Operator::Concat)
    return specialize<AppendToProperty, Among<None>, Registers, Among<Const>, Inputs>(shape);
  if (op == Operator::Add || (is_step(op) && is_increment(op))) return with.operator()<Operator::Add>();
  return op == Operator::Subtract || is_step(op) ? with.operator()<Operator::Subtract>() : nullptr;
}

}  // namespace

Selected select_for_objects(const Shape& shape) {
  using Name = Among<Const>;
  using Tests = Among<IfTrue, IfFalse, Temp, Local>;
  bool has_fixed_class = shape.step.kind(kB) != Temp;
  switch (shape.step.opcode) {
    case Opcode::LoadThis: return specialize<LoadThis, Among<Temp>>(shape);
    case Opcode::ReadProperty:
      if (shape.step.kind(kC) == Local)
        return specialize<LookByName<Opcode::ReadProperty>, Stored, Registers>(shape);
      return specialize<ReadProperty, Stored, Registers, Name>(shape);
    case Opcode::IsSetProperty:
      if (shape.step.kind(kC) == Local && !(shape.step.mode & kNotEmpty))
        return specialize<LookByName<Opcode::IsSetProperty>, Tests, Registers>(shape);
      return specialize<IsSetProperty, Tests, Registers, Name>(shape);
    case Opcode::FetchProperty:
      return purpose_of(shape.step.mode) == Purpose::Reference
                 ? specialize<ReferToProperty, Ignored, Registers, Name>(shape)
                 : specialize<FetchProperty, Ignored, Registers, Name>(shape);
    case Opcode::AssignProperty:
      return specialize<AssignProperty, Among<None, Temp>, Registers, Name, Inputs>(shape);
    case Opcode::ModifyProperty: return select_modify(shape);
    case Opcode::ReadStatic: return has_fixed_class ? specialize<ReadStatic, Stored>(shape) : nullptr;
    case Opcode::FetchStatic: return has_fixed_class ? specialize<FetchStatic, Among<Temp>>(shape) : nullptr;
    case Opcode::IsSetStatic: return has_fixed_class ? specialize<IsSetStatic, Tests>(shape) : nullptr;
    case Opcode::AssignStatic:
      return has_fixed_class ? specialize<AssignStatic, Among<None>, Ignored, Name, Inputs>(shape) : nullptr;
    case Opcode::ReadConstant:
    case Opcode::ReadClassConstant:
      return has_fixed_class ? specialize<ReadConstant, Stored>(shape) : nullptr;
    case Opcode::InstanceOf: return specialize<InstanceOf, Tests, Registers, Among<Const, Self>>(shape);
    default: return nullptr;
  }
}

}  // namespace phorc::handlers
