// WeakReference and WeakMap. Both know an object by its handle, and forget it before the handle is free.
#include "extensions/core/internal_iterator.h"
#include "extensions/core/weak.stub.h"
#include "runtime/interpreter/step.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

class WeakMap;
struct WeakReference;

struct Watchers {
  WeakReference* reference = nullptr;
  Vector<WeakMap*> maps;
};
// By the watched object's handle.
constinit RequestLocal<Vector<Watchers>> watchers;

void on_object_end(ObjectData& object);

Watchers& watch(ObjectData& object) {
  weak_object_observer = on_object_end;
  object.flags |= ObjectData::kWeaklyHeld;
  if (watchers->size() <= object.handle) watchers->resize(object.handle + 1);
  return (*watchers)[object.handle];
}

struct WeakReference final : NativeData {
  WeakReference() = default;
  WeakReference(const WeakReference&) = delete;
  ~WeakReference() override {
    if (target) (*watchers)[target->handle].reference = nullptr;
  }

  ObjectData* self = nullptr;
  ObjectData* target = nullptr;
};

Value object_at(ArrayKey handle) {
  ObjectData* object = object_with_handle(handle.as_int());
  return object ? Value(Object::share(object)) : Value();
}

class WeakMap final : public NativeData {
 public:
  WeakMap() = default;
  WeakMap(const WeakMap& other) : NativeData(other) {
    for (auto [handle, value] : other.entries.stored()) {
      entries.set(handle, value.copy_as_element());
      (*watchers)[handle.as_int()].maps.push_back(this);
    }
  }
  ~WeakMap() override {
    for (auto [handle, value] : entries) std::erase((*watchers)[handle.as_int()].maps, this);
  }

  void set(const Object& key, Value value) {
    if (!entries.contains(key->handle)) watch(*key.get()).maps.push_back(this);
    entries.set(key->handle, std::move(value));
  }

  void remove(const Object& key) {
    if (!entries.contains(key->handle)) return;
    std::erase((*watchers)[key->handle].maps, this);
    entries.remove(key->handle);
  }

  void visit(Visitor& visitor) const override { visitor(entries); }
  std::optional<Array> list_properties(const Object&, ListPurpose purpose) override;
  Result<Value> iterate(const Object& self, bool by_reference) override;
  Result<Value> element_reference(const Object&, const Value& key) override;

  // Values by their key's handle.
  Array entries = Array::map(8);
};

class WeakMapIterator final : public ObjectIterator {
 public:
  WeakMapIterator(Object map, bool by_reference) : map_(std::move(map)), by_reference_(by_reference) {}

  Status rewind() override {
    position() = 0;
    return {};
  }
  Result<bool> valid() override { return position() < entries().end_position(); }
  Result<Value> current() override {
    if (!*valid()) return Value();
    return by_reference_ ? entries().place_at(position()).make_reference()
                         : entries().value_at(position())->deref();
  }
  Result<Value> key() override { return *valid() ? object_at(entries().key_at(position())) : Value(); }
  Status next() override {
    if (*valid()) ++position();
    return {};
  }

  void visit(Visitor& visitor) const override { visitor(map_); }
  void clear() override { map_ = Object(); }

 private:
  Array& entries() { return map_.native<WeakMap>().entries; }
  Array::Position& position() {
    Array::Position& position = tracker_.position_in(entries());
    return position = entries().seek(position);
  }

  ReservedHandle handle_;
  Object map_;
  bool by_reference_;
  ArrayTracker tracker_;
};

// The values go last, since their destructors may use the maps.
void on_object_end(ObjectData& object) {
  object.flags &= ~ObjectData::kWeaklyHeld;
  if (object.handle >= watchers->size()) return;
  Watchers ended = std::exchange((*watchers)[object.handle], {});
  if (ended.reference) ended.reference->target = nullptr;
  Vector<Value> values;
  for (WeakMap* map : ended.maps) {
    values.push_back(*map->entries.find(object.handle));
    map->entries.remove(object.handle);
  }
  for (Value& value : values) value = Value();
}

Result<Object> key_object(const Value& key) {
  if (key.is_undefined()) return throw_error("Cannot append to WeakMap");
  if (!key.is_object()) return type_error("WeakMap key must be an object");
  return key.as_object();
}

Result<uint32_t> existing_key(const WeakMap& map, const Value& key) {
  Object object = TRY(key_object(key));
  if (map.entries.contains(object->handle)) return object->handle;
  return throw_error("Object {}#{} not contained in WeakMap", object->class_name(), object->handle);
}

// `$map[...]` reaches the ArrayAccess methods, which traces then leave out, and `$map[]` does so with null.
Value written_key(const Value& key) {
  const Step* step = vm.frame->caller()->step;
  if (!step || step->opcode < Opcode::ReadElement || step->opcode > Opcode::UnsetElement) return key;
  vm.frame->step = &kLeavingStep;
  return step->kind(kC) == OperandKind::None ? Value::undefined() : key;
}

std::optional<Array> WeakMap::list_properties(const Object&, ListPurpose purpose) {
  Array shown;
  if (purpose != ListPurpose::Debug) return shown;
  for (auto [handle, value] : entries.stored()) {
    Array pair;
    pair.set("key", object_at(handle));
    pair.set("value", value);
    shown.append(std::move(pair));
  }
  return shown;
}

Result<Value> WeakMap::iterate(const Object& self, bool by_reference) {
  return make_cell<WeakMapIterator>(self, by_reference);
}

Result<Value> WeakMap::element_reference(const Object&, const Value& key) {
  return Value::indirect(&entries.place(TRY(existing_key(*this, key))));
}

}  // namespace

const NativeType WeakReference_type = native_type_of<WeakReference>();
const NativeType WeakMap_type = native_type_of<WeakMap>();

Status WeakReference_construct(const Object&) {
  return throw_error(
      "Direct instantiation of WeakReference is not allowed, use WeakReference::create instead");
}

Result<Object> WeakReference_create(Class& cls, const Object& target) {
  if (WeakReference* existing = watch(*target.get()).reference) return Object::share(existing->self);
  Object object = TRY(instantiate(cls));
  auto& reference = object.native<WeakReference>();
  reference.self = object.get();
  reference.target = target.get();
  watch(*target.get()).reference = &reference;
  return object;
}

Result<Value> WeakReference_get(const Object& self) {
  ObjectData* target = self.native<WeakReference>().target;
  return target ? Value(Object::share(target)) : Value();
}

Result<Value> WeakMap_offsetGet(const Object& self, const Value& key) {
  auto& map = self.native<WeakMap>();
  return map.entries.get(TRY(existing_key(map, written_key(key))));
}

Status WeakMap_offsetSet(const Object& self, const Value& key, const Value& value) {
  self.native<WeakMap>().set(TRY(key_object(written_key(key))), value);
  return {};
}

Result<bool> WeakMap_offsetExists(const Object& self, const Value& key) {
  return !self.native<WeakMap>().entries.get(TRY(key_object(written_key(key)))->handle).is_null();
}

Status WeakMap_offsetUnset(const Object& self, const Value& key) {
  self.native<WeakMap>().remove(TRY(key_object(written_key(key))));
  return {};
}

Result<Int> WeakMap_count(const Object& self) {
  return Int(self.native<WeakMap>().entries.size());
}

Result<Object> WeakMap_getIterator(const Object& self) {
  return make_internal_iterator(make_cell<WeakMapIterator>(self, false));
}

}  // namespace phorc::ext
