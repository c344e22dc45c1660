#include "extensions/spl/array/storage.h"

#include "extensions/spl/support.h"
#include "parser/language_level.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/symbols.h"
#include "runtime/value/compare.h"
#include "runtime/value/elements.h"

namespace phorc::spl {
namespace {

using namespace bytecode;

constinit BuiltinClass fixed_array{"SplFixedArray"};

bool is_hidden(ArrayKey key) {
  return key.is_string() && key.as_string().view().starts_with('\0');
}

bool is_shown(const ObjectData& object, const Property& property) {
  return property.has(kPublic) && !object.slots()[property.slot].is_undefined();
}

void warn_undefined(const Value& key) {
  key.is_int() ? warning("Undefined array key {}", key.as_int())
               : warning("Undefined array key \"{}\"", key.as_string());
}

Status check_writable(const ObjectData& object, const Property& property) {
  if (!property.has(kReadonly) || object.slots()[property.slot].is_undefined()) return {};
  return throw_error("Cannot modify readonly property {}::${}", property.owner->display_name(),
                     property.name);
}

class StorageIterator final : public ObjectIterator {
 public:
  StorageIterator(Object object, bool by_reference)
      : object_(std::move(object)), by_reference_(by_reference) {}

  Status rewind() override {
    storage().rewind();
    return {};
  }
  Result<bool> valid() override { return storage().valid(); }
  Result<Value> current() override {
    if (by_reference_) return storage().current_reference();
    Value value = storage().current();
    return value.is_undefined() ? Value() : std::move(value);
  }
  Result<Value> key() override { return storage().key(); }
  Status next() override {
    storage().next();
    return {};
  }

  void visit(Visitor& visitor) const override { visitor(object_); }
  void clear() override { object_ = Object(); }

 private:
  ArrayStorage& storage() { return object_.native<ArrayStorage>(); }

  ReservedHandle handle_;
  Object object_;
  bool by_reference_;
};

}  // namespace

Result<Value> Table::key_for(const Value& offset, StringView context) const {
  if ((offset.is_array() || offset.is_object()) && since_83() && context != " in isset or empty")
    return type_error("Cannot {} offset of type {} on ArrayObject", context.empty() ? "access" : "unset",
                      type_name(offset));
  Value key = TRY(to_key(offset, context));
  TRY(check_exception());
  return object ? Value(phorc::as_key(key).to_string()) : phorc::as_key(key).to_value();
}

ArrayKey Table::as_key(const Value& key) const {
  return object ? ArrayKey::verbatim(key.as_string()) : phorc::as_key(key);
}

const Property* Table::declared(const Value& key) const {
  if (!object) return nullptr;
  for (const Property* property : object->cls->slots) {
    if (property->mangled_name == key.as_string().view()) return property;
  }
  return nullptr;
}

Borrowed Table::find(const Value& key) const {
  const Property* property = declared(key);
  return property ? Borrowed(object->slots()[property->slot]) : array.find(as_key(key));
}

Result<Value> Table::reference_to(const Property& property) const {
  if (property.has(kReadonly)) {
    return throw_error("Cannot acquire reference to readonly property {}::${}",
                       property.owner->display_name(), property.name);
  }
  Value& slot = object->slots()[property.slot];
  TRY(fetch_declared(property, slot, fetch_mode(Access::Write, Purpose::Reference)));
  return slot.make_reference();
}

Status Table::set(const Value& key, Value value) const {
  const Property* property = declared(key);
  if (!property) {
    array.set(as_key(key), std::move(value));
    return {};
  }
  TRY(check_writable(*object, *property));
  Value& slot = object->slots()[property->slot];
  TRY(value.is_reference() ? bind_declared(*property, slot, std::move(value))
                           : write_declared(*property, slot, std::move(value)));
  return {};
}

Status Table::remove(const Value& key) const {
  const Property* property = declared(key);
  if (!property) {
    array.remove(as_key(key));
    return {};
  }
  TRY(check_writable(*object, *property));
  Value& slot = object->slots()[property->slot];
  if (slot.is_reference()) remove_source(slot.as_reference(), *property);
  slot = Value::from_bits(Type::Undefined, ObjectData::kUnsetSlot);
  return {};
}

Int Table::count() const {
  auto total = Int(array.size());
  if (!object) return total;
  for (const Property* property : object->cls->slots) total += is_shown(*object, *property);
  return total;
}

Array Table::copy() const {
  return object ? properties_as_array(Object::share(object)) : array;
}

ArrayStorage* storage_of(const Value& value) {
  return value.is_object() ? dynamic_cast<ArrayStorage*>(value.as_object()->native()) : nullptr;
}

// A cloned ArrayObject has its own elements, while a cloned ArrayIterator shares them.
ArrayStorage::ArrayStorage(const ArrayStorage& other)
    : NativeContainer(other), flags(other.flags), iterator_class(other.iterator_class) {
  Object source = Object::share(owner_of(other));
  if (flags & kIsSelf) {
    storage = Value();
  } else if (source->cls->magic.get_iterator) {
    storage = source.native<ArrayStorage>().table().copy();
  } else {
    share(source);
  }
}

void ArrayStorage::share(const Object& other) {
  flags &= ~kIsSelf;
  shares_other_ = true;
  storage = other;
}

Status ArrayStorage::wrap(const Value& subject, bool inherits_flags) {
  ArrayStorage* other = storage_of(subject);
  if (subject.is_object() && !other) {
    const Object& object = subject.as_object();
    bool is_overloaded = object->native() && object->native()->list_properties(object, ListPurpose::Cast);
    if (is_overloaded || object->cls->is_a(*fixed_array)) {
      return throw_exception("InvalidArgumentException",
                             "Overloaded object of type {} is not compatible with {}", object->class_name(),
                             owner_of(*this)->class_name());
    }
  }
  for (ArrayStorage* link = other; link && link != this && link->shares_other_;) {
    link = storage_of(link->storage);
    if (link == this)
      return throw_exception("InvalidArgumentException", "An ArrayObject cannot wrap one that wraps it");
  }
  if (other && inherits_flags) flags |= other->flags & kPublicFlags;
  flags = other == this ? flags | kIsSelf : flags & ~kIsSelf;
  shares_other_ = other && other != this;
  slot_ = 0;
  tracker_.reset();
  lives_in_parent_ = false;
  Object old_parent = std::exchange(parent_, Object());
  storage = other == this ? Value() : subject;
  return {};
}

ArrayStorage& ArrayStorage::innermost() {
  ArrayStorage* link = this;
  while (link->shares_other_) link = &link->storage.as_object().native<ArrayStorage>();
  return *link;
}

void ArrayStorage::set_origin(const Object& parent, Value key) {
  if (!storage.is_array() || parent_ || parent.native<ArrayStorage>().table().object ||
      parent.get() == owner_of(*this))
    return;
  parent_ = parent;
  parent_key_ = std::move(key);
}

// Null if the parent no longer has an array there.
Array* ArrayStorage::array_in_parent() {
  check_native_stack();
  Value* place = parent_.native<ArrayStorage>().table().array.find_place(as_key(parent_key_));
  return place && place->deref().is_array() ? &place->deref().as_array() : nullptr;
}

void ArrayStorage::move_into_parent() {
  if (!parent_ || lives_in_parent_) return;
  check_native_stack();
  parent_.native<ArrayStorage>().move_into_parent();
  Array* home = array_in_parent();
  if (!home) return;
  Array old = std::exchange(*home, std::exchange(storage.as_array(), Array()));
  lives_in_parent_ = true;
}

Table ArrayStorage::table() {
  ArrayStorage& holder = innermost();
  if (Array* moved = holder.lives_in_parent_ ? holder.array_in_parent() : nullptr) return {*moved, nullptr};
  if (holder.storage.is_array()) return {holder.storage.as_array(), nullptr};
  ObjectData* object = holder.storage.is_object() ? holder.storage.as_object().get() : owner_of(holder);
  return {object->dynamic, object};
}

Status ArrayStorage::prepare_change() {
  if (is_sorting || innermost().is_sorting)
    return throw_error("Modification of ArrayObject during sorting is prohibited");
  move_into_parent();
  return {};
}

Result<Value> ArrayStorage::read_element(const Value& key) {
  Value name = TRY(table().key_for(key));
  if (Borrowed element = table().find(name)) return element->deref();
  warn_undefined(name);
  return Value();
}

Status ArrayStorage::write_element(const Value& key, Value value) {
  TRY(prepare_change());
  if (!key.is_nullish()) {
    Value name = TRY(table().key_for(key));
    return table().set(name, std::move(value));
  }
  Table elements = table();
  if (!elements.object) return add_element(elements.array, Value::undefined(), std::move(value));
  Int index = 0;
  while (elements.find(String::of_int(index))) ++index;
  return elements.set(String::of_int(index), std::move(value));
}

Status ArrayStorage::unset_element(const Value& key) {
  TRY(prepare_change());
  Value name = TRY(table().key_for(key, " in unset"));
  return table().remove(name);
}

Result<bool> ArrayStorage::has_element(const Object& self, const Value& key, Presence presence) {
  const MagicMethods& methods = self->cls->magic;
  bool asks_getter = presence == Presence::IsNotEmpty && !methods.offset_get->is_builtin();
  if (!methods.offset_exists->is_builtin()) {
    if (!to_bool(TRY(call_method(self, *methods.offset_exists, {key})))) return false;
    if (presence != Presence::IsNotEmpty) return true;
    if (asks_getter) return to_bool(TRY(call_method(self, *methods.offset_get, {key})));
  }
  Value name = TRY(table().key_for(key, " in isset or empty"));
  Borrowed element = table().find(name);
  if (!element || presence == Presence::Exists) return bool(element);
  if (asks_getter) return to_bool(TRY(call_method(self, *methods.offset_get, {key})));
  return presence == Presence::IsSet ? !element->deref().is_null() : to_bool(*element);
}

Result<Value> ArrayStorage::fetch_element(const Value& key, Access access) {
  TRY(prepare_change());
  if (key.is_undefined()) return Value();
  Value name = TRY(table().key_for(key));
  if (access != Access::Write && !table().find(name)) {
    if (access == Access::Unset) return Value();
    warn_undefined(name);
  }
  Table elements = table();
  if (const Property* property = elements.declared(name)) return elements.reference_to(*property);
  return Value::indirect(&elements.array.place(elements.as_key(name)));
}

ArrayStorage::Place ArrayStorage::settle() {
  Table elements = table();
  if (!tracker_) tracker_.emplace().position_in(elements.array) = 0;
  if (elements.object) {
    const std::vector<Property*>& declared = elements.object->cls->slots;
    for (; slot_ < declared.size(); ++slot_) {
      if (is_shown(*elements.object, *declared[slot_])) return {elements, declared[slot_], nullptr};
    }
  }
  Array::Position& position = tracker_->position_in(elements.array);
  for (;; ++position) {
    position = elements.array.seek(position);
    if (position == elements.array.end_position()) return {elements, nullptr, nullptr};
    if (!elements.object || !is_hidden(elements.array.key_at(position)))
      return {elements, nullptr, &position};
  }
}

void ArrayStorage::rewind() {
  slot_ = 0;
  if (tracker_) tracker_->position_in(table().array) = 0;
}

bool ArrayStorage::valid() {
  Place place = settle();
  return place.property || place.position;
}

void ArrayStorage::next() {
  Place place = settle();
  if (place.property) ++slot_;
  if (place.position) ++*place.position;
}

Value ArrayStorage::key() {
  Place place = settle();
  if (place.property) return place.property->name;
  return place.position ? place.table.array.key_at(*place.position).to_value() : Value();
}

Value ArrayStorage::current() {
  Place place = settle();
  if (place.property) return place.table.object->slots()[slot_].deref();
  return place.position ? place.table.array.value_at(*place.position)->deref() : Value::undefined();
}

Result<Value> ArrayStorage::current_reference() {
  Place place = settle();
  if (place.property) return place.table.reference_to(*place.property);
  return place.position ? place.table.array.place_at(*place.position).make_reference() : Value();
}

std::optional<Array> ArrayStorage::list_properties(const Object&, ListPurpose purpose) {
  if (flags & kStdPropList || purpose == ListPurpose::Debug || purpose == ListPurpose::Serialize)
    return std::nullopt;
  return table().copy();
}

std::optional<int> ArrayStorage::compare(const Object&, const Object& right) {
  ArrayStorage* other = storage_of(right);
  int order = other ? phorc::compare(table().copy(), other->table().copy()) : 0;
  return order == 0 ? std::nullopt : std::optional(order);
}

Result<Value> ArrayStorage::iterate(const Object& self, bool by_reference) {
  const Function* current_method = self->cls->magic.current;
  bool is_direct = has_builtin_iteration(*self->cls);
  if (!current_method || (!is_direct && !by_reference)) return Value();
  if (!is_direct) return refuse_iteration_by_reference();
  return make_cell<StorageIterator>(self, by_reference);
}

}  // namespace phorc::spl
