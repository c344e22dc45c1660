// MessageFormatter.
#include "extensions/intl/messages.stub.h"

#include <unicode/messagepattern.h>
#include <unicode/msgfmt.h>

#include <cmath>

#include "extensions/intl/moments.h"

namespace phorc::ext {
namespace {

using namespace intl;
using icu::Formattable;

struct Message : Holder<icu::MessageFormat> {
  static constexpr StringView kUnconstructed = "Found unconstructed MessageFormatter";

  String pattern;
  String locale;
  std::optional<Array> types;  // A Formattable::Type for each argument, unless one is used as two.
};

Formattable::Type type_at(const icu::MessagePattern& parts, int32_t start) {
  UMessagePatternArgType kind = parts.getPart(start).getArgType();
  if (kind == UMSGPAT_ARG_TYPE_NONE || kind == UMSGPAT_ARG_TYPE_SELECT) return Formattable::kString;
  if (kind != UMSGPAT_ARG_TYPE_SIMPLE) return Formattable::kDouble;
  Text type = parts.getSubstring(parts.getPart(start + 2)).toLower();
  if (type == u"date" || type == u"time") return Formattable::kDate;
  const icu::MessagePattern::Part& style = parts.getPart(start + 3);
  if (type != u"number" || style.getType() != UMSGPAT_PART_TYPE_ARG_STYLE) return Formattable::kDouble;
  // After a space, PHP cuts off the fraction of a numbered argument, but rounds a named one.
  Text word = parts.getSubstring(style);
  return (parts.hasNamedArguments() ? word : word.trim()) == u"integer" ? Formattable::kInt64
                                                                        : Formattable::kDouble;
}

std::optional<Array> argument_types(const icu::MessagePattern& parts) {
  Array types;
  for (int32_t i = 0; i < parts.countParts(); ++i) {
    if (parts.getPartType(i) != UMSGPAT_PART_TYPE_ARG_START) continue;
    String name = to_utf8(parts.getSubstring(parts.getPart(i + 1)));
    Formattable::Type type = type_at(parts, i);
    if (types.contains(name) && types.get(name).as_int() != type) return std::nullopt;
    types.set(name, Int{type});
  }
  return types;
}

// Changes nothing unless it gives success.
Result<UErrorCode> compile(Message& message, const String& locale, const String& pattern,
                           UParseError& place) {
  UErrorCode status = U_ZERO_ERROR;
  Text text = to_text(pattern);
  if (icu::Locale(locale.c_str()).isBogus()) return U_ILLEGAL_ARGUMENT_ERROR;
  if (to_utf8(text) != pattern.view()) return U_INVALID_CHAR_FOUND;
  icu::MessagePattern parts(text, &place, status);
  if (U_FAILURE(status)) return status;
  std::optional<Array> types = argument_types(parts);
  if (!types && !parts.hasNamedArguments()) return U_ARGUMENT_TYPE_MISMATCH;
  for (Array known = types.value_or(Array()); auto [name, type] : known) {
    if (type.as_int() != Formattable::kDate) continue;
    // The formats for dates take ICU's default zone when they are made.
    if (auto zone = TRY(to_zone({}, "msgfmt_format", message.error))) icu::TimeZone::setDefault(*zone);
    break;
  }
  auto made = std::make_unique<icu::MessageFormat>(text, icu::Locale(locale.c_str()), place, status);
  if (U_FAILURE(status)) return status;
  message.handle = std::move(made);
  message.pattern = pattern;
  message.locale = locale;
  message.types = types;
  return U_ZERO_ERROR;
}

Result<bool> open(Message& message, const String& locale, const String& pattern, bool is_for_one_call) {
  clear_error();
  const char* name = locale_named(locale);
  if (!name) return false;
  UParseError place{};
  UErrorCode status =
      pattern.empty() ? U_ILLEGAL_ARGUMENT_ERROR : TRY(compile(message, name, pattern, place));
  if (status == U_PATTERN_SYNTAX_ERROR)
    return fail(format("pattern syntax error ({})", describe(place)), status);
  if (U_FAILURE(status) && is_for_one_call) return fail("Creating message formatter failed", status);
  return message.error.check(status, "msgfmt_create: message formatter creation failed");
}

// False after an error.
Result<bool> convert(Message& message, ArrayKey key, const Value& value, Formattable& out) {
  if (key.is_int() && (key.as_int() < 0 || key.as_int() > INT32_MAX))
    return message.error.set(U_ILLEGAL_ARGUMENT_ERROR, "Found negative or too large array key");
  if (!message.types)
    return message.error.set(U_ARGUMENT_TYPE_MISMATCH, "Inconsistent types declared for an argument");
  Value type = message.types->get(key);
  if (type.is_null()) return true;
  if (type.as_int() == Formattable::kString) {
    String text = TRY(to_string(value));
    if (!check_text(text, format("Invalid UTF-8 data in string argument: '{}'", text), message.error))
      return false;
    out.setString(to_text(text));
  } else if (type.as_int() == Formattable::kDate) {
    out.setDate(TRY(to_milliseconds(value)));
    if (!std::isnan(out.getDate())) return true;
    return message.error.set(
        U_ILLEGAL_ARGUMENT_ERROR,
        format("The argument for key '{}' cannot be used as a date or time", key.to_string()));
  } else if (type.as_int() == Formattable::kInt64) {
    out.setInt64(to_int(value));
  } else {
    out.setDouble(to_float(value));
  }
  return true;
}

Result<Value> format_message(Message& message, const Array& values) {
  Vector<Text> names;
  Vector<Formattable> arguments;
  for (auto [key, value] : values) {
    names.push_back(to_text(key.to_string()));
    if (!TRY(convert(message, key, Value(value), arguments.emplace_back()))) return false;
  }
  UErrorCode status = U_ZERO_ERROR;
  Text text;
  message.handle->format(names.data(), arguments.data(), int32_t(names.size()), text, status);
  return message.error.check(status, "Call to ICU MessageFormat::format() has failed") ? Value(to_utf8(text))
                                                                                       : Value(false);
}

Value to_value(const Formattable& value) {
  switch (value.getType()) {
    case Formattable::kDate: return float_to_int(value.getDate() / 1000);
    case Formattable::kDouble: return value.getDouble();
    case Formattable::kLong:
    case Formattable::kInt64: return value.getInt64();
    case Formattable::kString: return to_utf8(value.getString());
    default: return {};
  }
}

Value parse_message(Message& message, const String& string) {
  if (!check_text(string, "Converting parse string failed", message.error)) return false;
  UErrorCode status = U_ZERO_ERROR;
  int32_t count = 0;
  std::unique_ptr<Formattable[]> found(message.handle->parse(to_text(string), count, status));
  if (!message.error.check(status, "Parsing failed")) return false;
  Array values;
  for (const Formattable& value : std::span(found.get(), count)) values.append(to_value(value));
  return values;
}

}  // namespace

const NativeType MessageFormatter_type = native_type_of<Message>();

Status MessageFormatter_construct(const Object& self, const String& locale, const String& pattern) {
  return TRY(open(self.native<Message>(), locale, pattern, false)) ? Status() : throw_last_error();
}

Result<Value> msgfmt_create(const String& locale, const String& pattern) {
  return create("MessageFormatter",
                [&](const Object& self) { return open(self.native<Message>(), locale, pattern, false); });
}

Result<Value> msgfmt_format(const Object& self, const Array& values) {
  return format_message(*TRY(begin<Message>(self)), values);
}

Result<Value> msgfmt_format_message(const String& locale, const String& pattern, const Array& values) {
  Message message;
  return TRY(open(message, locale, pattern, true)) ? format_message(message, values) : false;
}

Result<Value> msgfmt_parse(const Object& self, const String& string) {
  return parse_message(*TRY(begin<Message>(self)), string);
}

Result<Value> msgfmt_parse_message(const String& locale, const String& pattern, const String& string) {
  Message message;
  return TRY(open(message, locale, pattern, true)) ? parse_message(message, string) : false;
}

Result<bool> msgfmt_set_pattern(const Object& self, const String& pattern) {
  Message* message = TRY(begin<Message>(self));
  UParseError place{};
  return message->error.check(TRY(compile(*message, message->locale, pattern, place)),
                              "Error setting symbol value");
}

Result<Value> msgfmt_get_pattern(const Object& self) {
  return TRY(begin<Message>(self))->pattern;
}

Result<String> msgfmt_get_locale(const Object& self) {
  return TRY(begin<Message>(self))->handle->getLocale().getName();
}

Result<Int> msgfmt_get_error_code(const Object& self) {
  return Int{self.native<Message>().error.code};
}

Result<String> msgfmt_get_error_message(const Object& self) {
  return self.native<Message>().error.describe();
}

}  // namespace phorc::ext
