#include "extensions/core/internal_iterator.h"
#include "extensions/spl/structures/fixed_array.stub.h"
#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/object/container.h"
#include "runtime/object/reserved_handle.h"

#include "parser/language_level.h"
#include "runtime/value/elements.h"

namespace phorc::ext {
namespace {

Result<Int> to_index(const Value& key) {
  if (key.is_int()) [[likely]]
    return key.as_int();
  if (key.is_undefined()) return throw_error("[] operator not supported for SplFixedArray");
  auto refuse = [&] {
    return since_83() ? type_error("Cannot access offset of type {} on SplFixedArray", type_name(key))
                      : type_error("Illegal offset type");
  };
  if (key.is_array() || key.is_object() || key.is_null()) return refuse();
  Value converted = TRY(to_key(key));
  TRY(check_exception());
  if (!as_key(converted).is_int()) return refuse();
  return as_key(converted).as_int();
}

struct FixedArray final : NativeContainer {
  Result<Value*> place(const Value& key) {
    size_t index = TRY(to_index(key));
    if (index >= elements.size())
      return throw_exception(since_84() ? "OutOfBoundsException" : "RuntimeException",
                             "Index invalid or out of range");
    return &elements[index];
  }

  // The dropped elements go last, since their destructors may use the array.
  void resize(size_t size) {
    if (size > SIZE_MAX / 2 / sizeof(Value))
      fatal_error("Possible integer overflow in memory allocation ({} * {} + 0)", size, sizeof(Value));
    Vector<Value> resized(size);
    std::move(elements.begin(), elements.begin() + Int(std::min(size, elements.size())), resized.begin());
    elements.swap(resized);
    for (Value& dropped : resized) dropped = Value();
  }

  Result<bool> is_set(const Value& key, bool not_empty) {
    size_t index = TRY(to_index(key));
    return index < elements.size() && (not_empty ? to_bool(elements[index]) : !elements[index].is_null());
  }

  Result<Value> read_element(const Value& key) override { return *TRY(place(key)); }
  Status write_element(const Value& key, Value value) override {
    *TRY(place(key)) = std::move(value);
    return {};
  }
  Status unset_element(const Value& key) override { return write_element(key, Value()); }
  Result<bool> has_element(const Object& self, const Value& key, Presence presence) override {
    Function& method = *self->cls->magic.offset_exists;
    if (method.is_builtin()) return is_set(key, presence == Presence::IsNotEmpty);
    return to_bool(TRY(call_method(self, method, {key})));
  }

  void visit(Visitor& visitor) const override {
    for (const Value& element : elements) visitor(element);
  }
  std::optional<Array> list_properties(const Object& self, ListPurpose) override {
    Array shown = stored_properties(self);
    for (size_t i = 0; i < elements.size(); ++i) shown.set(i, elements[i]);
    return shown;
  }
  Result<Value> iterate(const Object& self, bool by_reference) override;

  Vector<Value> elements;
};

FixedArray& fixed(const Object& self) {
  return self.native<FixedArray>();
}

class FixedArrayIterator final : public ObjectIterator {
 public:
  explicit FixedArrayIterator(Object array) : array_(std::move(array)) {}

  Status rewind() override {
    index_ = 0;
    return {};
  }
  Result<bool> valid() override { return index_ < fixed(array_).elements.size(); }
  Result<Value> current() override { return fixed(array_).read_element(index_); }
  Result<Value> key() override { return index_; }
  Status next() override {
    ++index_;
    return {};
  }

  void visit(Visitor& visitor) const override { visitor(array_); }
  void clear() override { array_ = Object(); }

 private:
  ReservedHandle handle_;
  Object array_;
  size_t index_ = 0;
};

Result<Value> FixedArray::iterate(const Object& self, bool by_reference) {
  if (!self->cls->magic.get_iterator->is_builtin()) return Value();
  if (by_reference) return spl::refuse_iteration_by_reference();
  return make_cell<FixedArrayIterator>(self);
}

}  // namespace

const NativeType SplFixedArray_type = native_type_of<FixedArray>();

Status SplFixedArray_construct(const Object& self, Int size) {
  if (size < 0) return argument_error(1, "must be greater than or equal to 0");
  if (fixed(self).elements.empty()) fixed(self).resize(size);
  return {};
}

Status SplFixedArray_wakeup(const Object& self) {
  if (!fixed(self).elements.empty()) return {};
  for (auto [key, value] : self->dynamic) fixed(self).elements.push_back(value);
  self->dynamic = Array();
  return {};
}

Result<Array> SplFixedArray_serialize(const Object& self) {
  Array data = Array::of(fixed(self).elements);
  for (Array properties = stored_properties(self); auto [key, value] : properties.stored())
    data.set(key, value);
  return data;
}

Status SplFixedArray_unserialize(const Object& self, const Array& data) {
  if (!fixed(self).elements.empty()) return {};
  Array members;
  for (auto [key, value] : data.stored()) {
    key.is_int() ? fixed(self).elements.push_back(value.deref()) : members.set(key, value);
  }
  return restore_properties(self, members);
}

Result<Int> SplFixedArray_count(const Object& self) {
  return Int(fixed(self).elements.size());
}

Result<Array> SplFixedArray_toArray(const Object& self) {
  return Array::of(fixed(self).elements);
}

Result<Object> SplFixedArray_fromArray(Class& called, const Array& array, bool preserves_keys) {
  size_t size = preserves_keys ? 0 : array.size();
  for (Array indexed = preserves_keys ? array : Array(); auto [key, value] : indexed) {
    if (!key.is_int() || key.as_int() < 0)
      return throw_exception("InvalidArgumentException", "array must contain only positive integer keys");
    if (key.as_int() == INT64_MAX)
      return throw_exception("InvalidArgumentException", "integer overflow detected");
    size = std::max(size, size_t(key.as_int()) + 1);
  }
  Object object = TRY(instantiate(*called.ancestors.front()));
  fixed(object).resize(size);
  size_t next = 0;
  for (auto [key, value] : array) fixed(object).elements[preserves_keys ? key.as_int() : next++] = value;
  return object;
}

Result<Value> SplFixedArray_setSize(const Object& self, Int size) {
  if (size < 0) return argument_error(1, "must be greater than or equal to 0");
  fixed(self).resize(size);
  return true;
}

Result<bool> SplFixedArray_offsetExists(const Object& self, const Value& index) {
  return fixed(self).is_set(index, false);
}

Result<Value> SplFixedArray_offsetGet(const Object& self, const Value& index) {
  return fixed(self).read_element(index);
}

Status SplFixedArray_offsetSet(const Object& self, const Value& index, const Value& value) {
  return fixed(self).write_element(index, value);
}

Status SplFixedArray_offsetUnset(const Object& self, const Value& index) {
  return fixed(self).unset_element(index);
}

Result<Object> SplFixedArray_getIterator(const Object& self) {
  return make_internal_iterator(make_cell<FixedArrayIterator>(self));
}

}  // namespace phorc::ext
