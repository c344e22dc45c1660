// FFI\CData.
#include "extensions/ffi/calls.h"
#include "extensions/ffi/types.stub.h"
#include "runtime/request/symbols.h"
#include "runtime/value/compare.h"

namespace phorc {
namespace ffi {
namespace {

constinit BuiltinClass data_class{"FFI\\CData"};

// Memory that PHP owns.
class Storage final : public Cell {
 public:
  Storage(void* block, size_t size, bool is_persistent)
      : block_(block), size_(size), is_persistent_(is_persistent) {}
  ~Storage() override { is_persistent_ ? std::free(block_) : heap::free(block_, size_); }

 private:
  void* block_;
  size_t size_;
  bool is_persistent_;
};

class ElementIterator final : public ObjectIterator {
 public:
  ElementIterator(Object array, bool by_reference) : array_(std::move(array)), by_reference_(by_reference) {}

  Status rewind() override {
    index_ = 0;
    return {};
  }
  Result<bool> valid() override { return index_ < array_.native<Data>().type->length; }
  Result<Value> current() override {
    Data& data = array_.native<Data>();
    if (!by_reference_) return data.read_element(index_);
    return TRY(data.fetch_element(index_, bytecode::Access::Write)).make_reference();
  }
  Result<Value> key() override { return index_; }
  Status next() override {
    ++index_;
    return {};
  }

 private:
  Object array_;
  bool by_reference_;
  size_t index_ = 0;
};

char* displace(const char* base, Int count, size_t size) {
  return std::bit_cast<char*>(std::bit_cast<uintptr_t>(base) + uint64_t(count) * size);
}

// A pointer in a union may be no pointer at all, so it is shown and not followed.
Value show_field(const Place& place, bool is_in_union) {
  if (is_in_union && place.type.kind == Kind::Pointer && load_pointer(place.address))
    return format("{}", static_cast<const void*>(load_pointer(place.address)));
  return read(place);
}

}  // namespace

Object make_data(TypeRef type) {
  Object object = instantiate(*data_class).take();
  object.native<Data>().type = std::move(type);
  return object;
}

Object make_view(const Place& place) {
  Object object = make_data({place.owner, &place.type});
  Data& data = object.native<Data>();
  data.address = place.address;
  data.keeper = place.keeper;
  data.is_const = place.is_const;
  return object;
}

Object make_pointer_value(TypeRef type, const void* pointer, Value keeper) {
  Object object = make_data(std::move(type));
  Data& data = object.native<Data>();
  data.address = reinterpret_cast<char*>(&data.held);
  store_pointer(data.address, pointer);
  data.keeper = std::move(keeper);
  return object;
}

Data::Data(const Data& other) : type(other.type), is_freed(other.is_freed) {
  if (other.holds_pointer()) {
    held = other.held;
    address = reinterpret_cast<char*>(&held);
    keeper = other.keeper;
  } else if (other.address && !allocate().failed()) {
    std::memcpy(address, other.address, type->size);
  }
}

Data* Data::in(const Value& value) {
  return value.is_object() && value.as_object()->cls == &*data_class ? &value.as_object().native<Data>()
                                                                     : nullptr;
}

Result<char*> Data::memory() const {
  if (!address) return refuse(is_freed ? "Use after free()" : "NULL pointer dereference");
  return address;
}

Result<char*> Data::contents() const {
  char* own = TRY(memory());
  return type->kind == Kind::Pointer ? load_pointer(own) : own;
}

Status Data::allocate(bool is_persistent) {
  size_t size = std::max<size_t>(type->size, 1);
  void* block = is_persistent ? std::calloc(size, 1) : std::memset(heap::allocate(size), 0, size);
  if (!block) return refuse("Cannot allocate {} bytes", size);
  keeper = make_cell<Storage>(block, size, is_persistent);
  address = static_cast<char*>(block);
  is_owner = true;
  return {};
}

Value Data::show_target() const {
  char* target = load_pointer(address);
  if (!target) return {};
  if (type->is_pointer_to(Kind::Void)) return std::bit_cast<Int>(target);
  for (const Data* outer = shown_in; outer; outer = outer->shown_in) {
    if (outer->address == target && outer->type.get() == type->target) return "*RECURSION*";
  }
  return read(element_at(target));
}

std::optional<Array> Data::list_properties(const Object&, ListPurpose purpose) {
  Array shown;
  if (purpose != ListPurpose::Debug || type->kind == Kind::Void || memory().failed()) return shown;
  if (type->is_scalar()) {
    shown.set("cdata", read({type, *type, address}));
  } else if (type->kind == Kind::Pointer) {
    shown.append(show_target());
  }
  for (size_t i = 0; i < type->length; ++i) shown.append(read(element_at(address + i * type->target->size)));
  for (const Field& field : type->fields)
    shown.set(field.name, show_field(field_at(field, address), type->has(kUnion)));
  for (auto [key, value] : shown) {
    if (Data* part = in(value)) part->shown_in = this;
  }
  return shown;
}

Result<Value> Data::iterate(const Object& self, bool by_reference) {
  if (type->kind != Kind::Array) return refuse("Attempt to iterate on non C array");
  return make_cell<ElementIterator>(self, by_reference);
}

Result<char*> Data::element_address(const Value& key) const {
  if (key.is_undefined()) return refuse("Cannot add next element to object of type FFI\\CData");
  if (!type->is_indexed()) return refuse_as_array();
  Int index = key.is_int() ? key.as_int() : to_int(key);
  char* first = TRY(contents());
  if (!first) return refuse("NULL pointer dereference");
  if (type->length != 0 && size_t(index) >= type->length) return refuse("C array index out of bounds");
  return displace(first, index, type->target->size);
}

Place Data::element_at(char* element) const {
  return {type, *type->target, element, keeper, is_const || type->has(kConstTarget)};
}

Result<Value> Data::read_element(const Value& key) {
  Place element = element_at(TRY(element_address(key)));
  return element.type.kind == Kind::Void ? make_view(element) : read(element);
}

Result<Value> Data::fetch_element(const Value& key, bytecode::Access) {
  return make_view(element_at(TRY(element_address(key))));
}

Status Data::write_element(const Value& key, Value value) {
  Place element = element_at(TRY(element_address(key)));
  return element.is_const ? refuse("Attempt to assign read-only location") : write(element, value);
}

// `??` asks whether it exists, and then reads.
Result<bool> Data::has_element(const Object&, const Value&, Presence presence) {
  if (presence != Presence::Exists) return refuse_as_array();
  return true;
}

Result<const Field*> Data::find_field(const String& name, StringView action, char*& base) const {
  const CType& structure = type->kind == Kind::Pointer ? *type->target : *type;
  if (structure.kind != Kind::Struct)
    return refuse("Attempt to {} field '{}' of non C struct/union", action, name);
  const Field* field = structure.find_field(name);
  if (!field) return refuse("Attempt to {} undefined field '{}' of C struct/union", action, name);
  base = TRY(contents());
  if (!base) return refuse("NULL pointer dereference");
  return field;
}

Place Data::field_at(const Field& field, char* base) const {
  return {type,
          *field.type,
          base + field.offset,
          keeper,
          is_const || field.is_const,
          field.bits ? &field : nullptr};
}

Result<Value> Data::read_property(const String& name, bool) {
  if (type->is_scalar()) {
    if (name != "cdata") return refuse("Only 'cdata' property may be read");
    return read({type, *type, TRY(memory())});
  }
  char* base = nullptr;
  const Field* field = TRY(find_field(name, "read", base));
  return read(field_at(*field, base));
}

Result<Value> Data::fetch_property(const String& name, bytecode::Access) {
  if (type->is_scalar()) return read_property(name, false);
  char* base = nullptr;
  const Field* field = TRY(find_field(name, "read", base));
  return field->bits ? read(field_at(*field, base)) : make_view(field_at(*field, base));
}

Status Data::write_property(const String& name, Value value) {
  if (type->is_scalar()) {
    if (name != "cdata") return refuse("Only 'cdata' property may be set");
    return write({type, *type, TRY(memory())}, value);
  }
  char* base = nullptr;
  const Field* field = TRY(find_field(name, "assign", base));
  if (is_const) return refuse("Attempt to assign read-only location");
  if (field->is_const) return refuse("Attempt to assign read-only field '{}'", name);
  return write(field_at(*field, base), value);
}

Result<Value> Data::operate(Operator op, const Value& left, const Value& right) {
  bool is_left = in(left) == this;
  if (!type->is_indexed() || (op != Operator::Add && (op != Operator::Subtract || !is_left))) return Value();
  const Value& operand = is_left ? right : left;
  const Data* other = op == Operator::Subtract ? in(operand) : nullptr;
  size_t size = type->target->size;
  if (other && other->type->is_indexed() && is_same(*type->target, *other->type->target)) {
    uintptr_t distance =
        std::bit_cast<uintptr_t>(TRY(contents())) - std::bit_cast<uintptr_t>(TRY(other->contents()));
    return Int(distance) / Int(std::max<size_t>(size, 1));
  }
  uint64_t count = to_int(operand);
  char* moved = displace(TRY(contents()), Int(op == Operator::Add ? count : -count), size);
  Object result = make_pointer_value(
      type->kind == Kind::Pointer ? type : TypeRef(type, &pointer_to(*type->target)), moved, keeper);
  result.native<Data>().is_const = is_const;
  return result;
}

std::optional<int> Data::order(const Value& left, const Value& right) {
  const Data* one = in(left);
  const Data* other = in(right);
  if (one && other && one->type->kind == Kind::Pointer && other->type->kind == Kind::Pointer)
    return three_way(std::bit_cast<uintptr_t>(*one->contents()),
                     std::bit_cast<uintptr_t>(*other->contents()));
  ignore(refuse("Comparison of incompatible C types"));
  return 0;
}

std::optional<String> Data::as_text() const {
  bool is_text =
      type->is_pointer_to(Kind::Char) && address && (type->has(kConstTarget) || !load_pointer(address));
  if (!address || (!type->is_scalar() && !is_text)) return std::nullopt;
  return to_string(read({type, *type, address})).take();
}

Result<Int> Data::count() const {
  if (type->kind != Kind::Array) return refuse("Attempt to count() on non C array");
  return Int(type->length);
}

Function* Data::invocation() const {
  return type->is_pointer_to(Kind::Function) ? &pointer_method(*data_class) : nullptr;
}

Result<Function*> Data::find_method(const String&) {
  return throw_error("Object of type FFI\\CData does not support method calls");
}

}  // namespace ffi

const NativeType ext::FFI_CData_type =
    native_type_of<ffi::Data>("Instantiation of FFI\\CData is not allowed");

}  // namespace phorc
