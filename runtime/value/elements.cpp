#include "runtime/value/elements.h"

#include "parser/language_level.h"
#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/container.h"
#include "runtime/object/iteration.h"
#include "runtime/object/overloads.h"
#include "runtime/object/properties.h"
#include "runtime/value/conversions.h"
#include "runtime/value/operators.h"

namespace phorc {
namespace {

using namespace bytecode;

bool is_plain_key(const Value& key) {
  return key.is_int() || key.is_string();
}

void warn_undefined_key(ArrayKey key) {
  key.is_int() ? warning("Undefined array key {}", key.as_int())
               : warning("Undefined array key \"{}\"", key.as_string().c_str());
}

Failure refuse_append() {
  return throw_error("Cannot add element to the array as the next element is already occupied");
}

Result<Value> call_offset_method(const Object& object, Function* MagicMethods::* which, Arguments arguments) {
  Function* method = object->cls->magic.*which;
  if (!method) return throw_error("Cannot use object of type {} as array", object->class_name());
  return call_keeping_reference({method, object}, arguments);
}

Value offset_argument(const Value& key) {
  return key.is_undefined() ? kNull : key;
}

Result<bool> offset_exists(const Object& object, const Value& key) {
  return to_bool(TRY(call_offset_method(object, &MagicMethods::offset_exists, {{key}})));
}

Result<bool> may_read_quietly(const Object& object, const Value& key) {
  NativeContainer* container = container_of(object);
  return container ? container->has_element(object, key, Presence::Exists) : offset_exists(object, key);
}

Result<Value> offset_get(const Object& object, const Value& key) {
  if (NativeContainer* container = container_using(object, &MagicMethods::offset_get))
    return container->read_element(key);
  return call_offset_method(object, &MagicMethods::offset_get, {{offset_argument(key)}});
}

Result<Value> offset_set(const Object& object, const Value& key, Value value) {
  if (NativeContainer* container = container_using(object, &MagicMethods::offset_set)) {
    TRY(container->write_element(key, value));
    return value;
  }
  TRY(call_offset_method(object, &MagicMethods::offset_set, {{offset_argument(key), value}}));
  return value;
}

Result<Value> fetch_from_object(const Object& object, const Value& key, Access access) {
  if (NativeContainer* container = container_using(object, &MagicMethods::offset_get)) {
    Value element = TRY(container->fetch_element(key, access));
    bool is_lost = !element.is_indirect() && !element.is_reference() && !element.is_object();
    if (is_lost)
      notice("Indirect modification of overloaded element of {} has no effect", object->class_name());
    return element;
  }
  if (NativeData* native = object->native()) {
    if (Value reference = TRY(native->element_reference(object, key)); !reference.is_null()) return reference;
  }
  Value value = TRY(offset_get(object, key));
  if (!value.is_reference() && !value.is_object()) {
    notice("Indirect modification of overloaded element of {} has no effect", object->class_name());
  }
  return value;
}

// A write in which a warning comes before the element is reached. The warning's handler could move or free
// the container's place, so from then on the write goes through a reference to it.
class ElementWrite {
 public:
  ElementWrite(Value& container, const Value& key) : place_(&container), key_(key) {}

  Value& container() { return place_->deref(); }
  const Value& key() const { return key_; }

  // Turns null and false into an array, and the key into an int or a string. Fails for other scalars.
  Status prepare_array(StringView context = "") {
    if (!container().is_array()) TRY(create_array());
    if (key_.is_undefined() || is_plain_key(key_)) return {};
    if (!container().is_array()) return {};
    Array held = key_.is_float() || key_.is_resource() || (key_.is_null() && since_85()) ? hold() : Array();
    key_ = TRY(to_key(key_, context));
    if (held.data() != Array().data()) give_up_unless_intact(held);
    return check_exception();
  }

  // Null if a handler has replaced the array.
  Result<Value*> find_place(Access access) {
    if (container().is_array() && access == Access::ReadWrite && !key_.is_undefined() &&
        !container().as_array().contains(as_key(key_))) {
      Array held = hold();
      warn_undefined_key(as_key(key_));
      give_up_unless_intact(held);
      TRY(check_exception());
    }
    if (!container().is_array() || (pinned_.is_reference() && pinned_.counted()->is_unique())) return nullptr;
    Array& array = container().as_array();
    if (!key_.is_undefined())
      return access == Access::Unset ? array.find_place(as_key(key_)) : &array.place(as_key(key_));
    if (Value* appended = array.append_place()) return appended;
    return refuse_append();
  }

 private:
  void pin() {
    pinned_ = place_->make_reference();
    place_ = &pinned_;
  }

  Array hold() {
    container().as_array().unshare();
    pin();
    return container().as_array();
  }

  // The write is dropped if a handler has changed, replaced or copied the array.
  void give_up_unless_intact(const Array& held) {
    if (container().is_array() && container().as_array().data() == held.data() && held.data()->count == 2)
      return;
    pinned_ = Value();
  }

  Status create_array() {
    bool was_false = container().is_false();
    if (!was_false && !container().is_nullish()) return throw_error("Cannot use a scalar value as an array");
    if (place_->is_reference() && place_->as_reference().sources) {
      for (const Property* source : *place_->as_reference().sources) {
        if (source->type.allows(Type::Array)) continue;
        return type_error(
            "Cannot auto-initialize an array inside a reference held by property {}::${} of type {}",
            source->owner->display_name(), source->name, source->type.text());
      }
    }
    container() = Array::list(0);
    if (!was_false) return {};
    pin();
    deprecated("Automatic conversion of false to array is deprecated");
    return check_exception();
  }

  Value* place_;
  Value key_;
  Value pinned_;
};

// False where unset() has nothing to do.
Result<bool> can_unset_in(const Value& container) {
  if (container.is_false()) {
    deprecated("Automatic conversion of false to array is deprecated");
    return false;
  }
  if (container.is_array() || container.is_nullish()) return container.is_array();
  return throw_error("Cannot unset offset in a non-array variable");
}

StringView offset_misuse(Purpose purpose) {
  if (purpose == Purpose::Element) return "Cannot use string offset as an array";
  if (purpose == Purpose::Property) return "Cannot use string offset as an object";
  return "Cannot create references to/from string offsets";
}

}  // namespace

Result<Value> to_key(const Value& key, StringView context) {
  switch (key.type()) {
    case Type::Int:
    case Type::String: return key;
    case Type::Undefined:
    case Type::Null:
      if (since_85() && context != " in unset")
        deprecated("Using null as an array offset is deprecated, use an empty string instead");
      return String();
    case Type::Bool: return Int(key.as_bool());
    case Type::Float: return float_to_int_checked(key.as_float());
    case Type::Resource: {
      Int id = as_resource(key).id();
      warning("Resource ID#{0} used as offset, casting to integer ({0})", id);
      return id;
    }
    default: break;
  }
  if (!since_83()) return type_error("Illegal offset type{}", context);
  if (context == " in unset") return type_error("Cannot unset offset of type {} on array", type_name(key));
  return type_error("Cannot access offset of type {}{}", type_name(key),
                    context.empty() ? " on array" : context);
}

Result<Value> read_element(const Value& container, const Value& key, uint8_t mode) {
  if (container.is_array()) {
    if (!is_plain_key(key)) {
      Value held = container;
      return read_element(held, TRY(to_key(key)), mode);
    }
    if (Borrowed element = container.as_array().find(as_key(key))) return element->deref();
    if (!(mode & kQuiet)) warn_undefined_key(as_key(key));
  } else if (container.is_object()) {
    Object object = container.as_object();
    if (mode & kQuiet && !TRY(may_read_quietly(object, key))) return Value();
    return unwrap(TRY(offset_get(object, key)));
  } else if (container.is_string() && !(mode & kDestructure)) {
    return read_offset(container.as_string(), key, mode & kQuiet);
  } else if (mode == 0) {
    warning("Trying to access array offset on {}{}", since_83() ? "" : "value of type ",
            type_name(container));
  } else if (mode & kDestructure && !container.is_nullish() && since_85()) {
    warning("Cannot use {} as array", basic_type_name(container));
  }
  return Value();
}

Result<bool> is_element_set(const Value& container, const Value& key, bool not_empty) {
  if (container.is_array()) {
    if (!is_plain_key(key)) {
      Value held = container;
      return is_element_set(held, TRY(to_key(key, " in isset or empty")), not_empty);
    }
    Borrowed element = container.as_array().find(as_key(key));
    return element && (not_empty ? to_bool(*element) : !element->deref().is_null());
  }
  if (!container.is_object())
    return container.is_string() && is_offset_set(container.as_string(), key, not_empty);
  Object object = container.as_object();
  if (NativeContainer* native = container_of(object))
    return native->has_element(object, key, not_empty ? Presence::IsNotEmpty : Presence::IsSet);
  Value held = key;
  return TRY(offset_exists(object, held)) && (!not_empty || to_bool(TRY(offset_get(object, held))));
}

Result<Value> fetch_element(Value& container, const Value& key, uint8_t mode) {
  ElementWrite write(container, key);
  if (write.container().is_object())
    return fetch_from_object(Object(write.container().as_object()), key, access_of(mode));
  if (write.container().is_string()) return refuse_offset(key, offset_misuse(purpose_of(mode)));
  if (access_of(mode) == Access::Unset && !TRY(can_unset_in(write.container()))) return Value();
  TRY(write.prepare_array());
  Value* place = TRY(write.find_place(access_of(mode)));
  return place ? Value::indirect(place) : Value();
}

Result<Value> assign_element(Value& container, const Value& key, Value value) {
  ElementWrite write(container, key);
  if (write.container().is_object())
    return offset_set(Object(write.container().as_object()), key, std::move(value));
  if (write.container().is_string()) return assign_offset(container, key, value);
  TRY(write.prepare_array());
  if (!write.container().is_array()) return Value();
  Array& array = write.container().as_array();
  if (key.is_undefined()) return array.append(value) ? Result<Value>(value) : refuse_append();

  Borrowed old = array.find(as_key(write.key()));
  // Unsharing would turn a reference that only this array holds into a plain value.
  if (old->is_reference() && array.place(as_key(write.key())).is_reference()) {
    Value reference = *old;
    TRY(coerce_for_reference(reference.as_reference(), value));
    reference.deref() = value;
  } else {
    array.set(as_key(write.key()), value);
  }
  return value;
}

Result<Value> modify_element(Value& container, const Value& key, Operator op, const Value& operand) {
  ElementWrite write(container, key);
  if (write.container().is_string()) {
    return refuse_offset(key, is_step(op) ? "Cannot increment/decrement string offsets"
                                          : "Cannot use assign-op operators with string offsets");
  }
  if (write.container().is_object()) {
    Object object = write.container().as_object();
    if (!is_step(op))
      return offset_set(object, write.key(), TRY(apply(op, unwrap(TRY(offset_get(object, key))), operand)));
    Value place = TRY(fetch_from_object(object, key, Access::ReadWrite));
    return modify_place(place.is_indirect() ? *place.pointer<Value>() : place, op, operand);
  }
  TRY(write.prepare_array());
  // A list of numbers stays one if the result fits it.
  if (write.container().is_array() && write.key().is_int() &&
      write.container().as_array().data()->holds_numbers()) {
    if (Borrowed before = write.container().as_array().find(write.key().as_int())) {
      Value after = is_step(op) ? apply(op, *before, kNull).take() : apply_to_numbers(op, *before, operand);
      if (!after.is_undefined()) {
        write.container().as_array().set(write.key().as_int(), after);
        return is_postfix(op) ? *before : after;
      }
    }
  }
  Value* place = TRY(write.find_place(Access::ReadWrite));
  return place ? modify_place(*place, op, operand) : Value();
}

Status unset_element(Value& container, const Value& key) {
  ElementWrite write(container, key);
  if (write.container().is_object()) {
    Object object = write.container().as_object();
    if (NativeContainer* native = container_using(object, &MagicMethods::offset_unset))
      return native->unset_element(key);
    TRY(call_offset_method(object, &MagicMethods::offset_unset, {{key}}));
    return {};
  }
  if (write.container().is_string()) return throw_error("Cannot unset string offsets");
  if (!TRY(can_unset_in(write.container()))) return {};
  TRY(write.prepare_array(" in unset"));
  if (write.container().is_array()) write.container().as_array().remove(as_key(write.key()));
  return {};
}

Status add_element(Array& array, const Value& key, Value value) {
  if (key.is_undefined()) return array.append(std::move(value)) ? Status() : refuse_append();
  array.set(as_key(TRY(to_key(key))), std::move(value));
  return {};
}

Status spread_elements(Array& array, const Value& source) {
  if (source.is_array()) {
    for (auto [key, value] : source.as_array().stored()) {
      TRY(add_element(array, key.is_string() ? key.to_value() : Value::undefined(), value.copy_as_element()));
    }
    return {};
  }
  if (!has_iterator(source)) {
    return throw_exception(source.is_object() ? "TypeError" : "Error",
                           "Only arrays and Traversables can be unpacked{}",
                           since_84() ? format(", {} given", type_name(source)) : String());
  }
  return for_each(source, [&](const Value& key, Value value) -> Status {
    if (!is_plain_key(key)) return throw_error("Keys must be of type int|string during array unpacking");
    return add_element(array, as_key(key).is_string() ? key : Value::undefined(), std::move(value));
  });
}

Result<Int> count_value(const Value& value, StringView function) {
  if (value.is_array()) return Int(value.as_array().size());
  if (Function* method = value.is_object() ? value.as_object()->cls->magic.count : nullptr) {
    return to_int(TRY(call_method(value.as_object(), *method)));
  }
  if (const NativeOverloads* overloads = overloads_in(value); overloads && overloads->is_countable())
    return overloads->count();
  return type_error("{}(): Argument #1 ($value) must be of type Countable|array, {} given", function,
                    type_name(value));
}

}  // namespace phorc
