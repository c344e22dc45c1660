// The methods through which scripts call C functions. They are made from hidden functions of the stub.
#include "extensions/ffi/ffi.stub.h"
#include "extensions/ffi/library.h"
#include "extensions/ffi/types.stub.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace ffi {
namespace {

// Only names that a shared library has get here, which bounds it.
NameTable<ForeignFunction*>& methods() {
  static auto* all = new NameTable<ForeignFunction*>;
  return *all;
}

ForeignFunction* find_method(StringView name) {
  auto found = methods().find(name);
  return found == methods().end() ? nullptr : found->second;
}

template <std::derived_from<Function> Method>
Method* make_method(StringView model, Class& cls, StringView name) {
  LoadedUnit& unit = *find_class("FFI")->unit;
  auto functions = unit.tables.functions;
  auto found = std::ranges::find_if(functions, [&](const bytecode::FunctionInfo& info) {
    return info.name != bytecode::kNone && unit.tables.string(info.name) == model;
  });
  auto* method = new Method(unit, found - functions.begin(), &cls);
  method->name = String::intern(name);
  method->flags |= bytecode::kPublic;
  return method;
}

std::optional<ForeignType> foreign_type_of(const CType& type) {
  switch (type.stored_as) {
    case Kind::Void: return ForeignType::Void;
    case Kind::Bool: return ForeignType::Bool;
    case Kind::Sint8: return ForeignType::Sint8;
    case Kind::Uint8: return ForeignType::Uint8;
    case Kind::Sint16: return ForeignType::Sint16;
    case Kind::Uint16: return ForeignType::Uint16;
    case Kind::Sint32: return ForeignType::Sint32;
    case Kind::Uint32: return ForeignType::Uint32;
    case Kind::Sint64:
    case Kind::Uint64: return ForeignType::Int64;
    case Kind::Float: return ForeignType::Float;
    case Kind::Double: return ForeignType::Double;
    case Kind::Pointer:
      return type.is_pointer_to(Kind::Char) || type.is_pointer_to(Kind::Void) ? ForeignType::Bytes
                                                                              : ForeignType::Pointer;
    default: return std::nullopt;
  }
}

ForeignSignature signature_of(const CType& function) {
  if (function.has(kVariadicFunction) || function.abi == Abi::Ms ||
      function.parameters.size() > ForeignSignature::kMaxParameters)
    return {};
  ForeignSignature signature;
  for (size_t i = 0; i <= function.parameters.size(); ++i) {
    std::optional<ForeignType> type =
        foreign_type_of(i == 0 ? *function.target : *function.parameters[i - 1]);
    if (!type) return {};
    signature.bits |= uint64_t(*type) << 4 * i;
  }
  return signature;
}

uint64_t pointer_in(const void* type, Int index, const ObjectData* object) {
  if (object->cls->native_type != &ext::FFI_CData_type) return ForeignFunction::kUnfit;
  const auto& data = *static_cast<const Data*>(object->native());
  const CType& wanted = *static_cast<const CType*>(type)->parameters[index];
  bool has_same_target = data.type->is_indexed() && data.type->target == wanted.target;
  if (!data.address || (!has_same_target && !is_compatible(wanted, *data.type)))
    return ForeignFunction::kUnfit;
  return std::bit_cast<uint64_t>(data.type->kind == Kind::Pointer ? load_pointer(data.address)
                                                                  : data.address);
}

Returned value_of(const void* type, const ObjectData* library, void* pointer) {
  const TypeRef& owner = static_cast<const Library*>(library->native())->owner;
  return Returned::of(
      read({owner, *static_cast<const CType*>(type)->target, reinterpret_cast<char*>(&pointer)}));
}

Status refuse_named_arguments() {
  const Array* named = vm.frame->named_extras();
  if (!named) return {};
  return throw_error("Unknown named parameter ${}", named->key_at(named->seek(0)).to_string());
}

}  // namespace

ForeignFunction& method_named(Class& cls, StringView name) {
  if (ForeignFunction* known = find_method(name)) return *known;
  foreign_methods = {&cls, find_method};
  auto* method = make_method<ForeignFunction>("call_c_function", cls, name);
  method->pointer_in = pointer_in;
  method->value_of = value_of;
  methods().emplace(name, method);
  return *method;
}

Function& pointer_method(Class& cls) {
  static auto* method = make_method<Function>("call_c_pointer", cls, "__invoke");
  return *method;
}

}  // namespace ffi

namespace ext {

using namespace ffi;

Result<Value> call_c_function(Arguments arguments) {
  TRY(refuse_named_arguments());
  auto& method = static_cast<ForeignFunction&>(vm.frame->function());
  const Library& library = vm.frame->receiver.as_object().native<Library>();
  if (method.serial != library.serial) {
    const Symbol* symbol = TRY(library.require_function(method.name));
    method.serial = library.serial;
    method.signature = signature_of(*symbol->type);
    method.address = symbol->address;
    method.type = symbol->type;
  }
  return call_c(library.owner, *static_cast<const CType*>(method.type), method.address, method.name,
                arguments);
}

Result<Value> call_c_pointer(Arguments arguments) {
  TRY(refuse_named_arguments());
  const Data& data = vm.frame->receiver.as_object().native<Data>();
  // A closure of this method can be bound to any CData.
  if (!data.invocation()) return throw_error("Object of type FFI\\CData is not callable");
  char* address = TRY(data.contents());
  if (!address) return refuse("NULL pointer dereference");
  return call_c(data.type, *data.type->target, address, "__invoke", arguments);
}

}  // namespace ext
}  // namespace phorc
