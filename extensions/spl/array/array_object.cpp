// The methods of ArrayObject, ArrayIterator and RecursiveArrayIterator.
#include "extensions/spl/array/array_object.stub.h"

#include "extensions/spl/array/storage.h"
#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "parser/language_level.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using spl::ArrayStorage;

constinit BuiltinClass array_iterator{"ArrayIterator"};
constinit BuiltinClass iterator_interface{"Iterator"};

ArrayStorage& storage(const Object& self) {
  return self.native<ArrayStorage>();
}

Status choose_iterator_class(const Object& self, const String& name, uint32_t number) {
  Class* cls = TRY(load_class(name));
  if (!cls || !cls->is_a(*array_iterator))
    return argument_type_error(number, "must be a class name derived from ArrayIterator, {} given", name);
  storage(self).iterator_class = cls;
  return {};
}

Status initialize(const Object& self, const Value& subject, Int flags) {
  storage(self).flags |= flags & ArrayStorage::kPublicFlags;
  return storage(self).wrap(subject, passed_argument_count() == 1);
}

// Runs a sorting function over the elements. Declared properties keep their order.
Result<bool> sort_with(const Object& self, StringView function, Value argument = Value::undefined()) {
  ArrayStorage& data = storage(self);
  TRY(data.prepare_change());
  Value sorted = data.table().array;
  const Value arguments[] = {sorted.make_reference(), std::move(argument)};
  data.is_sorting = true;
  Result<Value> result =
      call({find_function(function)}, Arguments(arguments, arguments[1].is_undefined() ? 1 : 2));
  data.is_sorting = false;
  if (sorted.deref().is_array()) data.table().array.replace_elements(sorted.deref().as_array());
  if (result.failed()) return Failure{};
  return true;
}

Status restore_storage(const Object& self, Int flags, const Value& subject) {
  storage(self).flags = flags & ArrayStorage::kPublicFlags;
  return storage(self).wrap(flags & ArrayStorage::kIsSelf ? Value(self) : subject, true);
}

Status check_backing(const Object& self, const Value& subject) {
  if (!subject.is_object() || !since_85()) return {};
  builtin_diagnostic(kDeprecated,
                     "Using an object as a backing array for {} is deprecated, as it allows violating class "
                     "constraints and invariants",
                     self->cls->ancestors.front()->name);
  TRY(check_exception());
  if (!subject.as_object()->cls->is_enum()) return {};
  return throw_exception("InvalidArgumentException", "Enums are not compatible with {}", self->class_name());
}

Status read_array_payload(const Object& self, PayloadReader& reader) {
  TRY(reader.expect('x'));
  TRY(reader.expect(':'));
  Value flags = unwrap(TRY(reader.read_value()));
  if (!flags.is_int()) return Failure{};
  Value subject;
  bool is_self = (flags.as_int() & ArrayStorage::kIsSelf) != 0;
  if (!is_self) {
    if (!StringView("aOCr").contains(reader.peek())) return Failure{};
    subject = unwrap(TRY(reader.read_value()));
    if (!subject.is_array() && !subject.is_object()) return Failure{};
  }
  TRY(restore_storage(self, flags.as_int(), subject));
  if (!is_self) TRY(reader.expect(';'));
  TRY(reader.expect('m'));
  TRY(reader.expect(':'));
  Value members = unwrap(TRY(reader.read_value()));
  return members.is_array() ? restore_properties(self, members.as_array()) : Status(Failure{});
}

Status restore_iterator_class(const Object& self, const String& name) {
  Class* cls = TRY(load_class(name));
  if (cls && cls->is_a(*array_iterator)) {
    storage(self).iterator_class = cls;
    return {};
  }
  StringView reason = !cls ? "no such class exists"
                      : cls->is_a(*iterator_interface)
                          ? "this class is not derived from ArrayIterator"
                          : "this class does not implement the Iterator interface";
  return throw_exception("InvalidArgumentException",
                         "Cannot deserialize ArrayObject with iterator class '{}'; {}", name, reason);
}

}  // namespace

const NativeType ArrayObject_type = native_type_of<ArrayStorage>();
const NativeType ArrayIterator_type = native_type_of<ArrayStorage>();

Status ArrayObject_construct(const Object& self, const Value& array, Int flags,
                             const String& iterator_class) {
  if (passed_argument_count() == 0) return {};
  if (passed_argument_count() > 2) TRY(choose_iterator_class(self, iterator_class, 3));
  TRY(check_backing(self, array));
  return initialize(self, array, flags);
}

Result<bool> ArrayObject_offsetExists(const Object& self, const Value& key) {
  Value name = TRY(storage(self).table().key_for(key, " in isset or empty"));
  return bool(storage(self).table().find(name));
}

Result<Value> ArrayObject_offsetGet(const Object& self, const Value& key) {
  return storage(self).read_element(key);
}

Status ArrayObject_offsetSet(const Object& self, const Value& key, const Value& value) {
  return storage(self).write_element(key, value);
}

Status ArrayObject_offsetUnset(const Object& self, const Value& key) {
  return storage(self).unset_element(key);
}

Status ArrayObject_append(const Object& self, const Value& value) {
  if (storage(self).table().object) {
    return throw_error("Cannot append properties to objects, use {}::offsetSet() instead",
                       self->cls->ancestors.front()->name);
  }
  Function& setter = *self->cls->magic.offset_set;
  if (setter.is_builtin()) return storage(self).write_element(kNull, value);
  TRY(call_method(self, setter, {kNull, value}));
  return {};
}

Result<Array> ArrayObject_getArrayCopy(const Object& self) {
  return storage(self).table().copy();
}

Result<Int> ArrayObject_count(const Object& self) {
  return storage(self).table().count();
}

Result<Int> ArrayObject_getFlags(const Object& self) {
  return storage(self).flags & ArrayStorage::kPublicFlags;
}

Status ArrayObject_setFlags(const Object& self, Int flags) {
  storage(self).flags = (storage(self).flags & ArrayStorage::kIsSelf) | (flags & ArrayStorage::kPublicFlags);
  return {};
}

Result<bool> ArrayObject_asort(const Object& self, Int flags) {
  return sort_with(self, "asort", flags);
}

Result<bool> ArrayObject_ksort(const Object& self, Int flags) {
  return sort_with(self, "ksort", flags);
}

Result<bool> ArrayObject_uasort(const Object& self, const Value& callback) {
  return sort_with(self, "uasort", callback);
}

Result<bool> ArrayObject_uksort(const Object& self, const Value& callback) {
  return sort_with(self, "uksort", callback);
}

Result<bool> ArrayObject_natsort(const Object& self) {
  return sort_with(self, "natsort");
}

Result<bool> ArrayObject_natcasesort(const Object& self) {
  return sort_with(self, "natcasesort");
}

Result<Object> ArrayObject_getIterator(const Object& self) {
  ArrayStorage& data = storage(self);
  Object iterator = TRY(instantiate(data.iterator_class ? *data.iterator_class : *array_iterator));
  storage(iterator).flags = data.flags;
  storage(iterator).share(self);
  return iterator;
}

Result<Array> ArrayObject_exchangeArray(const Object& self, const Value& array) {
  TRY(storage(self).prepare_change());
  TRY(check_backing(self, array));
  Array before = storage(self).table().copy();
  TRY(storage(self).wrap(array, true));
  return before;
}

Status ArrayObject_setIteratorClass(const Object& self, const String& name) {
  return choose_iterator_class(self, name, 1);
}

Result<String> ArrayObject_getIteratorClass(const Object& self) {
  const Class* cls = storage(self).iterator_class;
  return cls ? cls->name : array_iterator->name;
}

Result<Array> ArrayObject_debugInfo(const Object& self) {
  Array shown = stored_properties(self);
  if (!storage(self).storage.is_null())
    spl::show_private(shown, self->cls->ancestors.front()->name, "storage", storage(self).shown_storage());
  return shown;
}

Result<Array> ArrayObject_serialize_(const Object& self) {
  ArrayStorage& data = storage(self);
  bool is_default = !data.iterator_class || data.iterator_class == &*array_iterator;
  return Array::of({data.flags, data.shown_storage(), spl::properties_as_array(self),
                    is_default ? Value() : Value(data.iterator_class->name)});
}

Status ArrayObject_unserialize_(const Object& self, const Array& data) {
  Value flags = data.get(0);
  Value subject = data.get(1);
  Value members = data.get(2);
  Value iterator_class = data.get(3);
  if (!flags.is_int() || !data.contains(1) || !members.is_array() ||
      (!iterator_class.is_null() && !iterator_class.is_string())) {
    return spl::refuse_serialized_data();
  }
  if (!(flags.as_int() & ArrayStorage::kIsSelf) && !subject.is_array() && !subject.is_object())
    return throw_exception("InvalidArgumentException", "Passed variable is not an array or object");
  TRY(storage(self).prepare_change());
  TRY(restore_storage(self, flags.as_int(), subject));
  TRY(restore_properties(self, members.as_array()));
  return iterator_class.is_null() ? Status() : restore_iterator_class(self, iterator_class.as_string());
}

Result<String> ArrayObject_serialize(const Object& self) {
  ArrayStorage& data = storage(self);
  Vector<Value> values{data.flags, stored_properties(self)};
  if (!data.storage.is_null()) values.insert(values.begin() + 1, data.shown_storage());
  Vector<String> texts = TRY(serialize_each(values));
  if (texts.size() == 2) return format("x:{}m:{}", texts[0], texts[1]);
  return format("x:{}{};m:{}", texts[0], texts[1], texts[2]);
}

Status ArrayObject_unserialize(const Object& self, const String& data) {
  TRY(storage(self).prepare_change());
  return read_payload(self, data, read_array_payload);
}

Status ArrayIterator_construct(const Object& self, const Value& array, Int flags) {
  TRY(check_backing(self, array));
  return passed_argument_count() == 0 ? Status() : initialize(self, array, flags);
}

Status ArrayIterator_rewind(const Object& self) {
  storage(self).rewind();
  return {};
}

Result<Value> ArrayIterator_current(const Object& self) {
  Value value = storage(self).current();
  return value.is_undefined() ? Value() : std::move(value);
}

Result<Value> ArrayIterator_key(const Object& self) {
  return storage(self).key();
}

Status ArrayIterator_next(const Object& self) {
  storage(self).next();
  return {};
}

Result<bool> ArrayIterator_valid(const Object& self) {
  return storage(self).valid();
}

Status ArrayIterator_seek(const Object& self, Int offset) {
  ArrayStorage& data = storage(self);
  if (offset >= 0) {
    data.rewind();
    for (Int i = 0; i < offset && data.valid(); ++i) data.next();
    if (data.valid()) return {};
  }
  return throw_exception("OutOfBoundsException", "Seek position {} is out of range", offset);
}

Result<bool> RecursiveArrayIterator_hasChildren(const Object& self) {
  Value entry = storage(self).current();
  return entry.is_array() || (entry.is_object() && !(storage(self).flags & ArrayStorage::kChildArraysOnly));
}

Result<Value> RecursiveArrayIterator_getChildren(const Object& self) {
  Value entry = storage(self).current();
  uint32_t flags = storage(self).flags & ArrayStorage::kPublicFlags;
  if (entry.is_undefined() || (entry.is_object() && flags & ArrayStorage::kChildArraysOnly)) return Value();
  if (entry.is_object() && entry.as_object()->cls->is_a(*self->cls)) return entry;
  Value key = storage(self).key();
  Object children = TRY(construct(*self->cls, {{entry, flags}}));
  storage(children).set_origin(self, std::move(key));
  return children;
}

}  // namespace phorc::ext
