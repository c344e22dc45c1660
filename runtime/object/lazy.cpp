#include "runtime/object/lazy.h"

#include "runtime/error/exception.h"
#include "runtime/object/hooks.h"
#include "runtime/request/request_local.h"
#include "runtime/value/conversions.h"

namespace phorc::lazy {
namespace {

using namespace bytecode;

struct State final : Cell {
  Recipe recipe;
  Object instance;

  void visit(Visitor& visitor) const override {
    recipe.initializer.visit(visitor);
    visitor(recipe.written);
    visitor(instance);
  }
  void clear() override {
    recipe = {};
    instance = Object();
  }
};

// By the object's handle. Each counts as held by its object.
constinit RequestLocal<Array> states;

State& state_of(const Object& object) {
  return as_cell<State>(*states->find(Int(object->handle)));
}

State& add_state(const Object& object, uint32_t flags) {
  states->set(Int(object->handle), make_cell<State>());
  object->flags |= flags;
  return state_of(object);
}

Value unset_slot() {
  return Value::from_bits(Type::Undefined, ObjectData::kUnsetSlot);
}

void replace_slot(const Object& object, const Property& property, Value value) {
  Value& slot = object->slots()[property.slot];
  if (slot.is_reference()) remove_source(slot.as_reference(), property);
  if (value.is_reference() && property.type.is_declared()) add_source(value.as_reference(), property);
  slot = std::move(value);
}

Status check_class(const Class& cls) {
  const Class& root = *cls.ancestors.front();
  if (!root.is_builtin() || root.name == "stdClass") return {};
  if (cls.is_builtin())
    return throw_error("Cannot make instance of internal class lazy: {} is internal", cls.name);
  const Class* builtin = cls.parent;
  while (!builtin->is_builtin()) builtin = builtin->parent;
  return throw_error("Cannot make instance of internal class lazy: {} inherits internal class {}",
                     cls.display_name(), builtin->name);
}

// The old values are released once the object is consistent again.
void begin(const Object& object, const Class& cls, Recipe recipe) {
  Vector<Value> released{std::exchange(object->dynamic, Array())};
  bool has_waiting = false;
  for (const Property* declared : cls.slots) {
    const Property& property = *object->cls->slots[declared->slot];
    const Value& slot = object->slots()[property.slot];
    bool is_kept = property.has(kReadonly) && !slot.is_undefined() &&
                   (property.owner != &cls || property.owner->has(kFinal));
    if (property.has(kVirtual) || is_kept) continue;
    released.push_back(slot);
    replace_slot(object, property, unset_slot());
    has_waiting = true;
  }
  if (has_waiting) add_state(object, kUninitialized | (recipe.is_proxy ? kProxy : 0)).recipe = recipe;
}

// Undoes what a failed initializer did to its object.
class Snapshot {
 public:
  explicit Snapshot(const Object& object)
      : object_(object),
        slots_(object->slots(), object->slots() + object->cls->slot_count),
        dynamic_(object->dynamic),
        flags_(object->flags & kAny),
        state_(*states->find(Int(object->handle))) {}

  Failure restore() {
    for (const Property* property : object_->cls->slots)
      replace_slot(object_, *property, slots_[property->slot]);
    object_->dynamic = dynamic_;
    states->set(Int(object_->handle), state_);
    object_->flags |= flags_;
    return {};
  }

 private:
  Object object_;
  Vector<Value> slots_;
  Array dynamic_;
  uint32_t flags_;
  Value state_;
};

size_t count_stored(const Class& cls) {
  return std::ranges::count_if(cls.slots, [](const Property* property) { return !property->has(kVirtual); });
}

Status check_instance(const Object& proxy, const Value& instance) {
  const Class& cls = *proxy->cls;
  if (!instance.is_object()) {
    return type_error("Lazy proxy factory must return an instance of a class compatible with {}, {} returned",
                      cls.display_name(), type_name(instance));
  }
  const Class& real = *instance.as_object()->cls;
  if (!cls.is_a(real) || count_stored(cls) != count_stored(real) ||
      cls.magic.destruct != real.magic.destruct || cls.magic.clone != real.magic.clone) {
    return type_error(
        "The real instance class {} is not compatible with the proxy class {}. The proxy must be a instance "
        "of the "
        "same class as the real instance, or a sub-class with no additional properties, and no overrides of "
        "the "
        "__destructor or __clone methods.",
        real.display_name(), cls.display_name());
  }
  if (instance.as_object() == proxy || is_lazy(instance.as_object()))
    return throw_error("Lazy proxy factory must return a non-lazy object");
  return {};
}

void attach(const Object& proxy, Object instance) {
  Vector<Value> released(proxy->slots(), proxy->slots() + proxy->cls->slot_count);
  released.emplace_back(std::exchange(proxy->dynamic, Array()));
  for (const Property* property : proxy->cls->slots) replace_slot(proxy, *property, unset_slot());
  proxy->flags &= ~kAny;
  add_state(proxy, kProxy).instance = std::move(instance);
}

// The object is an ordinary one while its initializer runs.
Status run_initializer(const Object& object) {
  Snapshot before(object);
  Recipe recipe = state_of(object).recipe;
  if (recipe.is_proxy) {
    forget(*object.get());
  } else {
    mark_initialized(object);
  }
  Result<Value> result = call(recipe.initializer, {object});
  if (result.failed()) return before.restore();
  if (!recipe.is_proxy) {
    if (result->is_null()) return {};
    ignore(type_error("Lazy object initializer must return NULL or no value"));
    return before.restore();
  }
  if (check_instance(object, *result).failed()) return before.restore();
  attach(object, result->as_object());
  return {};
}

}  // namespace

bool is_waiting(const Object& object, const Property& property) {
  const Value& slot = object->slots()[property.slot];
  return is_lazy(object) && !property.has(kVirtual) && slot.is_undefined() &&
         slot.bits() == ObjectData::kUnsetSlot;
}

Result<Object> make(Class& cls, Recipe recipe) {
  TRY(check_class(cls));
  Object object = TRY(instantiate(cls));
  begin(object, cls, std::move(recipe));

  return object;
}

Status reset(const Object& object, Class& cls, Recipe recipe) {
  TRY(check_class(*object->cls));
  if (object->flags & kUninitialized) return throw_exception("ReflectionException", "Object is already lazy");
  if (is_lazy(object)) {
    forget(*object.get());
  } else if (!recipe.skips_destructor && needs_destructor(*object.get())) {
    run_destructor(*object.get());
    TRY(check_exception());
  }
  object->flags &= ~ObjectData::kSkipsDestructor;
  begin(object, cls, std::move(recipe));
  return {};
}

Result<Object> initialize(const Object& object) {
  Object instance = instance_of(object);
  for (; instance->flags & kUninitialized; instance = instance_of(instance)) TRY(run_initializer(instance));
  return instance;
}

Object instance_of(const Object& object) {
  Object instance = object;
  while (Object target = target_of(instance)) instance = std::move(target);
  return instance;
}

Object target_of(const Object& object) {
  return (object->flags & kAny) == kProxy ? state_of(object).instance : Object();
}

const Recipe* recipe_of(const Object& object) {
  return object->flags & kUninitialized ? &state_of(object).recipe : nullptr;
}

void mark_initialized(const Object& object) {
  if (!(object->flags & kUninitialized)) return;
  for (const Property* property : object->cls->slots) stop_waiting(object, *property);
  forget(*object.get());
}

void stop_waiting(const Object& object, const Property& property) {
  if (is_waiting(object, property)) object->slots()[property.slot] = object->cls->defaults[property.slot];
}

void settle(const Object& object) {
  auto waits = [&](const Property* property) { return is_waiting(object, *property); };
  if (std::ranges::none_of(object->cls->slots, waits)) mark_initialized(object);
}

Object make_proxy_of(Class& cls, Object instance) {
  Object proxy = allocate_object(cls);
  attach(proxy, std::move(instance));
  return proxy;
}

void visit(const ObjectData& object, Visitor& visitor) {
  if (states.exists()) visitor(*states->find(Int(object.handle)));
}

void forget(ObjectData& object) {
  object.flags &= ~kAny;
  if (!states.exists()) return;
  Value state = *states->find(Int(object.handle));
  states->remove(Int(object.handle));
}

}  // namespace phorc::lazy
