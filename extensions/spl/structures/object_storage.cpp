// SplObjectStorage, and MultipleIterator, which keeps its iterators in the same way.
#include "extensions/spl/structures/object_storage.stub.h"

#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

struct Entry {
  Object object;
  Value info;
};

// Objects and their data lie in two tables with the same keys: handles, or what getHash() gives.
class ObjectStorage final : public NativeData {
 public:
  ObjectStorage() = default;
  ObjectStorage(const ObjectStorage& other)
      : NativeData(other), objects(other.objects), infos(other.infos), flags(other.flags) {}

  Result<Value> key_of(const Object& object) {
    ObjectData* owner = spl::owner_of(*this);
    if (!hasher_) hasher_ = spl::find_override(*owner->cls, "getHash");
    if (!*hasher_) return object->handle;
    Value hash = TRY(call_method(Object::share(owner), **hasher_, {object}));
    if (!hash.is_string()) return throw_exception("RuntimeException", "Hash needs to be a string");
    return hash;
  }

  static ArrayKey as_key(const Value& key) {
    return key.is_int() ? ArrayKey(key.as_int()) : ArrayKey::verbatim(key.as_string());
  }

  Status attach(const Object& object, Value info) {
    Value key = TRY(key_of(object));
    if (!objects.contains(as_key(key))) objects.set(as_key(key), object);
    set_info(as_key(key), std::move(info));
    return {};
  }

  // Null is not stored, which halves the cost of a plain set.
  void set_info(ArrayKey key, Value info) {
    Value old = infos.get(key);
    info.is_null() ? void(infos.remove(key)) : infos.set(key, std::move(info));
  }

  Status detach(const Object& object) {
    Value key = TRY(key_of(object));
    Value held = objects.get(as_key(key));
    objects.remove(as_key(key));
    set_info(as_key(key), Value());
    return {};
  }

  Result<bool> contains(const Object& object) {
    Value key = TRY(key_of(object));
    return objects.contains(as_key(key));
  }

  // A snapshot, which user code cannot disturb.
  Vector<Entry> entries() const {
    Vector<Entry> all;
    all.reserve(objects.size());
    for (auto [key, object] : objects) all.push_back({object.as_object(), infos.get(key)});
    return all;
  }

  void rewind() {
    index = 0;
    if (tracker_) tracker_->position_in(objects) = 0;
  }

  Array::Position& position() {
    if (!tracker_) tracker_.emplace().position_in(objects) = 0;
    Array::Position& position = tracker_->position_in(objects);
    return position = objects.seek(position);
  }
  bool valid() { return position() < objects.end_position(); }

  void visit(Visitor& visitor) const override {
    visitor(objects);
    visitor(infos);
  }

  std::optional<int> compare(const Object& left, const Object& right) override {
    if (left->cls != right->cls) return std::nullopt;
    const auto& other = right.native<ObjectStorage>();
    if (objects.size() != other.objects.size()) return 1;
    check_native_stack();
    for (Array keys = objects; auto [key, object] : keys) {
      if (!other.objects.contains(key) || !loosely_equal(infos.get(key), other.infos.get(key))) return 1;
    }
    return std::nullopt;
  }

  Array objects;
  Array infos;
  Int index = 0;
  Int flags = 0;  // MultipleIterator's.

 private:
  std::optional<Function*> hasher_;
  std::optional<ArrayTracker> tracker_;
};

ObjectStorage& storage(const Object& self) {
  return self.native<ObjectStorage>();
}

Status read_storage_payload(const Object& self, PayloadReader& reader) {
  TRY(reader.expect('x'));
  TRY(reader.expect(':'));
  Value count = unwrap(TRY(reader.read_value()));
  if (!count.is_int()) return Failure{};
  if (count.as_int() < 0) return reader.refuse_last_byte();
  for (Int i = 0; i < count.as_int(); ++i) {
    if (!StringView("OCr").contains(reader.peek())) return Failure{};
    Value object = unwrap(TRY(reader.read_value()));
    Value info = reader.expect(',').failed() ? Value() : unwrap(TRY(reader.read_value()));
    if (!object.is_object()) return Failure{};
    TRY(storage(self).attach(object.as_object(), std::move(info)));
    TRY(reader.expect(';'));
  }
  TRY(reader.expect('m'));
  TRY(reader.expect(':'));
  Value members = unwrap(TRY(reader.read_value()));
  return members.is_array() ? restore_properties(self, members.as_array()) : Status(Failure{});
}

enum MultipleFlag : uint8_t { kNeedAll = 1, kKeysAssociative = 2 };

Result<Value> ask(const Entry& entry, Function* MagicMethods::* method) {
  return call_method(entry.object, *(entry.object->cls->magic.*method));
}

Status tell_all(const Object& self, Function* MagicMethods::* method) {
  for (const Entry& entry : storage(self).entries()) TRY(ask(entry, method));
  return {};
}

Result<Array> gather(const Object& self, Function* MagicMethods::* method, StringView name) {
  if (storage(self).objects.empty())
    return throw_exception("RuntimeException", "Called {}() on an invalid iterator", name);
  Array values;
  for (const Entry& entry : storage(self).entries()) {
    bool is_valid = TRY(ask(entry, &MagicMethods::valid)).is_true();
    if (!is_valid && storage(self).flags & kNeedAll)
      return throw_exception("RuntimeException", "Called {}() with non valid sub iterator", name);
    Value value = is_valid ? TRY(ask(entry, method)) : Value();
    if (!(storage(self).flags & kKeysAssociative)) {
      values.append(std::move(value));
    } else if (entry.info.is_null()) {
      return throw_exception("InvalidArgumentException", "Sub-Iterator is associated with NULL");
    } else {
      values.set(entry.info.is_int() ? ArrayKey(entry.info.as_int()) : ArrayKey(entry.info.as_string()),
                 std::move(value));
    }
  }
  return values;
}

}  // namespace

const NativeType SplObjectStorage_type = native_type_of<ObjectStorage>();
const NativeType MultipleIterator_type = native_type_of<ObjectStorage>();

Status SplObjectStorage_attach(const Object& self, const Object& object, const Value& info) {
  return storage(self).attach(object, info);
}

Status SplObjectStorage_detach(const Object& self, const Object& object) {
  TRY(storage(self).detach(object));
  storage(self).rewind();
  return {};
}

Result<bool> SplObjectStorage_contains(const Object& self, const Object& object) {
  return storage(self).contains(object);
}

Result<Int> SplObjectStorage_addAll(const Object& self, const Object& other) {
  for (const Entry& entry : storage(other).entries()) TRY(storage(self).attach(entry.object, entry.info));
  storage(self).index = 0;
  return Int(storage(self).objects.size());
}

Result<Int> SplObjectStorage_removeAll(const Object& self, const Object& other) {
  for (const Entry& entry : storage(other).entries()) TRY(storage(self).detach(entry.object));
  storage(self).rewind();
  return Int(storage(self).objects.size());
}

Result<Int> SplObjectStorage_removeAllExcept(const Object& self, const Object& other) {
  for (const Entry& entry : storage(self).entries()) {
    if (!TRY(storage(other).contains(entry.object))) TRY(storage(self).detach(entry.object));
  }
  storage(self).rewind();
  return Int(storage(self).objects.size());
}

Result<Value> SplObjectStorage_getInfo(const Object& self) {
  ObjectStorage& data = storage(self);
  return data.valid() ? data.infos.get(data.objects.key_at(data.position())) : Value();
}

Status SplObjectStorage_setInfo(const Object& self, const Value& info) {
  ObjectStorage& data = storage(self);
  if (data.valid()) data.set_info(data.objects.key_at(data.position()), info);
  return {};
}

Result<Int> SplObjectStorage_count(const Object& self, Int) {
  return Int(storage(self).objects.size());
}

Status SplObjectStorage_rewind(const Object& self) {
  storage(self).rewind();
  return {};
}

Result<bool> SplObjectStorage_valid(const Object& self) {
  return storage(self).valid();
}

Result<Int> SplObjectStorage_key(const Object& self) {
  return storage(self).index;
}

Result<Object> SplObjectStorage_current(const Object& self) {
  ObjectStorage& data = storage(self);
  if (!data.valid()) return throw_exception("RuntimeException", "Called current() on invalid iterator");
  return data.objects.value_at(data.position())->as_object();
}

Status SplObjectStorage_next(const Object& self) {
  ObjectStorage& data = storage(self);
  if (data.valid()) ++data.position();
  ++data.index;
  return {};
}

Result<bool> SplObjectStorage_offsetExists(const Object& self, const Value& object) {
  return storage(self).contains(TRY(spl::object_argument(object, 1)));
}

Result<Value> SplObjectStorage_offsetGet(const Object& self, const Value& object) {
  Value key = TRY(storage(self).key_of(TRY(spl::object_argument(object, 1))));
  if (!storage(self).objects.contains(ObjectStorage::as_key(key)))
    return throw_exception("UnexpectedValueException", "Object not found");
  return storage(self).infos.get(ObjectStorage::as_key(key));
}

Status SplObjectStorage_offsetSet(const Object& self, const Value& object, const Value& info) {
  return storage(self).attach(TRY(spl::object_argument(object, 1)), info);
}

Status SplObjectStorage_offsetUnset(const Object& self, const Value& object) {
  return storage(self).detach(TRY(spl::object_argument(object, 1)));
}

Result<String> SplObjectStorage_getHash(const Object&, const Object& object) {
  return format("{:016x}0000000000000000", object->handle);
}

Result<String> SplObjectStorage_serialize(const Object& self) {
  Vector<Value> values{storage(self).objects.size()};
  for (const Entry& entry : storage(self).entries()) values.insert(values.end(), {entry.object, entry.info});
  values.emplace_back(stored_properties(self));
  Vector<String> texts = TRY(serialize_each(values));
  StringBuilder out;
  out << "x:" << texts.front();
  for (size_t i = 1; i + 1 < texts.size(); i += 2) out << texts[i] << ',' << texts[i + 1] << ';';
  return (out << "m:" << texts.back()).take();
}

Status SplObjectStorage_unserialize(const Object& self, const String& data) {
  return read_payload(self, data, read_storage_payload);
}

Result<Array> SplObjectStorage_serialize_(const Object& self) {
  Array pairs;
  for (const Entry& entry : storage(self).entries()) {
    pairs.append(entry.object);
    pairs.append(entry.info);
  }
  return Array::of({std::move(pairs), spl::properties_as_array(self)});
}

Status SplObjectStorage_unserialize_(const Object& self, const Array& data) {
  Value pairs = data.get(0);
  Value members = data.get(1);
  if (!pairs.is_array() || !members.is_array()) return spl::refuse_serialized_data();
  if (pairs.as_array().size() % 2 != 0) return throw_exception("Exception", "Odd number of elements");
  Object object;
  for (auto [key, value] : pairs.as_array()) {
    if (object) {
      TRY(storage(self).attach(std::exchange(object, Object()), value));
    } else if (value.is_object()) {
      object = value.as_object();
    } else {
      return throw_exception("Exception", "Non-object key");
    }
  }
  return restore_properties(self, members.as_array());
}

Result<Array> SplObjectStorage_debugInfo(const Object& self) {
  Array pairs;
  for (const Entry& entry : storage(self).entries()) {
    Array pair;
    pair.set("obj", entry.object);
    pair.set("inf", entry.info);
    pairs.append(std::move(pair));
  }
  Array shown = stored_properties(self);
  spl::show_private(shown, "SplObjectStorage", "storage", std::move(pairs));
  return shown;
}

Status MultipleIterator_construct(const Object& self, Int flags) {
  return MultipleIterator_setFlags(self, flags);
}

Result<Int> MultipleIterator_getFlags(const Object& self) {
  return storage(self).flags;
}

Status MultipleIterator_setFlags(const Object& self, Int flags) {
  storage(self).flags = flags;
  return {};
}

Status MultipleIterator_attachIterator(const Object& self, const Object& iterator, const Value& info) {
  for (auto [key, other] : storage(self).infos) {
    if (identical(info, other)) return throw_exception("InvalidArgumentException", "Key duplication error");
  }
  return storage(self).attach(iterator, info);
}

Status MultipleIterator_detachIterator(const Object& self, const Object& iterator) {
  return storage(self).detach(iterator);
}

Result<bool> MultipleIterator_containsIterator(const Object& self, const Object& iterator) {
  return storage(self).contains(iterator);
}

Result<Int> MultipleIterator_countIterators(const Object& self) {
  return Int(storage(self).objects.size());
}

Status MultipleIterator_rewind(const Object& self) {
  return tell_all(self, &MagicMethods::rewind);
}

Result<bool> MultipleIterator_valid(const Object& self) {
  if (storage(self).objects.empty()) return false;
  bool needs_all = (storage(self).flags & kNeedAll) != 0;
  for (const Entry& entry : storage(self).entries()) {
    if (TRY(ask(entry, &MagicMethods::valid)).is_true() != needs_all) return !needs_all;
  }
  return needs_all;
}

Result<Array> MultipleIterator_key(const Object& self) {
  return gather(self, &MagicMethods::key, "key");
}

Result<Array> MultipleIterator_current(const Object& self) {
  return gather(self, &MagicMethods::current, "current");
}

Status MultipleIterator_next(const Object& self) {
  return tell_all(self, &MagicMethods::next);
}

Result<Array> MultipleIterator_debugInfo(const Object& self) {
  return SplObjectStorage_debugInfo(self);
}

}  // namespace phorc::ext
