#include "runtime/object/iteration.h"

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/hooks.h"
#include "runtime/object/lazy.h"
#include "runtime/object/native_properties.h"
#include "runtime/object/properties.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

// Calls an object's Iterator methods.
class MethodIterator final : public ObjectIterator {
 public:
  explicit MethodIterator(Object object) : object_(std::move(object)) {}

  Status rewind() override { return move(*methods().rewind); }
  Result<bool> valid() override { return to_bool(TRY(call_method(object_, *methods().valid))); }
  Result<Value> current() override {
    if (current_.is_undefined()) current_ = TRY(call_method(object_, *methods().current));
    return current_;
  }
  Result<Value> key() override { return call_method(object_, *methods().key); }
  Status next() override { return move(*methods().next); }

  void visit(Visitor& visitor) const override {
    visitor(object_);
    visitor(current_);
  }
  void clear() override {
    current_ = Value::undefined();
    object_ = Object();
  }

 private:
  const MagicMethods& methods() const { return object_->cls->magic; }

  Status move(Function& method) {
    current_ = Value::undefined();
    TRY(call_method(object_, method));
    return {};
  }

  ReservedHandle handle_;
  Object object_;
  Value current_ = Value::undefined();
};

// Walks something that may change meanwhile. valid() finds the next element and moves past it at once, so
// the loop's body can remove it or append to the rest.
class LiveIterator : public ObjectIterator {
 public:
  explicit LiveIterator(Value subject) : subject_(std::move(subject)) {}

  Status rewind() override { return {}; }
  Result<Value> current() override { return std::move(current_); }
  Result<Value> key() override { return std::move(key_); }
  Status next() override { return {}; }

  void visit(Visitor& visitor) const override {
    visitor(subject_);
    visitor(current_);
  }
  void clear() override { subject_ = current_ = Value(); }

 protected:
  bool advance_in(Array& array, bool by_reference) {
    Array::Position& position = tracker_.position_in(array);
    if (!std::exchange(has_started_, true)) position = 0;
    Array::Position found = array.seek(position);
    if (found == array.end_position()) return false;
    position = found + 1;
    key_ = array.key_at(found).to_value();
    current_ = by_reference ? array.place_at(found).make_reference() : array.value_at(found)->deref();
    return true;
  }

  Value subject_;
  Value current_;
  Value key_;

 private:
  ArrayTracker tracker_;
  bool has_started_ = false;
};

class ReferenceIterator final : public LiveIterator {
 public:
  using LiveIterator::LiveIterator;

  Result<bool> valid() override {
    Value& subject = subject_.deref();
    if (subject.is_array()) return advance_in(subject.as_array(), true);
    if (!subject.is_object())
      warning("foreach() argument must be of type array|object, {} given", type_name(subject));
    return false;
  }
};

class PropertyIterator final : public LiveIterator {
 public:
  PropertyIterator(Object object, const Class* scope, bool by_reference)
      : LiveIterator(object),
        listed_(listed_properties(*object->cls)),
        scope_(scope),
        by_reference_(by_reference) {}

  Result<bool> valid() override {
    const Object& object = subject_.as_object();
    while (slot_ < listed_.size()) {
      const Property& property = *listed_[slot_++];
      Value& place = object->slots()[property.slot];
      Function* get = linked(property).get;
      if ((place.is_undefined() && !get) ||
          find_visible_property(*object->cls, property.name, scope_) != &property)
        continue;
      key_ = property.name;
      if (by_reference_ && property.has(bytecode::kHooked) && !(get && get->has(bytecode::kByReference)))
        return throw_error("Cannot create reference to property {}::${}", object->class_name(),
                           property.name);
      if (get) {
        current_ = TRY(by_reference_ ? call_keeping_reference({get, object}, {}) : call({get, object}));
      } else {
        current_ = by_reference_ ? TRY(reference_to(property, place)) : place.deref();
      }
      return true;
    }
    do {
      if (object->dynamic.empty() || !advance_in(object->dynamic, by_reference_)) return false;
    } while (key_.is_string() && find_visible_property(*object->cls, key_.as_string(), scope_));
    if (key_.is_string() && key_.as_string().view().starts_with('\0'))
      key_ = unmangled_name(key_.as_string());
    return true;
  }

 private:
  static String unmangled_name(const String& key) {
    if (key.size() < 3 || key[1] == '\0') {
      notice("Illegal member variable name");
    } else if (key.view().find('\0', 1) == StringView::npos) {
      notice("Corrupt member variable name");
    }
    return unmangle(key).name;
  }

  Result<Value> reference_to(const Property& property, Value& place) const {
    using namespace bytecode;
    if (property.has(kReadonly)) {
      return throw_error("Cannot acquire reference to readonly property {}::${}",
                         property.owner->display_name(), property.name);
    }
    if (!may_set(property, scope_)) return refuse_setting(property, scope_, "indirectly modify");
    TRY(fetch_declared(property, place, fetch_mode(Access::Write, Purpose::Reference)));
    return place.make_reference();
  }

  Vector<const Property*> listed_;
  const Class* scope_;
  bool by_reference_;
  size_t slot_ = 0;
};

}  // namespace

Result<Value> make_iterator(const Object& traversable, bool by_reference) {
  check_native_stack();
  Object object = traversable;
  if (NativeData* native = object->native()) {
    if (Value iterator = TRY(native->iterate(object, by_reference)); !iterator.is_null()) return iterator;
  }
  if (Function* method = object->cls->magic.get_iterator) {
    Value inner = TRY(call_method(object, *method));
    if (inner.is_object() && inner.as_object()->cls->is_traversable && inner.as_object() != object) {
      return make_iterator(inner.as_object(), by_reference);
    }
    return throw_exception(
        "Exception",
        "Objects returned by {}::getIterator() must be traversable or implement interface Iterator",
        object->class_name());
  }
  if (!object->cls->magic.valid) {
    return throw_exception("Exception", "Object of type {} did not create an Iterator", object->class_name());
  }
  if (by_reference) return throw_error("An iterator cannot be used with foreach by reference");
  return make_cell<MethodIterator>(std::move(object));
}

Value make_property_iterator(const Object& object, const Class* scope, bool by_reference) {
  if (NativeProperties* native = native_properties_of(object)) native->store_properties(object);
  Object instance = lazy::initialize(object).take();
  return make_cell<PropertyIterator>(instance ? instance : object, scope, by_reference);
}

Value make_reference_iterator(Value reference) {
  return make_cell<ReferenceIterator>(std::move(reference));
}

}  // namespace phorc
