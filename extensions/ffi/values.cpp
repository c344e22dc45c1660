// Between C values and PHP's.
#include "extensions/ffi/calls.h"
#include "runtime/value/conversions.h"

namespace phorc::ffi {
namespace {

// Enough for 64 bits from any bit of a byte.
using Bits = unsigned __int128;

template <typename T>
T load(const void* address) {
  return short_bytes::load<T>(static_cast<const char*>(address));
}

template <typename T>
void store(void* address, T value) {
  std::memcpy(address, &value, sizeof(T));
}

int64_t extend(uint64_t bits, size_t width, bool is_signed) {
  bits <<= 64 - width;
  return is_signed ? int64_t(bits) >> (64 - width) : int64_t(bits >> (64 - width));
}

size_t span_of(const Field& field) {
  return (field.first_bit + field.bits + 7) / 8;
}

Bits load_span(const Field& field, const char* address) {
  Bits bits = 0;
  std::memcpy(&bits, address, span_of(field));
  return bits;
}

Int read_bit_field(const Field& field, const char* address) {
  return extend(uint64_t(load_span(field, address) >> field.first_bit), field.bits, field.type->is_signed());
}

void write_bit_field(const Field& field, char* address, Int value) {
  Bits mask = ((Bits{1} << field.bits) - 1) << field.first_bit;
  Bits bits = (load_span(field, address) & ~mask) | (Bits(value) << field.first_bit & mask);
  std::memcpy(address, &bits, span_of(field));
}

void store_integer(void* address, size_t size, Int value) {
  switch (size) {
    case 1: return store(address, uint8_t(value));
    case 2: return store(address, uint16_t(value));
    case 4: return store(address, uint32_t(value));
    default: return store(address, value);
  }
}

Result<bool> write_pointer(const Place& place, const Value& value) {
  const void* pointer = nullptr;
  if (const Data* data = Data::in(value)) {
    bool is_target = data->type->kind != Kind::Pointer && is_compatible(*place.type.target, *data->type);
    if (!is_target && !is_compatible(place.type, *data->type)) return false;
    if (data->is_owner && data->type->kind != Kind::Pointer)
      return refuse("Attempt to perform assign of owned C pointer");
    pointer = TRY(data->contents());
  } else if (!value.is_null()) {
    if (!place.type.is_pointer_to(Kind::Function)) return false;
    pointer = TRY(make_callback({place.owner, place.type.target}, value));
  }
  store_pointer(place.address, pointer);
  return true;
}

}  // namespace

int64_t load_integer(const CType& type, const void* address) {
  uint64_t bits = type.size == 1   ? load<uint8_t>(address)
                  : type.size == 2 ? load<uint16_t>(address)
                  : type.size == 4 ? load<uint32_t>(address)
                                   : load<uint64_t>(address);
  return extend(bits, type.size * 8, type.is_signed());
}

Value read(const Place& place) {
  const CType& type = place.type;
  if (place.bit_field) return read_bit_field(*place.bit_field, place.address);
  switch (type.kind) {
    // PHP 8.2 gives an object for the result of a void function.
    case Kind::Void: return make_data({place.owner, &type});
    case Kind::Float: return double(load<float>(place.address));
    case Kind::Double: return load<double>(place.address);
    case Kind::LongDouble: return double(load<long double>(place.address));
    case Kind::Bool: return *place.address != 0;
    case Kind::Char: return String::of_byte(*place.address);
    case Kind::Pointer: {
      const char* pointer = load_pointer(place.address);
      if (!pointer) return {};
      if (type.has(kConstTarget) && type.target->kind == Kind::Char) return String(pointer);
      Object copy = make_pointer_value({place.owner, &type}, pointer);
      copy.native<Data>().is_const = place.is_const;
      return copy;
    }
    case Kind::Function:
    case Kind::Array:
    case Kind::Struct: return make_view(place);
    default: return load_integer(type, place.address);
  }
}

Result<Value> read_copy(const Place& place) {
  if (place.type.kind != Kind::Struct) return read(place);
  Object copy = make_data({place.owner, &place.type});
  TRY(copy.native<Data>().allocate());
  std::memcpy(copy.native<Data>().address, place.address, place.type.size);
  return copy;
}

Result<bool> try_write(const Place& place, const Value& value) {
  const CType& type = place.type;
  if (place.bit_field) {
    write_bit_field(*place.bit_field, place.address, to_int(value));
    return true;
  }
  switch (type.kind) {
    case Kind::Float: store(place.address, float(to_float(value))); break;
    case Kind::Double: store(place.address, to_float(value)); break;
    case Kind::LongDouble: store<long double>(place.address, to_float(value)); break;
    case Kind::Bool: store(place.address, to_bool(value)); break;
    case Kind::Char: {
      String text = TRY(to_string(value));
      if (text.size() != 1) return false;
      *place.address = text[0];
      break;
    }
    case Kind::Pointer: return write_pointer(place, value);
    case Kind::Void:
    case Kind::Function: return false;
    case Kind::Array:
    case Kind::Struct: {
      const Data* data = Data::in(value);
      if (!data || data->type->size != type.size || !is_compatible(type, *data->type)) return false;
      std::memmove(place.address, TRY(data->memory()), type.size);
      break;
    }
    default: store_integer(place.address, type.size, to_int(value));
  }
  return true;
}

Status write(const Place& place, const Value& value) {
  if (TRY(try_write(place, value))) return {};
  return refuse("Incompatible types when assigning to type '{}' from {}", name_of(place.type),
                describe_value(value, "type "));
}

String describe_value(const Value& value, StringView prefix_for_data) {
  const Data* data = Data::in(value);
  return data ? format("{}'{}'", prefix_for_data, name_of(*data->type))
              : format("PHP '{}'", type_name(value));
}

}  // namespace phorc::ffi
