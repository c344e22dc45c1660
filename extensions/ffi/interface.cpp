#include "extensions/ffi/interface.h"

namespace phorc::ffi {

// libffi knows no unions, arrays or bit fields. So it is given a struct that the System V ABI passes in the
// same way: one member for each eight bytes, or a large one, which goes in memory.
Result<ffi_type*> CallInterface::describe_struct(const CType& type) {
  const ByteClasses& classes = type.classes;
  bool is_small = type.size <= 16;
  bool is_long_double = is_small && classes.has_long_double;
  if (type.size == 0 || type.alignment > kBiggestAlignment || (is_small && classes.is_misaligned) ||
      (is_long_double && type.fields.size() != 1))
    return refuse("Cannot pass or return '{}' by value", name_of(type));
  if (is_long_double) return &ffi_type_longdouble;
  Aggregate& aggregate = aggregates.emplace_back();
  aggregate.type = {type.size, uint16_t(type.alignment), FFI_TYPE_STRUCT, aggregate.elements.data()};
  aggregate.elements[0] = &ffi_type_uint64;
  for (size_t offset = 0; is_small && offset < type.size; offset += 8) {
    bool has_integers = classes.integers >> offset & 0xff;
    if (offset != 0 && !has_integers && !(classes.floats >> offset)) break;
    bool is_whole = type.size - offset >= 8;
    aggregate.elements[offset / 8] = has_integers ? is_whole ? &ffi_type_uint64 : &ffi_type_uint8
                                     : is_whole   ? &ffi_type_double
                                                  : &ffi_type_float;
  }
  return &aggregate.type;
}

Result<ffi_type*> CallInterface::describe(const CType& type) {
  if (type.has(kIncompleteTag)) return refuse("Cannot pass or return '{}' by value", name_of(type));
  switch (type.stored_as) {
    case Kind::Void: return &ffi_type_void;
    case Kind::Float: return &ffi_type_float;
    case Kind::Double: return &ffi_type_double;
    case Kind::LongDouble: return &ffi_type_longdouble;
    case Kind::Bool:
    case Kind::Uint8: return &ffi_type_uint8;
    case Kind::Char:
    case Kind::Sint8: return &ffi_type_sint8;
    case Kind::Uint16: return &ffi_type_uint16;
    case Kind::Sint16: return &ffi_type_sint16;
    case Kind::Uint32: return &ffi_type_uint32;
    case Kind::Sint32: return &ffi_type_sint32;
    case Kind::Uint64: return &ffi_type_uint64;
    case Kind::Sint64: return &ffi_type_sint64;
    case Kind::Struct: return describe_struct(type);
    default: return &ffi_type_pointer;
  }
}

Status CallInterface::prepare(const CType& function, std::span<const CType* const> extra) {
  for (const CType* type : function.parameters) parameters.push_back(TRY(describe(*type)));
  for (const CType* type : extra) parameters.push_back(TRY(describe(*type)));
  ffi_type* result = TRY(describe(*function.target));
  ffi_abi abi = function.abi == Abi::Ms ? FFI_GNUW64 : FFI_DEFAULT_ABI;
  ffi_status status = function.has(kVariadicFunction)
                          ? ffi_prep_cif_var(&cif, abi, function.parameters.size(), parameters.size(), result,
                                             parameters.data())
                          : ffi_prep_cif(&cif, abi, parameters.size(), result, parameters.data());
  return status == FFI_OK ? Status() : refuse("Cannot prepare callback CIF");
}

Result<CallInterface*> interface_of(const CType& function) {
  if (!function.interface) {
    auto made = std::make_shared<CallInterface>();
    TRY(made->prepare(function));
    function.interface = std::move(made);
  }
  return function.interface.get();
}

}  // namespace phorc::ffi
