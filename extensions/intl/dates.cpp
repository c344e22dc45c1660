// IntlDateFormatter and IntlDatePatternGenerator.
#include "extensions/intl/dates.stub.h"

#include <unicode/dtptngen.h>
#include <unicode/gregocal.h>
#include <unicode/udat.h>

#include <cmath>

#include "extensions/intl/moments.h"

namespace phorc::ext {
namespace {

using namespace intl;

enum CalendarKind : uint8_t { kTraditional, kGregorian };

struct Formatter : Holder<icu::DateFormat> {
  static constexpr StringView kUnconstructed = "Found unconstructed IntlDateFormatter";

  // Only the C interface has patterns for relative formats too.
  UDateFormat* plain() const { return reinterpret_cast<UDateFormat*>(handle.get()); }

  Int date_style = 0;
  Int time_style = 0;
  Int calendar = kGregorian;
  String locale;
};

struct Generator : Holder<icu::DateTimePatternGenerator> {
  static constexpr StringView kUnconstructed = "Found unconstructed IntlDatePatternGenerator";
};

// The keys of localtime(), and what ICU's field has more.
struct Field {
  StringView key;
  UCalendarDateFields field;
  int excess = 0;
};
constexpr Field kFields[] = {{"tm_sec", UCAL_SECOND},       {"tm_min", UCAL_MINUTE},
                             {"tm_hour", UCAL_HOUR_OF_DAY}, {"tm_year", UCAL_YEAR, 1900},
                             {"tm_mday", UCAL_DATE},        {"tm_wday", UCAL_DAY_OF_WEEK, 1},
                             {"tm_yday", UCAL_DAY_OF_YEAR}, {"tm_mon", UCAL_MONTH}};

bool is_style(Int style) {
  return (style >= UDAT_NONE && style <= UDAT_SHORT) ||
         (style >= UDAT_RELATIVE && style <= UDAT_SHORT_RELATIVE);
}

String text_or_empty(const Value& value) {
  return value.is_string() ? value.as_string() : String();
}

bool check_calendar(const Value& kind, StringView function) {
  if (kind.is_null() || (kind.is_int() && (kind.as_int() == kTraditional || kind.as_int() == kGregorian)))
    return true;
  return fail(format(
      "{}: Invalid value for calendar type; it must be one of IntlDateFormatter::TRADITIONAL (locale's "
      "default calendar) or IntlDateFormatter::GREGORIAN. Alternatively, it can be an IntlCalendar object",
      function));
}

void set_calendar(Formatter& formatter, const Value& kind, const icu::TimeZone& zone) {
  formatter.calendar = kind.is_null() ? kGregorian : kind.as_int();
  UErrorCode status = U_ZERO_ERROR;
  icu::Locale locale(formatter.locale.c_str());
  std::unique_ptr<icu::Calendar> calendar(formatter.calendar == kTraditional
                                              ? icu::Calendar::createInstance(zone, locale, status)
                                              : new icu::GregorianCalendar(zone, locale, status));
  if (U_SUCCESS(status)) formatter.handle->adoptCalendar(calendar.release());
}

struct Options {
  const Value& locale;
  Int date_style;
  Int time_style;
  const Value& zone;
  const Value& calendar;
  const Value& pattern;
};

Result<bool> open(Formatter& formatter, const Options& options, StringView function = "datefmt_create") {
  clear_error();
  if (!is_style(options.date_style)) return fail(format("{}: invalid date format style", function));
  if (!is_style(options.time_style)) return fail(format("{}: invalid time format style", function));
  String given = text_or_empty(options.locale);
  String pattern = text_or_empty(options.pattern);
  const char* name = locale_named(given);
  if (!name || !check_calendar(options.calendar, function) ||
      !check_text(pattern, format("{}: error converting pattern to UTF-16", function)))
    return false;
  formatter.locale = name;
  if (icu::Locale locale(name); locale.isBogus() || (*locale.getLanguage() && !*locale.getISO3Language()))
    return fail(format("{}: invalid locale", function));
  std::unique_ptr<icu::TimeZone> zone = TRY(to_zone(options.zone, function, formatter.error));
  if (!zone) return false;
  formatter.date_style = options.date_style;
  formatter.time_style = options.time_style;
  auto style = [&](Int number) { return pattern.empty() ? UDateFormatStyle(number) : UDAT_SHORT; };
  UErrorCode status = U_ZERO_ERROR;
  Text text = to_text(pattern);
  formatter.handle.reset(reinterpret_cast<icu::DateFormat*>(
      udat_open(style(options.time_style), style(options.date_style), formatter.locale.c_str(), nullptr, 0,
                nullptr, 0, &status)));
  if (!formatter.error.check(status, format("{}: date formatter creation failed", function))) return false;
  if (!pattern.empty()) udat_applyPattern(formatter.plain(), false, text.getBuffer(), text.length());
  set_calendar(formatter, options.calendar, *zone);
  return true;
}

double from_fields(const Formatter& formatter, const Array& fields) {
  std::unique_ptr<icu::Calendar> calendar(formatter.handle->getCalendar()->clone());
  calendar->clear();
  for (auto [key, field, excess] : kFields) {
    if (field != UCAL_DAY_OF_WEEK && field != UCAL_DAY_OF_YEAR)
      calendar->set(field, narrow(Int{narrow(to_int(fields.get(key)))} + excess));
  }
  UErrorCode status = U_ZERO_ERROR;
  return calendar->getTime(status);
}

Result<Value> format_moment(Formatter& formatter, const Value& moment) {
  if (moment.is_array() && moment.as_array().empty()) return false;
  double time = moment.is_array() ? from_fields(formatter, moment.as_array()) : TRY(to_milliseconds(moment));
  Text text;
  if (!std::isnan(time)) return to_utf8(formatter.handle->format(time, text));
  String reason =
      moment.is_string()
          ? format("string '{}' is not numeric, which would be required for it to be a valid date",
                   moment.as_string())
      : moment.is_object()
          ? "invalid object type for date/time (only IntlCalendar and DateTimeInterface permitted)"
          : "invalid PHP type for date";
  return formatter.error.set(U_ILLEGAL_ARGUMENT_ERROR, String::concat("datefmt_format: ", reason));
}

// Null after an error.
Result<std::unique_ptr<icu::Calendar>> parse(const Object& self, const String& string, Reference& offset) {
  Formatter* formatter = TRY(begin<Formatter>(self));
  if (!check_text(string, "Error converting timestamp to UTF-16", formatter->error)) return nullptr;
  Text text = to_text(string);
  int32_t position = narrow(to_int(offset.value));
  if (position < 0 || position > text.length()) return nullptr;
  std::unique_ptr<icu::Calendar> calendar(formatter->handle->getCalendar()->clone());
  calendar->clear();
  UErrorCode status = U_ZERO_ERROR;
  udat_parseCalendar(formatter->plain(), reinterpret_cast<UCalendar*>(calendar.get()), text.getBuffer(),
                     text.length(), &position, &status);
  calendar->getTime(status);
  TRY(assign(offset, position));
  if (U_SUCCESS(status)) return calendar;
  formatter->error.set(U_PARSE_ERROR, "Date parsing failed");
  return nullptr;
}

bool open_generator(const Object& self, const Value& locale) {
  String given = text_or_empty(locale);
  const char* name = locale_named(given);
  if (!name) return false;
  if (icu::Locale(name).isBogus()) return fail("invalid locale");
  UErrorCode status = U_ZERO_ERROR;
  self.native<Generator>().handle.reset(icu::DateTimePatternGenerator::createInstance(name, status));
  return last_error().check(status, "Error creating DateTimePatternGenerator");
}

}  // namespace

const NativeType IntlDateFormatter_type = native_type_of<Formatter>();
const NativeType IntlDatePatternGenerator_type = native_type_of<Generator>();

Status IntlDateFormatter_construct(const Object& self, const Value& locale, Int date_style, Int time_style,
                                   const Value& zone, const Value& calendar, const Value& pattern) {
  if (TRY(open(self.native<Formatter>(), {locale, date_style, time_style, zone, calendar, pattern})))
    return {};
  // For an unknown language PHP leaves the object unconstructed.
  return last_error().message.view().ends_with("invalid locale") ? Status() : throw_last_error();
}

Result<Value> datefmt_create(const Value& locale, Int date_style, Int time_style, const Value& zone,
                             const Value& calendar, const Value& pattern) {
  return create("IntlDateFormatter", [&](const Object& self) {
    return open(self.native<Formatter>(), {locale, date_style, time_style, zone, calendar, pattern});
  });
}

Result<Value> datefmt_format(const Object& self, const Value& moment) {
  return format_moment(*TRY(begin<Formatter>(self)), moment);
}

Result<Value> datefmt_format_object(const Value& moment, const Value& shape, const Value& locale) {
  if (!moment.is_object())
    return argument_type_error(1, "must be of type object, {} given", type_name(moment));
  if (!is_date_object(moment))
    return fail(
        "datefmt_format_object: the passed object must be an instance of either IntlCalendar or "
        "DateTimeInterface");
  Vector<Int> styles(2, shape.is_int() ? shape.as_int() : UDAT_DEFAULT);
  if (shape.is_array()) {
    styles.clear();
    for (auto [unused, style] : shape.as_array()) styles.push_back(to_int(style));
    if (styles.size() != 2)
      return fail("datefmt_format_object: bad format; if array, it must have two elements");
  }
  if (shape.is_string() && shape.as_string().empty())
    return fail("datefmt_format_object: the format is empty");
  Formatter formatter;
  if (!TRY(open(formatter, {locale, styles[0], styles[1], moment, kNull, shape}, "datefmt_format_object")))
    return false;
  return format_moment(formatter, moment);
}

Result<Value> datefmt_parse(const Object& self, const String& string, Reference& offset) {
  std::unique_ptr<icu::Calendar> calendar = TRY(parse(self, string, offset));
  UErrorCode status = U_ZERO_ERROR;
  return calendar ? Value(float_to_int(calendar->getTime(status) / 1000)) : Value(false);
}

Result<Value> datefmt_localtime(const Object& self, const String& string, Reference& offset) {
  std::unique_ptr<icu::Calendar> calendar = TRY(parse(self, string, offset));
  if (!calendar) return false;
  UErrorCode status = U_ZERO_ERROR;
  Array fields;
  for (auto [key, field, excess] : kFields) fields.set(key, calendar->get(field, status) - excess);
  fields.set("tm_isdst", int(calendar->get(UCAL_DST_OFFSET, status) != 0));
  return fields;
}

Result<Value> datefmt_get_datetype(const Object& self) {
  return TRY(begin<Formatter>(self))->date_style;
}

Result<Value> datefmt_get_timetype(const Object& self) {
  return TRY(begin<Formatter>(self))->time_style;
}

Result<Value> datefmt_get_calendar(const Object& self) {
  return TRY(begin<Formatter>(self))->calendar;
}

Result<bool> datefmt_set_calendar(const Object& self, const Value& kind) {
  Formatter* formatter = TRY(begin<Formatter>(self));
  if (!check_calendar(kind, "datefmt_set_calendar")) return false;
  set_calendar(*formatter, kind, formatter->handle->getTimeZone());
  return true;
}

Result<Value> datefmt_get_timezone_id(const Object& self) {
  Text id;
  return to_utf8(TRY(begin<Formatter>(self))->handle->getTimeZone().getID(id));
}

Result<Value> datefmt_set_timezone(const Object& self, const Value& given) {
  Formatter* formatter = TRY(begin<Formatter>(self));
  std::unique_ptr<icu::TimeZone> zone = TRY(to_zone(given, "datefmt_set_timezone", formatter->error));
  if (!zone || !formatter->handle) return false;
  formatter->handle->setTimeZone(*zone);
  return Value();
}

Result<Value> datefmt_get_pattern(const Object& self) {
  Formatter* formatter = TRY(begin<Formatter>(self));
  UErrorCode status = U_ZERO_ERROR;
  String pattern =
      fetch<UChar>(status, [&](auto... rest) { return udat_toPattern(formatter->plain(), false, rest...); });
  return formatter->error.check(status, "Error getting formatter pattern") ? Value(pattern) : Value(false);
}

Result<bool> datefmt_set_pattern(const Object& self, const String& pattern) {
  Formatter* formatter = TRY(begin<Formatter>(self));
  if (!check_text(pattern, "Error converting pattern to UTF-16", formatter->error)) return false;
  Text text = to_text(pattern);
  udat_applyPattern(formatter->plain(), false, text.getBuffer(), text.length());
  return true;
}

Result<Value> datefmt_get_locale(const Object& self, Int type) {
  UErrorCode status = U_ZERO_ERROR;
  const char* name =
      udat_getLocaleByType(TRY(begin<Formatter>(self))->plain(), ULocDataLocaleType(narrow(type)), &status);
  return name ? Value(name) : Value(false);
}

Result<bool> datefmt_is_lenient(const Object& self) {
  return TRY(begin<Formatter>(self))->handle->isLenient() != 0;
}

Status datefmt_set_lenient(const Object& self, bool is_lenient) {
  TRY(begin<Formatter>(self))->handle->setLenient(is_lenient);
  return {};
}

Result<Int> datefmt_get_error_code(const Object& self) {
  return Int{self.native<Formatter>().error.code};
}

Result<String> datefmt_get_error_message(const Object& self) {
  return self.native<Formatter>().error.describe();
}

Status IntlDatePatternGenerator_construct(const Object& self, const Value& locale) {
  clear_error();
  return open_generator(self, locale) ? Status() : throw_last_error();
}

Result<Value> IntlDatePatternGenerator_create(Class&, const Value& locale) {
  return create("IntlDatePatternGenerator", [&](const Object& self) { return open_generator(self, locale); });
}

Result<Value> IntlDatePatternGenerator_getBestPattern(const Object& self, const String& skeleton) {
  Generator* generator = TRY(begin<Generator>(self));
  if (!check_text(skeleton, "Skeleton is not a valid UTF-8 string", generator->error)) return false;
  UErrorCode status = U_ZERO_ERROR;
  Text pattern = generator->handle->getBestPattern(
      icu::DateTimePatternGenerator::staticGetSkeleton(to_text(skeleton), status), status);
  return generator->error.check(status, "Error retrieving pattern") ? Value(to_utf8(pattern)) : Value(false);
}

}  // namespace phorc::ext
