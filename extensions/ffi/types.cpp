// FFI\CType.
#include "extensions/ffi/data.h"
#include "extensions/ffi/types.stub.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace ffi {
namespace {

constinit BuiltinClass type_class{"FFI\\CType"};

class TypeData final : public NativeData, public ClosedProperties, public NativeOverloads {
 public:
  TypeRef type;

  TypeData() = default;
  TypeData(const TypeData&) = delete;

  Result<Value> read_property(const String&, bool) override { return refuse_property(); }
  Status write_property(const String&, Value) override { return refuse_property(); }
  Result<bool> has_property(const String&, Presence) override { return refuse_property(); }
  Status unset_property(const String&) override { return refuse_property(); }
  String name_suffix() const override { return String::concat(":", name_of(*type)); }

  std::optional<int> order(const Value& left, const Value& right) override {
    if (type_in(left) && type_in(right)) return is_same(**type_in(left), **type_in(right)) ? 0 : 1;
    ignore(refuse("Comparison of incompatible C types"));
    return 0;
  }

 private:
  StringView class_name() const override { return "FFI\\CType"; }
  static Failure refuse_property() {
    return throw_error("Cannot access property of object of type FFI\\CType");
  }
};

const CType& type_of(const Object& self) {
  return *self.native<TypeData>().type;
}

Result<const CType*> require(const Object& self, Kind kind) {
  if (type_of(self).kind == kind) return &type_of(self);
  return refuse("FFI\\CType is not {}", kind == Kind::Enum      ? "an enumeration"
                                        : kind == Kind::Array   ? "an array"
                                        : kind == Kind::Pointer ? "a pointer"
                                        : kind == Kind::Struct  ? "a structure"
                                                                : "a function");
}

Result<const Field*> require_field(const Object& self, const String& name) {
  const Field* field = TRY(require(self, Kind::Struct))->find_field(name);
  if (!field) return refuse("Wrong field name");
  return field;
}

Object part_of(const Object& self, const CType* part) {
  return make_type_object({self.native<TypeData>().type, part});
}

}  // namespace

Object make_type_object(TypeRef type) {
  Object object = instantiate(*type_class).take();
  object.native<TypeData>().type = std::move(type);
  return object;
}

const TypeRef* type_in(const Value& value) {
  return value.is_object() && value.as_object()->cls == &*type_class
             ? &value.as_object().native<TypeData>().type
             : nullptr;
}

}  // namespace ffi

namespace ext {

using namespace ffi;

const NativeType FFI_CType_type = native_type_of<TypeData>("Instantiation of FFI\\CType is not allowed");

Result<String> FFI_CType_getName(const Object& self) {
  return String(name_of(type_of(self)));
}

Result<Int> FFI_CType_getKind(const Object& self) {
  return Int(type_of(self).kind);
}

Result<Int> FFI_CType_getSize(const Object& self) {
  return Int(type_of(self).size);
}

Result<Int> FFI_CType_getAlignment(const Object& self) {
  return Int(type_of(self).alignment);
}

Result<Int> FFI_CType_getAttributes(const Object& self) {
  return type_of(self).attributes;
}

Result<Int> FFI_CType_getEnumKind(const Object& self) {
  return Int(TRY(require(self, Kind::Enum))->stored_as);
}

Result<Object> FFI_CType_getArrayElementType(const Object& self) {
  return part_of(self, TRY(require(self, Kind::Array))->target);
}

Result<Int> FFI_CType_getArrayLength(const Object& self) {
  return Int(TRY(require(self, Kind::Array))->length);
}

Result<Object> FFI_CType_getPointerType(const Object& self) {
  return part_of(self, TRY(require(self, Kind::Pointer))->target);
}

Result<Array> FFI_CType_getStructFieldNames(const Object& self) {
  Array names;
  for (const Field& field : TRY(require(self, Kind::Struct))->fields) names.append(field.name);
  return names;
}

Result<Int> FFI_CType_getStructFieldOffset(const Object& self, const String& name) {
  return Int(TRY(require_field(self, name))->offset);
}

Result<Object> FFI_CType_getStructFieldType(const Object& self, const String& name) {
  return part_of(self, TRY(require_field(self, name))->type);
}

Result<Int> FFI_CType_getFuncABI(const Object& self) {
  return Int(TRY(require(self, Kind::Function))->abi);
}

Result<Object> FFI_CType_getFuncReturnType(const Object& self) {
  return part_of(self, TRY(require(self, Kind::Function))->target);
}

Result<Int> FFI_CType_getFuncParameterCount(const Object& self) {
  return Int(TRY(require(self, Kind::Function))->parameters.size());
}

Result<Object> FFI_CType_getFuncParameterType(const Object& self, Int index) {
  const CType* function = TRY(require(self, Kind::Function));
  if (size_t(index) >= function->parameters.size()) return refuse("Wrong argument number");
  return part_of(self, function->parameters[index]);
}

}  // namespace ext
}  // namespace phorc
