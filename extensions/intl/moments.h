#pragma once

#include <unicode/timezone.h>

#include "extensions/intl/support.h"

// PHP's times and zones as ICU's.
namespace phorc::intl {

// Of a number, a numeric string or a DateTimeInterface. NaN for anything else.
Result<double> to_milliseconds(const Value& moment);
bool is_date_object(const Value& value);

// Of a name, a DateTimeZone or a DateTimeInterface, or PHP's default zone for null. If ICU has no such zone
// it gives null, with an error in the name of `function`.
Result<std::unique_ptr<icu::TimeZone>> to_zone(const Value& zone, StringView function, Error& error);

}  // namespace phorc::intl
