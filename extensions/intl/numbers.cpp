// NumberFormatter.
#include "extensions/intl/numbers.stub.h"

#include <unicode/unum.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using namespace intl;

enum NumberType : uint8_t { kDefault, kInt32, kInt64, kDouble, kCurrency };

struct State : NativeData {
  static constexpr StringView kUnconstructed = "Found unconstructed NumberFormatter";

  State() = default;
  State(const State& other) {
    UErrorCode status = U_ZERO_ERROR;
    if (other.handle) handle.reset(unum_clone(other.get(), &status));
  }

  UNumberFormat* get() const { return handle.get(); }
  // Of `int32_t fill(UChar* buffer, int32_t capacity, UErrorCode*)`.
  Value text(StringView message, auto fill) {
    UErrorCode status = U_ZERO_ERROR;
    String text = fetch<UChar>(status, fill);
    return error.check(status, message) ? Value(text) : Value(false);
  }
  // Through `void set(const UChar* text, int32_t length, UErrorCode*)`.
  bool change(StringView value, StringView message, auto set) {
    if (!check_text(value, "Error converting attribute value to UTF-16", error)) return false;
    UErrorCode status = U_ZERO_ERROR;
    Text text = to_text(value);
    set(text.getBuffer(), text.length(), &status);
    return error.check(status, message);
  }

  std::unique_ptr<UNumberFormat, decltype([](UNumberFormat* format) { unum_close(format); })> handle;
  Error error;
};

bool open(const Object& self, const String& locale, Int style, const Value& pattern) {
  const char* name = locale_named(locale);
  String rules = pattern.is_string() ? pattern.as_string() : String();
  if (!name || !check_text(rules, "numfmt_create: error converting pattern to UTF-16")) return false;
  UErrorCode status = U_ZERO_ERROR;
  Text text = to_text(rules);
  auto& state = self.native<State>();
  state.handle.reset(
      unum_open(UNumberFormatStyle(narrow(style)), text.getBuffer(), text.length(), name, nullptr, &status));
  return state.error.check(status, "numfmt_create: number formatter creation failed");
}

Failure refuse_type(Int type, StringView verb) {
  uint32_t number = argument_number(3);
  if (type != kCurrency) return argument_error(number, "must be a NumberFormatter::TYPE_* constant");
  return argument_error(number, "cannot be NumberFormatter::TYPE_CURRENCY constant, use {} instead",
                        number == 2 ? format("NumberFormatter::{}Currency() method", verb)
                                    : format("numfmt_{}_currency() function", verb));
}

// Through `Value read(const UChar* text, int32_t length, int32_t* position, UErrorCode*)`.
Result<Value> parse(State& state, const String& string, Reference& offset, auto read) {
  if (!check_text(string, "String conversion to UTF-16 failed", state.error)) return false;
  Text text = to_text(string);
  int32_t position = std::clamp(narrow(to_int(offset.value)), 0, text.length());
  // ICU crashes on looking for a currency in no text.
  UErrorCode status = position < text.length() ? U_ZERO_ERROR : U_PARSE_ERROR;
  Value number =
      U_SUCCESS(status) ? Value(read(text.getBuffer(), text.length(), &position, &status)) : Value();
  TRY(assign(offset, position));
  return state.error.check(status, "Number parsing failed") ? number : Value(false);
}

bool is_attribute(Int attribute) {
  return attribute >= UNUM_PARSE_INT_ONLY && attribute <= UNUM_LENIENT_PARSE;
}

bool check_symbol(Int symbol, StringView function) {
  return (symbol >= 0 && symbol < UNUM_FORMAT_SYMBOL_COUNT) ||
         fail(format("{}: invalid symbol value", function));
}

}  // namespace

const NativeType NumberFormatter_type = native_type_of<State>();

Status NumberFormatter_construct(const Object& self, const String& locale, Int style, const Value& pattern) {
  clear_error();
  if (open(self, locale, style, pattern)) return {};
  return has_exception() ? Failure{} : throw_exception("IntlException", "Constructor failed");
}

Result<Value> numfmt_create(const String& locale, Int style, const Value& pattern) {
  return create("NumberFormatter", [&](const Object& self) { return open(self, locale, style, pattern); });
}

Result<Value> numfmt_format(const Object& self, const Value& number, Int type) {
  State* state = TRY(begin<State>(self));
  if (type < kDefault || type > kDouble) return refuse_type(type, "format");
  return state->text("Number formatting failed", [&](UChar* buffer, int32_t capacity, UErrorCode* status) {
    if (type == kDouble || (type == kDefault && number.is_float()))
      return unum_formatDouble(state->get(), number.as_number(), buffer, capacity, nullptr, status);
    Int whole = type == kInt32 ? int32_t(to_int(number)) : to_int(number);
    return unum_formatInt64(state->get(), whole, buffer, capacity, nullptr, status);
  });
}

Result<Value> numfmt_format_currency(const Object& self, double amount, const String& currency) {
  State* state = TRY(begin<State>(self));
  if (!check_text(currency, "Currency conversion to UTF-16 failed", state->error)) return false;
  Text code = to_text(currency);
  return state->text("Number formatting failed", [&](UChar* buffer, int32_t capacity, UErrorCode* status) {
    return unum_formatDoubleCurrency(state->get(), amount, const_cast<UChar*>(code.getTerminatedBuffer()),
                                     buffer, capacity, nullptr, status);
  });
}

Result<Value> numfmt_parse(const Object& self, const String& string, Int type, Reference& offset) {
  State* state = TRY(begin<State>(self));
  if (type < kInt32 || type > kDouble) return refuse_type(type, "parse");
  return parse(*state, string, offset, [&](auto... rest) -> Value {
    if (type == kDouble) return unum_parseDouble(state->get(), rest...);
    return type == kInt32 ? unum_parse(state->get(), rest...) : unum_parseInt64(state->get(), rest...);
  });
}

Result<Value> numfmt_parse_currency(const Object& self, const String& string, Reference& currency,
                                    Reference& offset) {
  State* state = TRY(begin<State>(self));
  UChar code[4] = {};
  Value amount = TRY(parse(
      *state, string, offset, [&](const UChar* text, int32_t length, int32_t* position, UErrorCode* status) {
        return unum_parseDoubleCurrency(state->get(), text, length, position, code, status);
      }));
  if (amount.is_float()) TRY(assign(currency, to_utf8(code)));
  return amount;
}

Result<Value> numfmt_get_attribute(const Object& self, Int attribute) {
  State* state = TRY(begin<State>(self));
  auto which = UNumberFormatAttribute(narrow(attribute));
  Value value = !is_attribute(attribute)           ? Value(-1)
                : which == UNUM_ROUNDING_INCREMENT ? Value(unum_getDoubleAttribute(state->get(), which))
                                                   : Value(unum_getAttribute(state->get(), which));
  return value.as_number() != -1 ? value
                                 : state->error.set(U_UNSUPPORTED_ERROR, "Error getting attribute value");
}

Result<bool> numfmt_set_attribute(const Object& self, Int attribute, const Value& value) {
  State* state = TRY(begin<State>(self));
  if (!is_attribute(attribute)) return state->error.set(U_UNSUPPORTED_ERROR, "Error setting attribute value");
  if (attribute == UNUM_ROUNDING_INCREMENT) {
    unum_setDoubleAttribute(state->get(), UNUM_ROUNDING_INCREMENT, value.as_number());
  } else {
    unum_setAttribute(state->get(), UNumberFormatAttribute(attribute), narrow(to_int(value)));
  }
  return true;
}

Result<Value> numfmt_get_text_attribute(const Object& self, Int attribute) {
  State* state = TRY(begin<State>(self));
  return state->text("Error getting attribute value", [&](auto... rest) {
    return unum_getTextAttribute(state->get(), UNumberFormatTextAttribute(narrow(attribute)), rest...);
  });
}

Result<bool> numfmt_set_text_attribute(const Object& self, Int attribute, const String& value) {
  State* state = TRY(begin<State>(self));
  return state->change(value, "Error setting text attribute", [&](auto... rest) {
    unum_setTextAttribute(state->get(), UNumberFormatTextAttribute(narrow(attribute)), rest...);
  });
}

Result<Value> numfmt_get_symbol(const Object& self, Int symbol) {
  State* state = TRY(begin<State>(self));
  if (!check_symbol(symbol, "numfmt_get_symbol")) return false;
  return state->text("Error getting symbol value", [&](auto... rest) {
    return unum_getSymbol(state->get(), UNumberFormatSymbol(symbol), rest...);
  });
}

Result<bool> numfmt_set_symbol(const Object& self, Int symbol, const String& value) {
  State* state = TRY(begin<State>(self));
  return check_symbol(symbol, "numfmt_set_symbol") &&
         state->change(value, "Error setting symbol value", [&](auto... rest) {
           unum_setSymbol(state->get(), UNumberFormatSymbol(symbol), rest...);
         });
}

Result<Value> numfmt_get_pattern(const Object& self) {
  State* state = TRY(begin<State>(self));
  return state->text("Error getting formatter pattern",
                     [&](auto... rest) { return unum_toPattern(state->get(), false, rest...); });
}

Result<bool> numfmt_set_pattern(const Object& self, const String& pattern) {
  State* state = TRY(begin<State>(self));
  return state->change(pattern, "Error setting pattern value",
                       [&](const UChar* text, int32_t length, UErrorCode* status) {
                         unum_applyPattern(state->get(), false, text, length, nullptr, status);
                       });
}

Result<Value> numfmt_get_locale(const Object& self, Int type) {
  State* state = TRY(begin<State>(self));
  UErrorCode status = U_ZERO_ERROR;
  const char* name = unum_getLocaleByType(state->get(), ULocDataLocaleType(narrow(type)), &status);
  return state->error.check(status, "Error getting locale") && name ? Value(name) : Value(false);
}

Result<Int> numfmt_get_error_code(const Object& self) {
  return Int{self.native<State>().error.code};
}

Result<String> numfmt_get_error_message(const Object& self) {
  return self.native<State>().error.describe();
}

}  // namespace phorc::ext
