// IntlChar: the properties of code points.
#include "extensions/intl/characters.stub.h"

#include <unicode/uchar.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using namespace intl;

// Of a number or of one character. Nothing after an error.
std::optional<UChar32> code_point(const Value& given) {
  Int number = given.is_int() ? given.as_int() : 0;
  if (given.is_string()) {
    Text text = to_text(given.as_string().view().substr(0, U8_MAX_LENGTH + 1));
    if (text.countChar32() != 1) {
      fail(
          "Passing a UTF-8 character for codepoint requires a string which is exactly one UTF-8 codepoint "
          "long.");
      return std::nullopt;
    }
    number = to_utf8(text) == given.as_string().view() ? text.char32At(0) : -1;
  }
  if (number >= UCHAR_MIN_VALUE && number <= UCHAR_MAX_VALUE) return UChar32(number);
  fail("Codepoint out of range");
  return std::nullopt;
}

// What `Value answer(UChar32)` gives, or null.
Value about(const Value& given, auto answer) {
  std::optional<UChar32> character = code_point(given);
  return character ? Value(answer(*character)) : Value();
}

String encode(UChar32 character) {
  char bytes[U8_MAX_LENGTH];
  size_t size = 0;
  U8_APPEND_UNSAFE(bytes, size, character);
  return StringView(bytes, size);
}

// Another character, in the form that this one was given in.
Value map_character(const Value& given, auto map) {
  return about(given, [&](UChar32 c) { return given.is_string() ? Value(encode(map(c))) : Value(map(c)); });
}

Array to_version(auto fill) {
  UVersionInfo parts;
  fill(parts);
  return Array::of({parts[0], parts[1], parts[2], parts[3]});
}

// ICU refuses one that is too large, but not one that is negative.
UCharNameChoice name_choice(Int kind) {
  return UCharNameChoice(std::min<uint64_t>(kind, U_CHAR_NAME_ALIAS + 1));
}

Value name_or_false(const char* name) {
  return name ? Value(name) : Value(fail("Failed to get property name"));
}

}  // namespace

#define PHORC_TEST(name)                                             \
  Result<Value> IntlChar_##name(Class&, const Value& given) {        \
    return about(given, [](UChar32 c) { return u_##name(c) != 0; }); \
  }
#define PHORC_NUMBER(name)                                    \
  Result<Value> IntlChar_##name(Class&, const Value& given) { \
    return about(given, u_##name);                            \
  }
#define PHORC_MAPPING(name)                                   \
  Result<Value> IntlChar_##name(Class&, const Value& given) { \
    return map_character(given, u_##name);                    \
  }

PHORC_TEST(isalnum)
PHORC_TEST(isalpha)
PHORC_TEST(isbase)
PHORC_TEST(isblank)
PHORC_TEST(iscntrl)
PHORC_TEST(isdefined)
PHORC_TEST(isdigit)
PHORC_TEST(isgraph)
PHORC_TEST(isIDIgnorable)
PHORC_TEST(isIDPart)
PHORC_TEST(isIDStart)
PHORC_TEST(isISOControl)
PHORC_TEST(isJavaIDPart)
PHORC_TEST(isJavaIDStart)
PHORC_TEST(isJavaSpaceChar)
PHORC_TEST(islower)
PHORC_TEST(isMirrored)
PHORC_TEST(isprint)
PHORC_TEST(ispunct)
PHORC_TEST(isspace)
PHORC_TEST(istitle)
PHORC_TEST(isUAlphabetic)
PHORC_TEST(isULowercase)
PHORC_TEST(isupper)
PHORC_TEST(isUUppercase)
PHORC_TEST(isUWhiteSpace)
PHORC_TEST(isWhitespace)
PHORC_TEST(isxdigit)
PHORC_NUMBER(charDigitValue)
PHORC_NUMBER(charType)
PHORC_NUMBER(getCombiningClass)
PHORC_NUMBER(getNumericValue)
PHORC_MAPPING(charMirror)
PHORC_MAPPING(getBidiPairedBracket)
PHORC_MAPPING(tolower)
PHORC_MAPPING(totitle)
PHORC_MAPPING(toupper)

Result<Value> IntlChar_chr(Class&, const Value& given) {
  return about(given, encode);
}

Result<Value> IntlChar_ord(Class&, const Value& given) {
  return about(given, std::identity());
}

Result<Value> IntlChar_charDirection(Class&, const Value& given) {
  return about(given, [](UChar32 c) { return Int{u_charDirection(c)}; });
}

Result<Value> IntlChar_getBlockCode(Class&, const Value& given) {
  return about(given, [](UChar32 c) { return Int{ublock_getCode(c)}; });
}

Result<Value> IntlChar_foldCase(Class&, const Value& given, Int options) {
  return map_character(given, [&](UChar32 c) { return u_foldCase(c, uint32_t(options)); });
}

Result<Value> IntlChar_digit(Class&, const Value& given, Int base) {
  return about(given, [&](UChar32 c) {
    int32_t digit = u_digit(c, int8_t(base));
    return digit < 0 ? Value(fail("Invalid digit")) : Value(digit);
  });
}

Result<Int> IntlChar_forDigit(Class&, Int digit, Int base) {
  return u_forDigit(narrow(digit), int8_t(base));
}

Result<Value> IntlChar_charAge(Class&, const Value& given) {
  return about(given, [](UChar32 c) { return to_version([&](uint8_t* parts) { u_charAge(c, parts); }); });
}

Result<Array> IntlChar_getUnicodeVersion(Class&) {
  return to_version(u_getUnicodeVersion);
}

Result<Value> IntlChar_charName(Class&, const Value& given, Int kind) {
  return about(given, [&](UChar32 c) {
    UErrorCode status = U_ZERO_ERROR;
    String name =
        fetch<char>(status, [&](auto... rest) { return u_charName(c, name_choice(kind), rest...); });
    return last_error().check(status, "Failure getting character name") ? Value(name) : Value();
  });
}

Result<Value> IntlChar_charFromName(Class&, const String& name, Int kind) {
  UErrorCode status = U_ZERO_ERROR;
  UChar32 character = u_charFromName(name_choice(kind), name.c_str(), &status);
  return last_error().check(status, "") ? Value(character) : Value();
}

Result<Value> IntlChar_getFC_NFKC_Closure(Class&, const Value& given) {
  return about(given, [](UChar32 c) {
    UErrorCode status = U_ZERO_ERROR;
    return fetch<UChar>(status, [&](auto... rest) { return u_getFC_NFKC_Closure(c, rest...); });
  });
}

Result<Value> IntlChar_enumCharNames(Class&, const Value& start, const Value& end, const Callable& callback,
                                     Int kind) {
  std::optional<UChar32> first = code_point(start);
  std::optional<UChar32> limit = first ? code_point(end) : std::nullopt;
  if (!limit) return Value();
  auto visit = [](void* listener, UChar32 c, UCharNameChoice choice, const char* name,
                  int32_t length) -> UBool {
    return !call(*static_cast<Callable*>(listener), {c, Int{choice}, StringView(name, length)}).failed();
  };
  UErrorCode status = U_ZERO_ERROR;
  u_enumCharNames(*first, *limit, visit, const_cast<Callable*>(&callback), name_choice(kind), &status);
  return last_error().check(status, "") ? Value() : Value(false);
}

Status IntlChar_enumCharTypes(Class&, const Callable& callback) {
  auto visit = [](const void* listener, UChar32 start, UChar32 limit, UCharCategory category) -> UBool {
    return !call(*static_cast<const Callable*>(listener), {start, limit, Int{category}}).failed();
  };
  u_enumCharTypes(visit, &callback);
  return check_exception();
}

Result<Value> IntlChar_hasBinaryProperty(Class&, const Value& given, Int property) {
  return about(given, [&](UChar32 c) { return u_hasBinaryProperty(c, UProperty(narrow(property))) != 0; });
}

Result<Value> IntlChar_getIntPropertyValue(Class&, const Value& given, Int property) {
  return about(given, [&](UChar32 c) { return u_getIntPropertyValue(c, UProperty(narrow(property))); });
}

Result<Int> IntlChar_getIntPropertyMinValue(Class&, Int property) {
  return u_getIntPropertyMinValue(UProperty(narrow(property)));
}

Result<Int> IntlChar_getIntPropertyMaxValue(Class&, Int property) {
  return u_getIntPropertyMaxValue(UProperty(narrow(property)));
}

Result<Int> IntlChar_getPropertyEnum(Class&, const String& alias) {
  return Int{u_getPropertyEnum(alias.c_str())};
}

Result<Int> IntlChar_getPropertyValueEnum(Class&, Int property, const String& name) {
  return u_getPropertyValueEnum(UProperty(narrow(property)), name.c_str());
}

Result<Value> IntlChar_getPropertyName(Class&, Int property, Int kind) {
  return name_or_false(u_getPropertyName(UProperty(narrow(property)), UPropertyNameChoice(narrow(kind))));
}

Result<Value> IntlChar_getPropertyValueName(Class&, Int property, Int value, Int kind) {
  return name_or_false(
      u_getPropertyValueName(UProperty(narrow(property)), narrow(value), UPropertyNameChoice(narrow(kind))));
}

}  // namespace phorc::ext
