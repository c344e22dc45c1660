#include "extensions/ffi/c/type.h"

#include <algorithm>
#include <array>

namespace phorc::ffi {
namespace {

struct Primitive {
  const char* name;
  size_t size;
};
constexpr Primitive kPrimitives[] = {{"void", 1},     {"float", 4},   {"double", 8},   {"long double", 16},
                                     {"uint8_t", 1},  {"int8_t", 1},  {"uint16_t", 2}, {"int16_t", 2},
                                     {"uint32_t", 4}, {"int32_t", 4}, {"uint64_t", 8}, {"int64_t", 8},
                                     {"enum", 4},     {"bool", 1},    {"char", 1}};

CType make_scalar(Kind kind, size_t size) {
  CType type{.kind = kind, .size = size, .alignment = size};
  bool is_float = kind == Kind::Float || kind == Kind::Double;
  (is_float ? type.classes.floats : type.classes.integers) = uint16_t((1U << size) - 1);
  type.classes.has_long_double = kind == Kind::LongDouble;
  return type;
}

const CType* identity_of(const CType& type) {
  return type.original ? type.original : &type;
}

// Functions within a signature are taken to match, which keeps this linear.
bool match(const CType* left, const CType* right, bool is_strict, bool is_in_signature);

bool have_one_signature(const CType& left, const CType& right, bool is_strict) {
  auto agree = [&](const CType* one, const CType* other) { return match(one, other, is_strict, true); };
  return left.has(kVariadicFunction) == right.has(kVariadicFunction) && agree(left.target, right.target) &&
         std::ranges::equal(left.parameters, right.parameters, agree);
}

bool match(const CType* left, const CType* right, bool is_strict, bool is_in_signature) {
  for (; identity_of(*left) != identity_of(*right); left = left->target, right = right->target) {
    bool decays = !is_strict && left->kind == Kind::Pointer && right->kind == Kind::Array;
    if ((left->kind != right->kind && !decays) || left->kind == Kind::Struct) return false;
    if (left->kind < Kind::Pointer) return left->size == right->size;
    if (left->kind == Kind::Function) return is_in_signature || have_one_signature(*left, *right, is_strict);
    if (left->kind == Kind::Array && left->length != right->length && left->length != 0) return false;
    if (!is_strict && (left->is_pointer_to(Kind::Void) || right->is_pointer_to(Kind::Void))) return true;
  }
  return true;
}

}  // namespace

bool CType::is_signed() const {
  return stored_as == Kind::Char || stored_as == Kind::Sint8 || stored_as == Kind::Sint16 ||
         stored_as == Kind::Sint32 || stored_as == Kind::Sint64;
}

const Field* CType::find_field(std::string_view name) const {
  constexpr size_t kFew = 8;
  if (fields.size() <= kFew) {
    auto found = std::ranges::find(fields, name, &Field::name);
    return found == fields.end() ? nullptr : &*found;
  }
  auto found = field_numbers.find(name);
  return found == field_numbers.end() ? nullptr : &fields[found->second];
}

const CType& primitive(Kind kind) {
  static const auto* const types = [] {
    auto* all = new std::array<CType, std::size(kPrimitives)>;
    for (size_t i = 0; i < all->size(); ++i) (*all)[i] = make_scalar(Kind(i), kPrimitives[i].size);
    return all;
  }();
  return (*types)[size_t(kind)];
}

CType make_pointer(const CType& target) {
  CType type = make_scalar(Kind::Pointer, sizeof(void*));
  type.target = &target;
  type.depth = target.depth + 1;
  return type;
}

bool fits_array(const CType& element, size_t length) {
  return length <= kMaxTypeSize / std::max<size_t>(element.size, 1);
}

CType make_array(const CType& element, size_t length) {
  CType type{.kind = Kind::Array,
             .depth = element.depth + 1,
             .size = element.size * length,
             .alignment = element.alignment,
             .classes = length ? element.classes : ByteClasses(),
             .target = &element,
             .length = length};
  for (size_t offset = element.size; offset < std::min<size_t>(type.size, 16); offset += element.size) {
    type.classes.integers |= element.classes.integers << offset;
    type.classes.floats |= element.classes.floats << offset;
  }
  return type;
}

const CType& pointer_to(const CType& target) {
  if (!target.pointer) target.pointer = std::make_shared<CType>(make_pointer(target));
  return *target.pointer;
}

std::string name_of(const CType& type) {
  std::string declarator;
  const CType* inner = &type;
  for (bool follows_pointer = false; inner->target; inner = inner->target) {
    if (follows_pointer && inner->kind != Kind::Pointer) declarator = "(" + declarator + ")";
    follows_pointer = inner->kind == Kind::Pointer;
    if (follows_pointer) {
      declarator.insert(0, "*");
    } else if (inner->kind == Kind::Function) {
      declarator += "()";
    } else {
      declarator += inner->has(kVariableLength)    ? "[*]"
                    : inner->has(kIncompleteArray) ? "[]"
                                                   : "[" + std::to_string(inner->length) + "]";
    }
  }
  if (inner->kind != Kind::Struct && inner->kind != Kind::Enum)
    return kPrimitives[size_t(inner->kind)].name + declarator;
  const char* keyword = inner->kind == Kind::Enum ? "enum " : inner->has(kUnion) ? "union " : "struct ";
  return keyword + (inner->tag.empty() ? "<anonymous>" : inner->tag) + declarator;
}

bool is_same(const CType& left, const CType& right) {
  return match(&left, &right, true, false);
}

bool is_compatible(const CType& destination, const CType& source) {
  return match(&destination, &source, false, false);
}

}  // namespace phorc::ffi
