#pragma once

#include "runtime/object/container.h"

namespace phorc::spl {

// The elements behind an ArrayObject or ArrayIterator: an array's, or an object's properties.
struct Table {
  Array& array;        // For an object, its dynamic properties.
  ObjectData* object;  // Null for an array.

  // A property's key is always a string. Both take an int or a string that outlives the call.
  Result<Value> key_for(const Value& offset, StringView context = "") const;
  ArrayKey as_key(const Value& key) const;
  const Property* declared(const Value& key) const;
  Borrowed find(const Value& key) const;
  Result<Value> reference_to(const Property& property) const;
  Status set(const Value& key, Value value) const;
  Status remove(const Value& key) const;
  Int count() const;
  // With the hidden properties, under their mangled names.
  Array copy() const;
};

class ArrayStorage final : public NativeContainer {
 public:
  enum Flag : uint32_t {
    kStdPropList = 1,
    kArrayAsProps = 2,
    kChildArraysOnly = 4,
    kPublicFlags = 0xFFFF,
    kIsSelf = 0x1000000,  // The elements are the object's own properties.
  };

  ArrayStorage() = default;
  ArrayStorage(const ArrayStorage& other);

  // Takes an array, an object, or another ArrayObject or ArrayIterator, whose elements it then shares.
  Status wrap(const Value& subject, bool inherits_flags);
  void share(const Object& other);
  // Makes writes reach the parent's element that this child of a RecursiveArrayIterator was made from.
  void set_origin(const Object& parent, Value key);
  Table table();
  // What var_dump and serialize show as the storage.
  Value shown_storage() { return lives_in_parent_ ? Value(table().array) : storage; }
  // Comes before each change of the elements.
  Status prepare_change();

  Result<Value> read_element(const Value& key) override;
  Status write_element(const Value& key, Value value) override;
  Status unset_element(const Value& key) override;
  Result<bool> has_element(const Object& self, const Value& key, Presence presence) override;
  Result<Value> fetch_element(const Value& key, bytecode::Access access) override;
  bool has_elements_as_properties() const override { return (flags & kArrayAsProps) != 0; }

  // The iterator's position, which follows its element when the table changes.
  void rewind();
  bool valid();
  void next();
  Value key();
  // Undefined at the end.
  Value current();
  Result<Value> current_reference();

  void visit(Visitor& visitor) const override {
    visitor(storage);
    visitor(parent_);
  }
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;
  std::optional<int> compare(const Object& left, const Object& right) override;
  Result<Value> iterate(const Object& self, bool by_reference) override;

  Value storage = Array();  // Null with kIsSelf.
  uint32_t flags = 0;
  Class* iterator_class = nullptr;  // Null for ArrayIterator.
  bool is_sorting = false;

 private:
  // At a declared property, at a position in the table's array, or at neither.
  struct Place {
    Table table;
    const Property* property;
    Array::Position* position;
  };
  Place settle();
  ArrayStorage& innermost();

  Array* array_in_parent();
  void move_into_parent();

  Object parent_;
  Value parent_key_;
  bool lives_in_parent_ = false;  // From the first write on, so that the array is never copied back.
  bool shares_other_ = false;
  uint32_t slot_ = 0;
  std::optional<ArrayTracker> tracker_;
};

// Null unless the value is an ArrayObject or an ArrayIterator.
ArrayStorage* storage_of(const Value& value);

}  // namespace phorc::spl
