#include "runtime/object/properties.h"

#include "parser/language_level.h"
#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/step.h"
#include "runtime/object/cloning.h"
#include "runtime/object/container.h"
#include "runtime/object/hooks.h"
#include "runtime/object/incomplete.h"
#include "runtime/object/lazy.h"
#include "runtime/object/native_base.h"
#include "runtime/object/native_properties.h"
#include "runtime/request/request_local.h"
#include "runtime/value/conversions.h"
#include "runtime/value/elements.h"
#include "runtime/value/operators.h"

namespace phorc {
namespace {

using namespace bytecode;

// What a name means for a class in a scope.
struct Lookup {
  enum Kind : uint8_t { Declared, Dynamic, Hidden };
  Kind kind;
  const Property* property = nullptr;  // With Dynamic, a static property of that name.
};

Lookup look_up(const Class& cls, StringView name, const Class* scope) {
  const Property* property = cls.properties.find(name);
  if (!property) return {name.starts_with('\0') ? Lookup::Hidden : Lookup::Dynamic};
  if (property->overrides_private && scope && scope != property->owner && cls.is_a(*scope)) {
    const Property* own = scope->properties.find(name);
    if (own && own->has(kPrivate) && own->owner == scope && (!own->has(kStatic) || property->has(kStatic)))
      property = own;
  }
  const Class* owner =
      property->has(kProtected) && since_84() ? linked(*property).first_owner : property->owner;
  if (!is_visible(property->flags, owner, scope)) {
    return property->has(kPrivate) && property->owner != &cls ? Lookup{Lookup::Dynamic}
                                                              : Lookup{Lookup::Hidden, property};
  }
  return {property->has(kStatic) ? Lookup::Dynamic : Lookup::Declared, property};
}

// The magic methods that are running, which do not apply again to the same name of the same object.
struct RunningMagic {
  const ObjectData* object;
  const StringData* name;
  const Function* method;
  bool operator==(const RunningMagic& other) const {
    return object == other.object && method == other.method && same_bytes(name, other.name);
  }
};
constinit RequestLocal<Vector<RunningMagic>> running_magic;

// One access to one property. It holds the object and the name, which user code could otherwise free.
class Accessor {
 public:
  enum class Use : uint8_t { Read, Quiet, Change };

  // A cache holds only what needs no hook and no check of the scope.
  Accessor(const PropertyAccess& access, Function* magic, Use use)
      : object_(access.object), name_(access.name), scope_(access.scope), cls_(object_->cls) {
    PropertyCache* cache = access.cache;
    if (cache && cache->cls == cls_) {
      lookup_ = {Lookup::Declared, cache->property};
      return;
    }
    lookup_ = look_up(*cls_, name_, scope_);
    if (property() && property()->has(kHooked)) {
      uses_hooks_ = !is_in_own_hook();
      if (uses_hooks_ || property()->has(kVirtual) || !is_site_on_this()) cache = nullptr;
    }
    if (property() && cache && (use != Use::Change || may_set(*property(), scope_))) {
      *cache = cache_entry_for(*property(), cls_);
    } else if (lookup_.kind == Lookup::Dynamic && lookup_.property && !magic && use != Use::Quiet) {
      notice("Accessing static property {}::${} as non static", cls_->display_name(), name_);
    }
  }

  Result<Value> read(bool quiet) {
    if (Function* get = hook(&LinkedProperty::get)) return call({get, object_});
    TRY(reach(quiet && can_call(cls_->magic.isset) ? cls_->magic.isset : cls_->magic.get, kReading));
    if (Borrowed value = stored()) return value->deref();
    if (quiet && can_call(cls_->magic.isset) && !to_bool(TRY(call_magic(*cls_->magic.isset)))) return Value();
    if (can_call(cls_->magic.get)) return unwrap(TRY(call_getter()));
    if (quiet) return Value();
    if (lookup_.kind == Lookup::Hidden) return refuse_access();
    TRY(report_missing());
    return Value();
  }

  Result<Value> write(Value value) {
    if (property() && property()->has(kPure)) {
      return throw_exception("ReflectionException", "Cannot set read-only property {}::${}",
                             cls_->display_name(), name_);
    }
    if (Function* set = hook(&LinkedProperty::set)) {
      TRY(check_set_scope("modify"));
      TRY(call({set, object_}, {value}));
      return value;
    }
    TRY(reach(cls_->magic.set, kWriting));
    if (stored() && property()) {
      if (is_locked()) return refuse_readonly("modify");
      TRY(check_set_scope("modify"));
    }
    if (!stored()) {
      if (can_call(cls_->magic.set)) {
        TRY(call_magic(*cls_->magic.set, &value));
        return value;
      }
      if (lookup_.kind == Lookup::Hidden) return refuse_access();
      TRY(property() ? check_set_scope(since_84() ? "modify" : "initialize") : check_creation());
    }
    if (property() && property()->has(kReadonly)) {
      TRY(coerce_for_property(*property(), value));
      ReadonlyWindow::close(slot());
    }
    if (property()) return write_declared(*property(), slot(), std::move(value));
    Value& place = object_->dynamic.place(key());
    if (place.is_reference()) TRY(coerce_for_reference(place.as_reference(), value));
    TRY(assign(object_->dynamic.place(key()), value));
    return value;
  }

  Result<bool> has(Presence presence) {
    auto is_present = [&](const Value& value) {
      return presence == Presence::Exists ||
             (presence == Presence::IsSet ? !value.deref().is_null() : to_bool(value));
    };
    if (presence == Presence::Exists && property() && property()->has(kVirtual)) return true;
    if (Function* get = hook(&LinkedProperty::get); get && presence != Presence::Exists)
      return is_present(TRY(call({get, object_})));
    TRY(reach(presence == Presence::Exists ? nullptr : cls_->magic.isset, kReading));
    if (Borrowed value = stored()) return is_present(*value);
    if (presence == Presence::Exists || !can_call(cls_->magic.isset)) return false;
    if (!to_bool(TRY(call_magic(*cls_->magic.isset)))) return false;
    return presence == Presence::IsSet ||
           (can_call(cls_->magic.get) && to_bool(TRY(call_magic(*cls_->magic.get))));
  }

  Status unset() {
    if (property() && property()->has(kHooked))
      return throw_error("Cannot unset hooked property {}::${}", cls_->display_name(), name_);
    TRY(reach(cls_->magic.unset, kWriting));
    if (property() && (stored() || is_uninitialized())) {
      if (is_locked()) return refuse_readonly("unset");
      TRY(check_set_scope("unset"));
      ReadonlyWindow::close(slot());
      if (slot().is_reference()) remove_source(slot().as_reference(), *property());
      slot() = Value::from_bits(Type::Undefined, ObjectData::kUnsetSlot);
    } else if (stored()) {
      object_->dynamic.remove(key());
    } else if (can_call(cls_->magic.unset)) {
      TRY(call_magic(*cls_->magic.unset));
    } else if (lookup_.kind == Lookup::Hidden) {
      return refuse_access();
    } else if (property() && !may_set(*property(), scope_)) {
      return refuse_setting(*property(), scope_, "unset");
    }
    return {};
  }

  Result<Value> fetch(uint8_t mode) {
    if (uses_hooks_) return fetch_hooked();
    if (Value* place = TRY(find_place(access_of(mode)))) {
      return property() ? fetch_declared(*property(), *place, mode) : Value::indirect(place);
    }
    if (Borrowed value = stored())
      return value->is_object() ? Result<Value>(*value)
                                : refuse_indirect(since_84() ? "indirectly modify" : "modify");
    if (can_call(cls_->magic.get)) {
      Value value = TRY(call_getter());
      if (!value.is_reference() && !value.is_object()) {
        notice("Indirect modification of overloaded property {}::${} has no effect", cls_->display_name(),
               name_);
      }
      return value;
    }
    return access_of(mode) == Access::Unset ? Result<Value>(Value()) : refuse_indirect("indirectly modify");
  }

  Result<Value> modify(Operator op, const Value& operand) {
    if (Value* place = TRY(find_place(Access::ReadWrite)))
      return modify_place(*place, op, operand, property());
    Value before = TRY(read(false));
    Value after = before;
    if (modify_place(after, op, operand).failed())
      return is_step(op) && is_locked() ? refuse_readonly("modify") : Failure{};
    TRY(write(unwrap(after)));
    return is_postfix(op) ? before : unwrap(after);
  }

  Result<Value> bind(Value source) {
    Value* place = TRY(find_place(Access::Write));
    if (!place) {
      TRY(uses_hooks_ ? read(false) : fetch(fetch_mode(Access::Write, Purpose::Other)));
      return throw_error("Cannot assign by reference to overloaded object");
    }
    if (property()) return bind_declared(*property(), *place, std::move(source));
    *place = source;
    return source.deref();
  }

 private:
  // How a virtual property refuses an access that it has no hook for: outside of its hooks, and inside.
  using Refusals = std::pair<StringView, StringView>;
  static constexpr Refusals kReading{"Property {}::${} is write-only",
                                     "Must not read from virtual property {}::${}"};
  static constexpr Refusals kWriting{"Property {}::${} is read-only",
                                     "Must not write to virtual property {}::${}"};

  bool is_in_own_hook() const {
    const Frame& frame = *vm.frame;
    return is_hook_of(frame.function(), name_) && frame.receiver.is_object() &&
           lazy::instance_of(frame.receiver.as_object()) == lazy::instance_of(object_) &&
           (!property()->has(kPrivate) || frame.scope() == property()->owner);
  }

  static bool is_site_on_this() {
    const Step* step = vm.frame->step;
    return step && step->kind(kB) == OperandKind::Local &&
           step->operands[kB] == kReceiverRegister * sizeof(Value);
  }

  Function* hook(Function* LinkedProperty::* which) const {
    return uses_hooks_ ? linked(*property()).*which : nullptr;
  }

  // Goes on to where the value is stored, which initializes a lazy object unless `magic` stands in.
  Status reach(const Function* magic, const Refusals& refusals) {
    if (property() && property()->has(kVirtual)) [[unlikely]]
      return throw_error(uses_hooks_ ? refusals.first : refusals.second, cls_->display_name(), name_);
    if (!lazy::is_lazy(object_)) [[likely]]
      return {};
    if (property() ? !lazy::is_waiting(object_, *property())
                   : lookup_.kind == Lookup::Hidden || stored() || can_call(magic))
      return {};
    object_ = TRY(lazy::initialize(object_));
    if (std::exchange(cls_, object_->cls) == cls_) return {};
    // A proxy's class can have declared the property again.
    lookup_ = look_up(*cls_, name_, property() && !property()->has(kPrivate) ? cls_ : scope_);
    return {};
  }

  Result<Value> fetch_hooked() {
    Function* get = hook(&LinkedProperty::get);
    Value value = TRY(get ? call_keeping_reference({get, object_}, {}) : read(false));
    if (value.is_reference() || value.is_object()) return value;
    return throw_error("Indirect modification of {}::${} is not allowed", cls_->display_name(), name_);
  }

  bool is_locked() const {
    return property() && property()->has(kReadonly) && stored() && !ReadonlyWindow::is_open(slot());
  }

  const Property* property() const { return lookup_.kind == Lookup::Declared ? lookup_.property : nullptr; }
  Value& slot() const { return object_->slots()[lookup_.property->slot]; }
  ArrayKey key() const { return ArrayKey::verbatim(name_); }

  Borrowed stored() const {
    return property()                        ? Borrowed(slot())
           : lookup_.kind == Lookup::Dynamic ? object_->dynamic.find(key())
                                             : Borrowed();
  }

  bool is_uninitialized() const {
    return property() && slot().is_undefined() && slot().bits() != ObjectData::kUnsetSlot;
  }

  bool can_call(const Function* method) const {
    if (!method || is_uninitialized() || (property() && property()->has(kHooked))) return false;
    RunningMagic wanted{object_.get(), name_.get(), method};
    return std::find(running_magic->begin(), running_magic->end(), wanted) == running_magic->end();
  }

  Result<Value> call_magic(Function& method, const Value* value = nullptr) {
    RunningMagic entry{object_.get(), name_.get(), &method};
    running_magic->push_back(entry);
    Value arguments[] = {name_, value ? *value : kNull};
    Result<Value> result = call_keeping_reference({&method, object_}, Arguments(arguments, value ? 2 : 1));
    // Fibers can finish these calls in any order.
    running_magic->erase(std::find(running_magic->rbegin(), running_magic->rend(), entry).base() - 1);
    return result;
  }

  Result<Value> call_getter() {
    Value value = TRY(call_magic(*cls_->magic.get));
    if (property() && property()->type.is_declared()) {
      const TypeConstraint& type = property()->type;
      if (since_83() && !value.is_reference() && !type.check(value, cls_->magic.get->has(kStrictTypes))) {
        return type_error(
            "Value of type {} returned from {}::__get() must be compatible with unset property {}::${} of "
            "type {}",
            type_name(value), cls_->display_name(), property()->owner->display_name(), name_, type.text());
      }
      TRY(value.is_reference() ? check_reference_for_property(*property(), value.as_reference())
                               : coerce_for_property(*property(), value));
    }
    return value;
  }

  // Null if the access must go through a read: for __get, a hook, or a property that may not be changed.
  Result<Value*> find_place(Access access) {
    if (uses_hooks_) return nullptr;
    TRY(reach(cls_->magic.get, kWriting));
    bool is_readonly = property() && (property()->has(kReadonly) || !may_set(*property(), scope_));
    if (stored()) return is_readonly ? nullptr : property() ? &slot() : object_->dynamic.find_place(key());
    if (can_call(cls_->magic.get)) return nullptr;
    if (lookup_.kind == Lookup::Hidden) return refuse_access();
    if (!property()) TRY(check_creation());
    if (access == Access::ReadWrite) TRY(report_missing());
    if (!property()) return &object_->dynamic.place(key());
    if (!property()->type.is_declared() && slot().is_undefined()) slot() = Value();
    return is_readonly ? nullptr : &slot();
  }

  Status report_missing() const {
    if (property() && property()->type.is_declared()) {
      return throw_error("Typed property {}::${} must not be accessed before initialization",
                         property()->owner->display_name(), name_);
    }
    warning("Undefined property: {}::${}", cls_->display_name(), name_.c_str());
    return check_exception();
  }

  Status check_creation() const {
    if (cls_->has(kStrictProperties | kEnum | kReadonly)) {
      return throw_error("Cannot create dynamic property {}::${}", cls_->display_name(), name_);
    }
    if (!cls_->allows_dynamic_properties) {
      // The accessor and its caller hold the object, even if a handler has dropped it.
      bool was_shared = object_->count > 2;
      deprecated("Creation of dynamic property {}::${} is deprecated", cls_->display_name(), name_.c_str());
      if (was_shared && object_->count <= 2 && !has_exception())
        return throw_error("Cannot create dynamic property {}::${}", cls_->display_name(), name_);
    }
    return check_exception();
  }

  Status check_set_scope(StringView action) const {
    if (!may_set(*property(), scope_)) return refuse_setting(*property(), scope_, action);
    if (!property()->has(kReadonly) || property()->owner == scope_ || since_84()) return {};
    // A parent may initialize its own property where a child has declared it again.
    const Property* own = scope_ && cls_->is_a(*scope_) ? scope_->properties.find(name_) : nullptr;
    if (own && own->owner == scope_) return {};
    return throw_error("Cannot {} readonly property {}::${} from {}{}", action,
                       property()->owner->display_name(), name_, scope_ ? "scope " : "global scope",
                       scope_ ? scope_->display_name() : "");
  }

  Failure refuse_readonly(StringView action) const {
    return throw_error("Cannot {} readonly property {}::${}", action, property()->owner->display_name(),
                       name_);
  }

  Failure refuse_indirect(StringView action) const {
    return property()->has(kReadonly) ? refuse_readonly(action) : refuse_setting(*property(), scope_, action);
  }

  Failure refuse_access() const {
    if (!lookup_.property) return throw_error("Cannot access property starting with \"\\0\"");
    return throw_error("Cannot access {} property {}::${}", visibility_name(lookup_.property->flags),
                       cls_->display_name(), name_);
  }

  Object object_;
  String name_;
  const Class* scope_;
  const Class* cls_;
  Lookup lookup_;
  bool uses_hooks_ = false;
};

// Whether the access means the object's element of that name.
bool names_element(const PropertyAccess& access) {
  NativeContainer* container = access.object->cls->magic.offset_get ? container_of(access.object) : nullptr;
  return container && container->has_elements_as_properties() &&
         !*Accessor({access.object, access.name, access.scope}, nullptr, Accessor::Use::Quiet)
               .has(Presence::Exists);
}

// An access to a property that the object's class computes. It holds what user code could otherwise free.
class ComputedAccess {
 public:
  explicit ComputedAccess(const PropertyAccess& access)
      : owner_(native_base<NativeProperties>(access.object)) {
    if (!owner_ || !owner_->owns_property(access.name)) return;
    object_ = access.object;
    name_ = access.name;
  }

  explicit operator bool() const { return bool(object_); }
  Result<Value> read(bool quiet) { return owner_->read_property(name_, quiet); }
  Result<bool> has(Presence presence) { return owner_->has_property(name_, presence); }
  Status unset() { return owner_->unset_property(name_); }
  Result<Value> fetch(uint8_t mode) { return owner_->fetch_property(name_, access_of(mode)); }

  Result<Value> write(Value value) {
    TRY(owner_->write_property(name_, value));
    return value;
  }

  Result<Value> modify(Operator op, const Value& operand) {
    Value before = TRY(read(false));
    Value after = TRY(write(TRY(apply(op, before, Value(operand)))));
    return is_postfix(op) ? before : after;
  }

 private:
  NativeProperties* owner_;
  Object object_;
  String name_;
};

bool warns_as_incomplete(const Object& object) {
  if (!is_incomplete(*object->cls)) return false;
  warn_of_incomplete_object(object);
  return true;
}

}  // namespace

PropertyCache cache_entry_for(const Property& property, const Class* cls) {
  uint32_t writable = property.type.is_declared() ? property.type.bits & kMixedBits : kMixedBits;
  return {cls, &property, uint32_t(sizeof(ObjectData) + property.slot * sizeof(Value)),
          property.has(kReadonly | kPure) ? 0 : writable};
}

Result<Value> read_property(const PropertyAccess& access, bool quiet) {
  if (ComputedAccess computed{access}) return computed.read(quiet);
  if (names_element(access)) return read_element(access.object, access.name, quiet ? kQuiet : 0);
  if (warns_as_incomplete(access.object)) return Value();
  return Accessor(access, access.object->cls->magic.get, quiet ? Accessor::Use::Quiet : Accessor::Use::Read)
      .read(quiet);
}

Result<Value> write_property(const PropertyAccess& access, Value value) {
  if (ComputedAccess computed{access}) return computed.write(std::move(value));
  if (names_element(access)) {
    Value container = access.object;
    return assign_element(container, access.name, std::move(value));
  }
  if (is_incomplete(*access.object->cls))
    return throw_for_incomplete_object(access.object, "modify a property");
  return Accessor(access, access.object->cls->magic.set, Accessor::Use::Change).write(std::move(value));
}

Result<bool> has_property(const PropertyAccess& access, Presence presence) {
  if (ComputedAccess computed{access}) return computed.has(presence);
  if (names_element(access))
    return container_of(access.object)->has_element(access.object, access.name, presence);
  if (warns_as_incomplete(access.object)) return false;
  return Accessor(access, nullptr, Accessor::Use::Quiet).has(presence);
}

Status unset_property(const PropertyAccess& access) {
  if (ComputedAccess computed{access}) return computed.unset();
  if (names_element(access)) {
    Value container = access.object;
    return unset_element(container, access.name);
  }
  if (is_incomplete(*access.object->cls))
    return throw_for_incomplete_object(access.object, "modify a property");
  return Accessor(access, access.object->cls->magic.unset, Accessor::Use::Change).unset();
}

Result<Value> fetch_property(const PropertyAccess& access, uint8_t mode) {
  if (ComputedAccess computed{access}) return computed.fetch(mode);
  if (names_element(access)) {
    Value container = access.object;
    return fetch_element(container, access.name, mode);
  }
  if (is_incomplete(*access.object->cls))
    return throw_for_incomplete_object(access.object, "modify a property");
  return Accessor(access, access.object->cls->magic.get, Accessor::Use::Change).fetch(mode);
}

Result<Value> modify_property(const PropertyAccess& access, Operator op, const Value& operand) {
  if (ComputedAccess computed{access}) return computed.modify(op, operand);
  if (names_element(access)) {
    Value container = access.object;
    return modify_element(container, access.name, op, operand);
  }
  if (is_incomplete(*access.object->cls))
    return throw_for_incomplete_object(access.object, "modify a property");
  return Accessor(access, access.object->cls->magic.get, Accessor::Use::Change).modify(op, operand);
}

Result<Value> bind_property(const PropertyAccess& access, Value source) {
  if (ComputedAccess{access}) return throw_error("Cannot assign by reference to overloaded object");
  if (names_element(access)) {
    TRY(container_of(access.object)->write_element(access.name, source));
    return source.deref();
  }
  if (is_incomplete(*access.object->cls))
    return throw_for_incomplete_object(access.object, "modify a property");
  return Accessor(access, access.object->cls->magic.get, Accessor::Use::Change).bind(std::move(source));
}

const Property* find_visible_property(const Class& cls, StringView name, const Class* scope) {
  Lookup lookup = look_up(cls, name, scope);
  return lookup.kind == Lookup::Declared ? lookup.property : nullptr;
}

Result<Property*> find_static_property(Class& cls, StringView name, const Class* scope, bool quiet) {
  Property* property = cls.properties.find(name);
  if (property && !is_visible(property->flags, property->owner, scope)) {
    if (quiet) return nullptr;
    return throw_error("Cannot access {} property {}::${}", visibility_name(property->flags),
                       cls.display_name(), name);
  }
  if (!property || !property->has(kStatic)) {
    if (quiet) return nullptr;
    return throw_error("Access to undeclared static property {}::${}", cls.display_name(), name);
  }
  TRY(cls.prepare());
  if (cls.is_trait()) {
    deprecated(
        "Accessing static trait property {}::${} is deprecated, it should only be accessed on a class using "
        "the trait",
        cls.display_name(), name);
  }
  return property;
}

}  // namespace phorc
