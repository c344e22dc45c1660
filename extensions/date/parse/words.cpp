#include "extensions/date/parse/words.h"

#include <charconv>

namespace phorc::date {
namespace {

bool is_name_or_abbreviation(StringView word, StringView name) {
  return equals_ignoring_case(word, name) || equals_ignoring_case(word, name.substr(0, 3));
}

StringView singular(StringView word) {
  return !word.empty() && to_lower(word.back()) == 's' ? word.substr(0, word.size() - 1) : word;
}

}  // namespace

std::optional<Int> month_of_word(StringView word) {
  constexpr StringView kNumerals[] = {"i",   "ii",   "iii", "iv", "v",  "vi",
                                      "vii", "viii", "ix",  "x",  "xi", "xii"};
  for (Int month = 1; month <= 12; ++month) {
    if (is_name_or_abbreviation(word, month_name(month)) || equals_ignoring_case(word, kNumerals[month - 1]))
      return month;
  }
  return equals_ignoring_case(word, "sept") ? std::optional<Int>(9) : std::nullopt;
}

std::optional<Int> weekday_of_word(StringView word) {
  constexpr std::pair<StringView, Int> kOtherForms[] = {
      {"tues", 2}, {"wednes", 3}, {"thur", 4}, {"thurs", 4}};
  for (Int day = 0; day < 7; ++day) {
    if (is_name_or_abbreviation(word, weekday_name(day)) ||
        equals_ignoring_case(singular(word), weekday_name(day)))
      return day;
  }
  for (auto [form, day] : kOtherForms) {
    if (equals_ignoring_case(word, form)) return day;
  }
  return std::nullopt;
}

Int count_of_word(StringView word) {
  constexpr StringView kOrdinals[] = {"this",    "first",  "second", "third", "fourth",   "fifth",  "sixth",
                                      "seventh", "eighth", "ninth",  "tenth", "eleventh", "twelfth"};
  for (Int count = 0; count <= 12; ++count) {
    if (equals_ignoring_case(word, kOrdinals[count])) return count;
  }
  return equals_ignoring_case(word, "next") ? 1 : equals_ignoring_case(word, "eight") ? 8 : -1;
}

std::optional<Unit> unit_of_word(StringView word) {
  constexpr std::pair<StringView, Unit> kUnits[] = {
      {"day", {&Fields::day, 1}},
      {"week", {&Fields::day, 7}},
      {"fortnight", {&Fields::day, 14}},
      {"forthnight", {&Fields::day, 14}},
      {"month", {&Fields::month, 1}},
      {"year", {&Fields::year, 1}},
      {"hour", {&Fields::hour, 1}},
      {"min", {&Fields::minute, 1}},
      {"minute", {&Fields::minute, 1}},
      {"sec", {&Fields::second, 1}},
      {"second", {&Fields::second, 1}},
      {"m", {&Fields::microsecond, 1000}},
      {"msec", {&Fields::microsecond, 1000}},
      {"millisecond", {&Fields::microsecond, 1000}},
      {"µ", {&Fields::microsecond, 1}},
      {"µsec", {&Fields::microsecond, 1}},
      {"usec", {&Fields::microsecond, 1}},
      {"microsecond", {&Fields::microsecond, 1}},
  };
  for (const auto& [name, unit] : kUnits) {
    if (equals_ignoring_case(singular(word), name)) return unit;
  }
  return std::nullopt;
}

void skip_ordinal_suffix(Cursor& cursor) {
  for (StringView suffix : {"st", "nd", "rd", "th"}) {
    if (equals_ignoring_case(cursor.rest().substr(0, 2), suffix)) return cursor.advance(2);
  }
}

Int take_fraction(Cursor& cursor) {
  StringView digits = cursor.take_while(is_digit);
  Int microseconds = 0;
  for (size_t i = 0; i < 6; ++i) microseconds = microseconds * 10 + (i < digits.size() ? digits[i] - '0' : 0);
  return microseconds;
}

std::optional<Int> take_signed_number(Cursor& cursor, size_t digit_limit) {
  cursor.take_while([](char c) { return !is_digit(c) && c != '+' && c != '-'; });
  Int sign = cursor.take_signs();
  cursor.take_while([](char c) { return !is_digit(c); });
  StringView digits = cursor.rest().substr(0, digit_limit);
  uint64_t magnitude = 0;
  auto [end, error] = std::from_chars(digits.begin(), digits.end(), magnitude);
  cursor.advance(end - digits.begin());
  Wide number = Wide(magnitude) * sign;
  return error == std::errc() && number == Int(number) ? std::optional(Int(number)) : std::nullopt;
}

Int hour_with_meridian(Int hour, char first_letter) {
  if (to_lower(first_letter) == 'a') return hour == 12 ? 0 : hour;
  return hour == 12 ? 12 : hour + 12;
}

Int expand_year(Int year) {
  return year < 0 || year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

}  // namespace phorc::date
