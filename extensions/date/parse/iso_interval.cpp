#include "extensions/date/parse/parsed_time.h"
#include "extensions/date/parse/words.h"

namespace phorc::date {
namespace {

// In `layout`, the digit n stands for the digits of the nth field.
std::optional<Fields> read_layout(Cursor& cursor, StringView layout) {
  Cursor attempt = cursor;
  Fields fields;
  for (char symbol : layout) {
    size_t end = attempt.position() + (symbol == '0' ? 4 : is_digit(symbol) ? 2 : 1);
    if (is_digit(symbol)) {
      fields.*kAllFields[symbol - '0'] = attempt.take_digits(end - attempt.position());
    } else {
      attempt.skip(symbol);
    }
    if (attempt.position() != end) return std::nullopt;
  }
  if (fields.month > 12 || fields.day > 31 || fields.hour > 24 || fields.minute > 59 || fields.second > 59)
    return std::nullopt;
  cursor = attempt;
  return fields;
}

std::optional<Moment> read_moment(Cursor& cursor) {
  std::optional<Fields> fields = read_layout(cursor, "0-1-2T3:4:5Z");
  if (!fields) fields = read_layout(cursor, "012T345Z");
  if (!fields || fields->month == 0 || fields->day == 0) return std::nullopt;
  return Moment{fields->to_seconds(), 0, Zone::of_offset(0)};
}

// Numbers before some of the designators, in their order. False if there is none.
bool read_amounts(Cursor& cursor, StringView designators, std::initializer_list<Unit> units, Fields& amount) {
  size_t start = cursor.position();
  for (size_t i = 0; i < designators.size() && is_digit(cursor.peek()); ++i) {
    Cursor attempt = cursor;
    Int number = attempt.take_digits(12);
    if (!attempt.skip(designators[i])) continue;
    const Unit& unit = units.begin()[i];
    amount.*unit.field += number * unit.factor;
    cursor = attempt;
  }
  return cursor.position() > start;
}

std::optional<Fields> read_duration(Cursor& cursor) {
  if (std::optional<Fields> amount = read_layout(cursor, "0-1-2T3:4:5")) return amount;
  Fields amount;
  bool is_complete =
      read_amounts(cursor, "YMWD",
                   {{&Fields::year, 1}, {&Fields::month, 1}, {&Fields::day, 7}, {&Fields::day, 1}}, amount);
  if (cursor.skip('T'))
    is_complete =
        read_amounts(cursor, "HMS", {{&Fields::hour, 1}, {&Fields::minute, 1}, {&Fields::second, 1}}, amount);
  return is_complete ? std::optional(amount) : std::nullopt;
}

}  // namespace

std::optional<IsoInterval> parse_iso_interval(StringView text) {
  if (text.empty()) return std::nullopt;
  IsoInterval result;
  Cursor cursor(text);
  while (cursor.skip_any(" \t\n/"), !cursor.at_end()) {
    if (is_digit(cursor.peek(1)) && cursor.skip('R')) {
      result.recurrences = cursor.take_digits(9);
      cursor.take_while(is_digit);
    } else if (cursor.skip('P')) {
      std::optional<Fields> amount = read_duration(cursor);
      if (!amount) return std::nullopt;
      result.duration = Interval();
      result.duration->amount = *amount;
      result.duration->counts_elapsed_time = true;
    } else if (std::optional<Moment> moment = read_moment(cursor)) {
      (result.start ? result.end : result.start) = moment;
    } else {
      return std::nullopt;
    }
  }
  return result;
}

}  // namespace phorc::date
