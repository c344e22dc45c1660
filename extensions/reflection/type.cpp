#include "extensions/reflection/reflector.h"
#include "extensions/reflection/type.stub.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

// In the order in which a union lists them.
constexpr uint32_t kAlternativeBits[] = {kStaticBit, kCallableBit, kObjectBit, kArrayBit, kStringBit, kIntBit,
                                         kFloatBit,  kBoolBit,     kTrueBit,   kFalseBit, kNullBit};

bool is_mixed(const TypeConstraint& type) {
  return (type.bits & kMixedBits) == kMixedBits;
}

// `iterable` keeps its name unless it is part of a union.
bool is_iterable(const TypeConstraint& type) {
  return (type.bits & ~kNullBit) == (kIterableBit | kArrayBit) && type.names.count == 1;
}

uint32_t own_bits(const TypeConstraint& type) {
  uint32_t bits = type.bits & ~kIterableBit;
  return bits & kBoolBit ? bits & ~(kTrueBit | kFalseBit) : bits;
}

StringView reflector_name(const TypeConstraint& type) {
  std::span<const TypeName> names = type.unit->tables[type.names];
  if (names.size() > 1 && type.bits == 0 && names.front().group == names.back().group)
    return "ReflectionIntersectionType";
  size_t count = names.size() + std::popcount(own_bits(type) & ~kNullBit);
  return count <= 1 || is_mixed(type) || is_iterable(type) ? "ReflectionNamedType" : "ReflectionUnionType";
}

Value reflect_part(const TypeConstraint& whole, TypeInfo part) {
  return reflect_type({*whole.unit, part, whole.scope});
}

}  // namespace

Value reflect_type(const TypeConstraint& type) {
  if (!type.is_declared()) return {};
  Object reflector = make_reflector(reflector_name(type));
  set_subject(reflector, type);
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace bytecode;
using namespace reflection;

const NativeType ReflectionType_type = native_type_of<Payload<TypeConstraint>>();

Result<bool> ReflectionType_allowsNull(const Object& self) {
  return TRY(subject_of<TypeConstraint>(self)).allows(Type::Null);
}

Result<String> ReflectionType_toString(const Object& self) {
  TypeConstraint type = TRY(subject_of<TypeConstraint>(self));
  if (!is_iterable(type)) return type.text();
  return type.allows(Type::Null) ? "?iterable" : "iterable";
}

Result<String> ReflectionNamedType_getName(const Object& self) {
  String text = TRY(ReflectionType_toString(self));
  return text.view().substr(text[0] == '?' ? 1 : 0);
}

Result<bool> ReflectionNamedType_isBuiltin(const Object& self) {
  TypeConstraint type = TRY(subject_of<TypeConstraint>(self));
  return is_iterable(type) || (type.names.count == 0 && !(type.bits & kStaticBit));
}

Result<Array> ReflectionUnionType_getTypes(const Object& self) {
  TypeConstraint type = TRY(subject_of<TypeConstraint>(self));
  std::span<const TypeName> names = type.unit->tables[type.names];
  Array parts;
  for (uint32_t start = 0, end = 0; start < names.size(); start = end) {
    while (end < names.size() && names[end].group == names[start].group) ++end;
    parts.append(reflect_part(type, {.names = {type.names.start + start, end - start}}));
  }
  for (uint32_t bit : kAlternativeBits) {
    if (own_bits(type) & bit) parts.append(reflect_part(type, {.bits = bit}));
  }
  return parts;
}

Result<Array> ReflectionIntersectionType_getTypes(const Object& self) {
  TypeConstraint type = TRY(subject_of<TypeConstraint>(self));
  Array parts;
  for (uint32_t i = 0; i < type.names.count; ++i)
    parts.append(reflect_part(type, {.names = {type.names.start + i, 1}}));
  return parts;
}

}  // namespace ext
}  // namespace phorc
