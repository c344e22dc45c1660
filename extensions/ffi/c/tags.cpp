// Structs, unions and enums, laid out as GCC does for the System V ABI.
#include <algorithm>

#include "extensions/ffi/c/parser.h"

namespace phorc::ffi {
namespace {

size_t round_up(size_t value, size_t unit) {
  return (value + unit - 1) / unit * unit;
}

// The smallest kind, from one of `bytes` on, that holds both numbers.
Kind kind_for_range(int64_t lowest, int64_t highest, size_t bytes) {
  bool is_signed = lowest < 0;
  for (; bytes < 8; bytes *= 2) {
    int64_t bound = int64_t{1} << (bytes * 8 - is_signed);
    if (lowest >= -bound && highest < bound) break;
  }
  return Kind(int(Kind::Uint8) + 2 * std::countr_zero(bytes) + is_signed);
}

bool ends_openly(const CType& type) {
  return type.has(kIncompleteArray) ||
         (!type.fields.empty() && type.fields.back().type->has(kIncompleteArray));
}

void add_classes(ByteClasses& classes, const StructMember& member, size_t first_bit) {
  const CType& type = *member.declared.type;
  size_t offset = first_bit / 8;
  if (offset >= 16) return;
  if (member.bits) {
    classes.integers |= ((1U << (first_bit % 8 + *member.bits + 7) / 8) - 1) << offset;
    return;
  }
  classes.integers |= type.classes.integers << offset;
  classes.floats |= type.classes.floats << offset;
  classes.has_long_double |= type.classes.has_long_double;
  classes.is_misaligned |= type.classes.is_misaligned || offset % type.alignment != 0;
}

}  // namespace

CType& Parser::find_tag(std::string_view name, Kind kind, uint16_t attributes, bool defines) {
  // A definition never completes a type of an outer scope, which would outlive the new fields' types.
  for (const Scope* scope = &scope_; scope && !name.empty(); scope = defines ? nullptr : scope->parent) {
    auto found = scope->tags.find(name);
    if (found == scope->tags.end()) continue;
    CType& type = *found->second;
    if (type.kind != kind || (type.attributes & kUnion) != attributes) {
      fail("\"{}\" defined as wrong kind of tag", name);
    } else if (defines && !type.has(kIncompleteTag)) {
      fail("Redefinition of \"{}\"", name_of(type));
    } else {
      return type;
    }
    break;
  }
  CType& type = scope_.add(
      {.kind = kind, .attributes = uint16_t(attributes | kIncompleteTag), .tag = std::string(name)});
  if (!name.empty()) scope_.tags.emplace(name, &type);
  return type;
}

const CType* Parser::parse_tagged() {
  std::string_view keyword = advance();
  Extras extras;
  parse_extras(extras);
  std::string_view name = token_.kind == Token::Name ? advance() : "";
  bool defines = token_.is("{");
  if (name.empty() && !defines) refuse_token();
  CType& type =
      find_tag(name, keyword == "enum" ? Kind::Enum : Kind::Struct, keyword == "union" ? kUnion : 0, defines);
  if (!accept("{")) return &type;
  if (type.kind == Kind::Enum) {
    parse_enumerators(type, extras);
  } else {
    std::vector<StructMember> members = parse_members(type);
    parse_extras(extras);
    if (!type.has(kIncompleteTag)) fail("Redefinition of \"{}\"", name_of(type));
    type.attributes |= extras.attributes;
    if (!failed()) lay_out(type, members, extras.alignment);
  }
  type.attributes &= ~kIncompleteTag;
  return &type;
}

std::optional<uint8_t> Parser::parse_width(const Declarator& member) {
  if (!accept(":")) return std::nullopt;
  Number width = parse_expression();
  const CType& type = *member.declared.type;
  std::string_view name = member.name.empty() ? "<anonymous>" : member.name;
  if (!type.is_integer()) fail("Wrong type of bit field \"{}\"", name);
  if (!width.is_integer()) fail("Bit field \"{}\" width not an integer constant", name);
  if (width.integer < 0) fail("Negative width in bit-field \"{}\"", name);
  if (width.integer == 0 && !member.name.empty()) fail("Zero width in bit-field \"{}\"", name);
  if (size_t(width.integer) > type.size * 8) fail("Width of \"{}\" exceeds its type", name);
  return width.integer;
}

StructMember Parser::parse_member(const Specifiers& specifiers, const CType& owner) {
  bool is_unnamed = token_.is(":") || token_.is(";") || token_.is("}");
  StructMember member{parse_declarator(specifiers, is_unnamed ? Naming::Forbidden : Naming::Required)};
  const CType& type = *member.declared.type;
  if (&type == &owner) fail("Struct/union can't contain an instance of itself");
  check_variable(type, true);
  member.bits = parse_width(member);
  parse_extras(member.extras);
  if (is_unnamed && !member.bits && type.kind != Kind::Struct) fail("Declaration does not declare anything");
  if (type.has(kIncompleteArray) && owner.has(kUnion)) fail("Flexible array member in union");
  return member;
}

std::vector<StructMember> Parser::parse_members(const CType& owner) {
  std::vector<StructMember> members;
  while (!token_.is("}") && !failed()) {
    Specifiers specifiers = parse_specifiers(false);
    if (specifiers.base.type->kind == Kind::Enum && accept(";")) continue;
    do {
      StructMember member = parse_member(specifiers, owner);
      const StructMember* last = members.empty() ? nullptr : &members.back();
      if (last && !owner.has(kUnion) && ends_openly(*last->declared.type) &&
          (last->name.empty() || last->declared.type->kind == Kind::Array))
        fail("Flexible array member not at end of struct");
      members.push_back(member);
    } while (accept(","));
    if (!token_.is("}")) expect(";");
  }
  expect("}");
  return members;
}

void Parser::add_field(CType& type, Field field) {
  if (!type.field_numbers.emplace(field.name, type.fields.size()).second)
    return fail("Duplicate field name \"{}\"", field.name);
  type.fields.push_back(std::move(field));
}

// Positions count bits.
void Parser::lay_out(CType& type, const std::vector<StructMember>& members, size_t alignment) {
  size_t end = 0;
  type.alignment = std::max<size_t>(alignment, 1);
  for (const StructMember& member : members) {
    const CType& held = *member.declared.type;
    bool is_packed = (type.has(kPacked) || member.extras.attributes & kPacked) && member.bits != 0;
    size_t unit = std::max(is_packed ? 1 : held.alignment, member.extras.alignment);
    size_t start = type.has(kUnion) ? 0 : end;
    size_t width = member.bits ? *member.bits : held.size * 8;
    bool shares_unit =
        member.bits && width != 0 && (is_packed || start % (unit * 8) + width <= held.size * 8);
    if (!shares_unit) start = round_up(start, unit * 8);
    if (!member.bits || !member.name.empty()) type.alignment = std::max(type.alignment, unit);
    end = std::max(end, start + width);
    if (end / 8 > kMaxTypeSize) return fail("Struct is too large");
    add_classes(type.classes, member, start);
    if (!member.name.empty()) {
      add_field(type, {std::string(member.name), &held, start / 8, uint8_t(start % 8),
                       member.bits.value_or(0), member.declared.is_const});
      continue;
    }
    for (Field field : held.fields) {
      field.offset += start / 8;
      field.is_const |= member.declared.is_const;
      add_field(type, std::move(field));
    }
  }
  type.size = round_up(round_up(end, 8) / 8, type.alignment);
}

void Parser::parse_enumerators(CType& type, Extras& extras) {
  int64_t lowest = 0;
  int64_t highest = 0;
  uint64_t next = 0;
  do {
    if (token_.kind != Token::Name) return refuse_token();
    std::string_view name = advance();
    Extras ignored;
    parse_extras(ignored);
    Number value = accept("=") ? parse_expression() : Number{Number::Signed, int64_t(next)};
    if (!value.is_integer()) fail("Enumerator value \"{}\" must be an integer", name);
    declare(name, {.role = Symbol::Constant, .type = &type, .value = value.integer});
    lowest = std::min(lowest, value.integer);
    highest = std::max(highest, value.integer);
    next = uint64_t(value.integer) + 1;
  } while (accept(",") && !token_.is("}"));
  expect("}");
  parse_extras(extras);
  type.attributes |= extras.attributes;
  const CType& stored = primitive(kind_for_range(lowest, highest, type.has(kPacked) ? 1 : 4));
  type.stored_as = stored.kind;
  type.size = type.alignment = stored.size;
  type.classes = stored.classes;
}

}  // namespace phorc::ffi
