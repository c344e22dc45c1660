// The words before a declarator, and attributes.
#include <algorithm>
#include <bit>

#include "extensions/ffi/c/parser.h"

namespace phorc::ffi {
namespace {

constexpr std::pair<std::string_view, Kind> kKnownTypes[] = {
    {"bool", Kind::Bool},       {"int8_t", Kind::Sint8},           {"uint8_t", Kind::Uint8},
    {"int16_t", Kind::Sint16},  {"uint16_t", Kind::Uint16},        {"int32_t", Kind::Sint32},
    {"uint32_t", Kind::Uint32}, {"int64_t", Kind::Sint64},         {"uint64_t", Kind::Uint64},
    {"intptr_t", Kind::Sint64}, {"uintptr_t", Kind::Uint64},       {"size_t", Kind::Uint64},
    {"ssize_t", Kind::Sint64},  {"ptrdiff_t", Kind::Sint64},       {"off_t", Kind::Sint64},
    {"va_list", Kind::Pointer}, {"__gnuc_va_list", Kind::Pointer}, {"__builtin_va_list", Kind::Pointer}};

constexpr std::pair<std::string_view, Abi> kConventions[] = {
    {"cdecl", Abi::Cdecl},          {"fastcall", Abi::Fastcall}, {"thiscall", Abi::Thiscall},
    {"stdcall", Abi::Stdcall},      {"ms_abi", Abi::Ms},         {"sysv_abi", Abi::SysV},
    {"vectorcall", Abi::Vectorcall}};

constexpr std::pair<std::string_view, uint16_t> kLayoutAttributes[] = {
    {"packed", kPacked}, {"ms_struct", kMsStruct}, {"gcc_struct", kGccStruct}};

constexpr std::pair<std::string_view, size_t> kModes[] = {{"QI", 1}, {"HI", 2}, {"SI", 4},
                                                          {"DI", 8}, {"SF", 4}, {"DF", 8}};

// They change neither a layout nor a call.
constexpr std::string_view kIgnoredAttributes[] = {"access",
                                                   "alloc_align",
                                                   "alloc_size",
                                                   "always_inline",
                                                   "cold",
                                                   "const",
                                                   "deprecated",
                                                   "dllexport",
                                                   "dllimport",
                                                   "format",
                                                   "format_arg",
                                                   "hot",
                                                   "leaf",
                                                   "malloc",
                                                   "may_alias",
                                                   "noinline",
                                                   "nonnull",
                                                   "noreturn",
                                                   "nothrow",
                                                   "pure",
                                                   "returns_nonnull",
                                                   "sentinel",
                                                   "unused",
                                                   "used",
                                                   "visibility",
                                                   "warn_unused_result",
                                                   "weak"};

constexpr std::string_view kStorageClasses[] = {"typedef", "extern", "static", "auto", "register"};

// The keywords that make up a basic type, a bit each.
constexpr std::string_view kTypeWords[] = {"void", "_Bool", "float",  "double",   "char",    "short",
                                           "long", "int",   "signed", "unsigned", "_Complex"};
enum TypeWord : uint32_t {
  kVoid = 1,
  kBool = 2,
  kFloat = 4,
  kDouble = 8,
  kChar = 16,
  kShort = 32,
  kLong = 64,
  kInt = 128,
  kSigned = 256,
  kUnsigned = 512,
  kComplex = 1024,
  kLongLong = 2048,
};

template <typename T, size_t kCount>
std::optional<T> look_up(const std::pair<std::string_view, T> (&table)[kCount], std::string_view name) {
  const auto* found = std::ranges::find(table, name, &std::pair<std::string_view, T>::first);
  return found == std::end(table) ? std::nullopt : std::optional(found->second);
}

bool is_among(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

uint32_t type_word(const Token& token) {
  const auto* found = std::ranges::find(kTypeWords, token.text);
  return token.kind == Token::Keyword && found != std::end(kTypeWords) ? 1U << (found - kTypeWords) : 0;
}

// Nothing if the words do not go together.
std::optional<Kind> kind_of(uint32_t words) {
  uint32_t sign = words & (kSigned | kUnsigned);
  bool is_unsigned = sign == kUnsigned;
  if (sign == (kSigned | kUnsigned)) return std::nullopt;
  switch (words & ~kComplex) {
    case kVoid: return Kind::Void;
    case kBool: return Kind::Bool;
    case kFloat: return Kind::Float;
    case kDouble: return Kind::Double;
    case kLong | kDouble: return Kind::LongDouble;
    case kChar: return Kind::Char;
    case kSigned | kChar: return Kind::Sint8;
    case kUnsigned | kChar: return Kind::Uint8;
    default: break;
  }
  switch (words & ~(sign | kInt | kComplex)) {
    case 0: return is_unsigned ? Kind::Uint32 : Kind::Sint32;
    case kShort: return is_unsigned ? Kind::Uint16 : Kind::Sint16;
    case kLong:
    case kLong | kLongLong: return is_unsigned ? Kind::Uint64 : Kind::Sint64;
    default: return std::nullopt;
  }
}

std::string_view without_underscores(std::string_view name) {
  bool is_wrapped = name.size() > 4 && name.starts_with("__") && name.ends_with("__");
  return is_wrapped ? name.substr(2, name.size() - 4) : name;
}

}  // namespace

std::optional<QualifiedType> Parser::find_typedef(std::string_view name) const {
  if (const Symbol* symbol = find_symbol(name); symbol && symbol->role == Symbol::Typedef)
    return QualifiedType{symbol->type, symbol->is_const};
  std::optional<Kind> kind = look_up(kKnownTypes, name);
  if (!kind) return std::nullopt;
  return QualifiedType{kind == Kind::Pointer ? &pointer_to(primitive(Kind::Void)) : &primitive(*kind)};
}

bool Parser::starts_type(const Token& token) const {
  if (token.kind == Token::Name) return find_typedef(token.text).has_value();
  return token.kind == Token::Keyword && !token.is("sizeof") && !token.is("_Alignof");
}

bool Parser::accept_qualifier(bool& is_const) {
  is_const |= token_.is("const");
  return accept("const") || accept("volatile") || accept("restrict") || accept("_Atomic");
}

void Parser::set_alignment(Extras& extras, const Number& value) {
  if (!value.is_integer() || !std::has_single_bit(uint64_t(value.integer)) ||
      uint64_t(value.integer) > 1U << 31)
    return fail("Incorrect \"alignment\" value");
  extras.alignment = std::max<size_t>(extras.alignment, value.integer);
}

void Parser::set_abi(Extras& extras, Abi abi) {
  if (extras.abi != Abi::Default) fail("Multiple calling convention specifiers");
  extras.abi = abi;
}

void Parser::parse_attribute(Extras& extras) {
  if (token_.kind != Token::Name && token_.kind != Token::Keyword) return;
  std::string_view name = without_underscores(advance());
  if (name == "aligned" || name == "align") {
    if (!accept("(")) return set_alignment(extras, {Number::Signed, kBiggestAlignment});
    set_alignment(extras, parse_expression());
    expect(")");
  } else if (name == "mode") {
    expect("(");
    extras.mode_size = look_up(kModes, without_underscores(advance())).value_or(0);
    if (extras.mode_size == 0) fail("Unsupported \"mode\" value");
    expect(")");
  } else if (std::optional<Abi> abi = look_up(kConventions, name)) {
    set_abi(extras, *abi);
  } else if (std::optional<uint16_t> attribute = look_up(kLayoutAttributes, name)) {
    extras.attributes |= *attribute;
  } else if (!is_among(kIgnoredAttributes, name)) {
    fail("Unsupported attribute \"{}\"", name);
  } else if (token_.is("(")) {
    skip_brackets();
  }
}

bool Parser::accept_extra(Extras& extras) {
  if (token_.kind != Token::Keyword) return false;
  if (std::optional<Abi> abi = look_up(kConventions, token_.text.substr(2))) {
    advance();
    set_abi(extras, *abi);
  } else if (accept("__attribute__")) {
    expect("(");
    expect("(");
    do {
      parse_attribute(extras);
    } while (accept(","));
    expect(")");
    expect(")");
  } else if (accept("__declspec")) {
    expect("(");
    while (token_.kind == Token::Name || token_.kind == Token::Keyword) parse_attribute(extras);
    expect(")");
  } else {
    return false;
  }
  return true;
}

void Parser::parse_extras(Extras& extras) {
  while (accept_extra(extras)) continue;
}

const CType* Parser::with_alignment(const CType* type, size_t alignment) {
  if (alignment <= type->alignment || type->has(kIncompleteTag)) return type;
  CType& aligned = scope_.add(*type);
  aligned.alignment = alignment;
  aligned.original = type->original ? type->original : type;
  aligned.pointer = nullptr;
  return &aligned;
}

Specifiers Parser::parse_specifiers(bool allows_storage) {
  Nested nested(*this);
  Specifiers result;
  const CType* named = nullptr;
  uint32_t words = 0;
  bool& is_const = result.base.is_const;
  for (;;) {
    bool has_type = named || words;
    if (accept_qualifier(is_const) || accept_extra(result.extras) || accept("__extension__") ||
        accept("inline") || accept("_Noreturn"))
      continue;
    if (uint32_t word = type_word(token_)) {
      if (word == kLong && words & kLong) word = kLongLong;
      if (named || words & word || !kind_of(words | word)) refuse_token();
      words |= word;
      advance();
    } else if (allows_storage && token_.kind == Token::Keyword && is_among(kStorageClasses, token_.text)) {
      if (!result.storage.empty()) refuse_token();
      result.storage = advance();
    } else if (accept("_Alignas")) {
      expect("(");
      set_alignment(result.extras, starts_type(token_)
                                       ? Number{Number::Signed, int64_t(parse_type_name().type->alignment)}
                                       : parse_expression());
      expect(")");
    } else if (token_.is("struct") || token_.is("union") || token_.is("enum")) {
      has_type ? refuse_token() : void(named = parse_tagged());
    } else if (token_.kind == Token::Name && !has_type) {
      std::optional<QualifiedType> found = find_typedef(token_.text);
      if (!found) fail("Undefined C type \"{}\"", token_.text);
      named = found.value_or(QualifiedType()).type;
      is_const |= found && found->is_const;
      advance();
    } else {
      if (!has_type) refuse_token();
      break;
    }
  }
  if (words & kComplex) fail("Unsupported type _Complex");
  if (!failed()) result.base.type = named ? named : &primitive(*kind_of(words));
  return result;
}

}  // namespace phorc::ffi
