// The static methods of FFI that make, convert and copy C values.
#include <unordered_set>

#include "extensions/ffi/ffi.stub.h"
#include "extensions/ffi/library.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {

using namespace ffi;

namespace {

// Memory that no CData owns, but which goes when the request ends. It comes from malloc, as C's own does.
struct UnownedBlocks : std::unordered_set<void*> {
  ~UnownedBlocks() {
    for (void* block : *this) std::free(block);
  }
};
constinit RequestLocal<UnownedBlocks> unowned_blocks;

Result<Data*> data_argument(const Value& argument) {
  TRY(check_enabled());
  return Data::in(argument.deref());
}

// What keeps the value's own memory alive.
Value keeper_of(const Data& data) {
  return data.holds_pointer() ? Value(Object::share(object_of(data))) : data.keeper;
}

Result<const CType*> measured_type(const Value& argument) {
  TRY(check_enabled());
  if (const Data* data = Data::in(argument.deref())) return data->type.get();
  if (const TypeRef* type = type_in(argument.deref())) return type->get();
  return argument_type_error(1, "must be of type FFI\\CData or FFI\\CType, {} given", type_name(argument));
}

// The start of `size` bytes in a CData or a string. `attempt` begins the message if there are fewer.
Result<char*> bytes_in(const Value& argument, uint32_t number, Int size, StringView attempt) {
  const Value& value = argument.deref();
  if (value.is_string()) {
    if (size_t(size) > value.as_string().size()) return refuse("{} over string boundary", attempt);
    return const_cast<char*>(value.as_string().data());
  }
  const Data* data = Data::in(value);
  if (!data)
    return argument_type_error(number, "must be of type FFI\\CData or string, {} given", type_name(value));
  char* start = TRY(data->contents());
  if (size < 0 || (data->type->kind != Kind::Pointer && size_t(size) > data->type->size))
    return refuse("{} over data boundary", attempt);
  if (!start && size != 0) return refuse("NULL pointer dereference");
  return start;
}

Result<Object> cast_scalar(const TypeRef& type, const Value& value) {
  if (type->kind == Kind::Pointer && (value.is_int() || value.is_null()))
    return make_pointer_value(type, value.is_int() ? value.pointer<void>() : nullptr);
  if (!type->is_scalar() || value.is_counted())
    return argument_type_error(2, "must be of type FFI\\CData, {} given", type_name(value));
  Object object = make_data(type);
  TRY(object.native<Data>().allocate());
  TRY(write({type, *type, object.native<Data>().address}, value));
  return object;
}

Result<Object> cast_data(const TypeRef& type, const Data& data) {
  const CType& old = *data.type;
  char* address = TRY(data.memory());
  bool follows_pointer =
      (old.is_pointer_to(Kind::Void) && type->kind != Kind::Pointer) ||
      (old.kind == Kind::Pointer && type->kind == Kind::Array && is_compatible(*type->target, *old.target));
  if (follows_pointer) return make_view({type, *type, load_pointer(address), data.keeper});
  if (type->kind == Kind::Pointer && old.kind == Kind::Array && is_compatible(*type, old))
    return make_pointer_value(type, address, data.keeper);
  if (type->size > old.size) return refuse("attempt to cast to larger type");
  if (data.holds_pointer()) return make_pointer_value(type, data.held, data.keeper);
  return make_view({type, *type, address, data.keeper});
}

}  // namespace

Result<Value> FFI_new(Class&, const Value& type, bool owned, bool persistent) {
  TRY(check_enabled());
  ParsedType parsed = TRY(type_argument(type));
  size_t size = parsed.type->size;
  if (size == 0) return refuse("Cannot instantiate FFI\\CData of zero size");
  Object object = make_data(std::move(parsed.type));
  Data& data = object.native<Data>();
  data.is_const = parsed.is_const;
  if (owned) {
    TRY(data.allocate(persistent));
    return object;
  }
  data.address = static_cast<char*>(std::calloc(size, 1));
  if (!data.address) return refuse("Cannot allocate {} bytes", size);
  if (!persistent) unowned_blocks->insert(data.address);
  return object;
}

Status FFI_free(Class&, const Value& ptr) {
  Data& data = *TRY(data_argument(ptr));
  char* block = TRY(data.contents());
  bool is_pointer = data.type->kind == Kind::Pointer;
  // What PHP owns is freed with its last use.
  bool is_owned = !data.keeper.is_null() && (!is_pointer || data.holds_pointer());
  if (!is_pointer && (is_owned || data.holds_pointer())) return refuse("free() non a C pointer");
  if (is_pointer) {
    store_pointer(data.address, nullptr);
  } else {
    data.address = nullptr;
    data.is_freed = true;
  }
  if (is_owned) return {};
  unowned_blocks->erase(block);
  std::free(block);
  return {};
}

Result<Value> FFI_cast(Class&, const Value& type, const Value& ptr) {
  const Data* data = TRY(data_argument(ptr));
  ParsedType parsed = TRY(type_argument(type));
  Object result = TRY(data ? cast_data(parsed.type, *data) : cast_scalar(parsed.type, ptr.deref()));
  result.native<Data>().is_const = parsed.is_const;
  return result;
}

Result<Object> FFI_typeof(Class&, const Value& ptr) {
  return make_type_object(TRY(data_argument(ptr))->type);
}

Result<Object> FFI_addr(Class&, const Value& ptr) {
  const Data& data = *TRY(data_argument(ptr));
  if (data.type->depth >= kMaxTypeDepth) return refuse("Type is deeper than {} levels", kMaxTypeDepth);
  return make_pointer_value({data.type, &pointer_to(*data.type)}, data.address, keeper_of(data));
}

Result<Int> FFI_sizeof(Class&, const Value& ptr) {
  return Int(TRY(measured_type(ptr))->size);
}

Result<Int> FFI_alignof(Class&, const Value& ptr) {
  return Int(TRY(measured_type(ptr))->alignment);
}

Status FFI_memcpy(Class&, const Value& to, const Value& from, Int size) {
  TRY(check_enabled());
  char* destination = TRY(bytes_in(to, 1, size, "Attempt to write"));
  const char* source = TRY(bytes_in(from, 2, size, "Attempt to read"));
  if (size != 0) std::memmove(destination, source, size);
  return {};
}

Result<Int> FFI_memcmp(Class&, const Value& ptr1, const Value& ptr2, Int size) {
  TRY(check_enabled());
  const char* left = TRY(bytes_in(ptr1, 1, size, "attempt to read"));
  const char* right = TRY(bytes_in(ptr2, 2, size, "attempt to read"));
  int order = size == 0 ? 0 : std::memcmp(left, right, size);
  return (order > 0) - (order < 0);
}

Status FFI_memset(Class&, const Value& ptr, Int value, Int size) {
  TRY(check_enabled());
  char* start = TRY(bytes_in(ptr, 1, size, "attempt to write"));
  if (size != 0) std::memset(start, uint8_t(value), size);
  return {};
}

Result<String> FFI_string(Class&, const Value& ptr, std::optional<Int> size) {
  const Data& data = *TRY(data_argument(ptr));
  if (size) return String(StringView(TRY(bytes_in(ptr, 1, *size, "attempt to read")), *size));
  if (!data.type->is_indexed() || data.type->target->kind != Kind::Char)
    return refuse("FFI\\Cdata is not a C string");
  const char* start = TRY(data.contents());
  if (!start) return refuse("NULL pointer dereference");
  // An array within a struct may be longer than it is declared.
  bool is_bounded = data.is_owner && data.type->kind == Kind::Array;
  return String(StringView(start, is_bounded ? strnlen(start, data.type->size) : std::strlen(start)));
}

Result<bool> FFI_isNull(Class&, const Value& ptr) {
  const Data& data = *TRY(data_argument(ptr));
  if (data.type->kind != Kind::Pointer) return refuse("FFI\\Cdata is not a pointer");
  return TRY(data.contents()) == nullptr;
}

}  // namespace phorc::ext
