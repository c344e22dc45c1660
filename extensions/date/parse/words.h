#pragma once

#include <optional>

#include "extensions/date/calendar.h"
#include "extensions/date/parse/cursor.h"

// The words and numbers that both parsers know. Words match in any case.
namespace phorc::date {

// A name, its abbreviation or a Roman numeral.
std::optional<Int> month_of_word(StringView word);
std::optional<Int> weekday_of_word(StringView word);
// "first" to "twelfth", "next", "last", "previous" and "this".
Int count_of_word(StringView word);

struct Unit {
  Int Fields::* field;
  Int factor;
};
std::optional<Unit> unit_of_word(StringView word);

// Skips "st", "nd", "rd" or "th".
void skip_ordinal_suffix(Cursor& cursor);
// Takes all digits, as decimals of a second, and gives microseconds.
Int take_fraction(Cursor& cursor);
// Skips to the next number or its signs, and takes it. Nothing if there is none, or if it is no int.
std::optional<Int> take_signed_number(Cursor& cursor, size_t digit_limit);
// The hour of the day that `hour` means before "am" or "pm".
Int hour_with_meridian(Int hour, char first_letter);
// A year below 100 is one from 1970 to 2069.
Int expand_year(Int year);

}  // namespace phorc::date
