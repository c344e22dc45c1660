#include "extensions/intl/moments.h"

#include <cmath>

#include "runtime/request/symbols.h"

namespace phorc::intl {
namespace {

constinit BuiltinClass date_interface{"DateTimeInterface"};
constinit BuiltinClass zone_class{"DateTimeZone"};

Result<String> ask(StringView function, std::initializer_list<Value> arguments) {
  return to_string(TRY(call(TRY(resolve_dynamic_call(function)), arguments)));
}

Result<String> name_of(const Value& zone) {
  if (zone.is_null()) return ask("date_default_timezone_get", {});
  if (is_date_object(zone)) return ask("date_format", {zone, "e"});
  if (zone.is_object() && zone.as_object()->cls->is_a(*zone_class)) return ask("timezone_name_get", {zone});
  return to_string(zone);
}

}  // namespace

bool is_date_object(const Value& value) {
  return value.is_object() && value.as_object()->cls->is_a(*date_interface);
}

Result<double> to_milliseconds(const Value& moment) {
  if (is_date_object(moment))
    return to_float(TRY(ask("date_format", {moment, "U"}))) * 1000 +
           to_float(TRY(ask("date_format", {moment, "v"})));
  bool is_number =
      moment.is_number() || (moment.is_string() && parse_numeric(moment.as_string()).is_numeric());
  return is_number ? to_float(moment) * 1000 : NAN;
}

Result<std::unique_ptr<icu::TimeZone>> to_zone(const Value& zone, StringView function, Error& error) {
  String name = TRY(name_of(zone));
  if (zone.is_object() && (name[0] == '+' || name[0] == '-')) name = String::concat("GMT", name);
  std::unique_ptr<icu::TimeZone> found(icu::TimeZone::createTimeZone(to_text(name)));
  if (*found != icu::TimeZone::getUnknown()) return found;
  error.set(U_ILLEGAL_ARGUMENT_ERROR, format("{}: No such time zone: '{}'", function, name));
  return nullptr;
}

}  // namespace phorc::intl
