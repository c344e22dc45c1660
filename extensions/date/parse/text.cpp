// Carries out the steps of each phrase: see phrases.h.
#include "extensions/date/parse/parsed_time.h"
#include "extensions/date/parse/phrases.h"
#include "extensions/date/parse/words.h"

namespace phorc::date {
namespace {

StringView trimmed(StringView text) {
  constexpr StringView kSpaces = " \t\n\v\f\r";
  size_t start = text.find_first_not_of(kSpaces);
  if (start == StringView::npos) return text.substr(0, 1);
  return text.substr(start, text.find_last_not_of(kSpaces) + 1 - start);
}

class TextParser {
 public:
  ParsedTime parse(StringView text) {
    if (text.empty()) fail("Empty string");
    String copy = trimmed(text);
    text = copy;
    while (position_ < text.size()) {
      Phrase phrase = match_phrase(copy.c_str() + position_);
      cursor_ = Cursor(text.substr(position_, phrase.length));
      character_ = text[position_];
      for (const char* step = phrase.steps; *step && run(*step);) ++step;
      position_ += phrase.length;
    }
    position_ = text.size() + 1;
    check_ranges();
    result_.has_time = time_count_ > 0;
    return std::move(result_);
  }

 private:
  // False if the rest of the phrase is to be ignored.
  bool run(char step) {
    switch (step) {
      case 'D': return !std::exchange(result_.has_date, true) || fail("Double date specification");
      case 'T': return claim_time();
      case 'Y': fields_.year = number(4); break;
      case 'y': read_short_year(); break;
      case '+': return read_signed(fields_.year);
      case 'm': fields_.month = number(2); break;
      case 'M': fields_.month = month_of_word(word()).value_or(0); break;
      case 'd': fields_.day = number(2); break;
      case '1': fields_.day = 1; break;
      case 'j':
        fields_.month = 1;
        fields_.day = number(3);
        break;
      case 'W': read_iso_week(); break;
      case 'h': fields_.hour = number(2); break;
      case 'i': read_clock_part(fields_.minute); break;
      case 's': read_clock_part(fields_.second); break;
      case 'f':
        if (cursor_.skip('.') || cursor_.skip(':')) fields_.microsecond = take_fraction(cursor_);
        break;
      case 'a':
        if (StringView meridian = word(); !meridian.empty())
          fields_.hour = hour_with_meridian(fields_.hour, meridian[0]);
        break;
      case 'z': return claim_zone() && read_zone();
      case 'Z': return cursor_.at_end() || read_zone();
      case 'n': return read_time_or_year();
      case '0': forget_time(); break;
      case 'N': fields_.hour = 12; break;
      case '<': relative().amount.day = -1; break;
      case '>': relative().amount.day = 1; break;
      case 'b': fields_.minute = 15; break;
      case 'B':
        --fields_.hour;
        fields_.minute = 45;
        break;
      case '[': relative().anchor = Relative::Anchor::FirstDay; break;
      case ']': relative().anchor = Relative::Anchor::LastDay; break;
      case '@': return read_timestamp();
      case 'r': read_counted_unit(); break;
      case 'R': read_ordinal_unit(); break;
      case 'k': read_week(); break;
      case 'w': read_day_name(); break;
      case 'o': read_weekday_of_month(); break;
      case 'g': reverse(); break;
      default: return fail("Unexpected character");
    }
    return true;
  }

  bool fail(const char* message) {
    result_.problems.errors.push_back({Int(position_), character_, message});
    return false;
  }
  void warn(const char* message) {
    result_.problems.warnings.push_back({Int(position_), character_, message});
  }

  bool seek_digit() {
    cursor_.take_while([](char c) { return !is_digit(c); });
    return !cursor_.at_end();
  }
  Int number(size_t digits) { return seek_digit() ? cursor_.take_digits(digits) : kUnset; }

  // The next letters, after a day's suffix if there is one.
  StringView word() {
    if (cursor_.position() > 0 && result_.has_date) skip_ordinal_suffix(cursor_);
    cursor_.take_while([](char c) { return !is_letter(c); });
    return cursor_.take_while(is_letter);
  }
  StringView unit_word() {
    while (!cursor_.at_end() && !is_letter(cursor_.peek()) && !cursor_.rest().starts_with("µ"))
      cursor_.take();
    return cursor_.take_while([](char c) { return is_letter(c) || StringView("µ").contains(c); });
  }

  Relative& relative() {
    result_.has_relative = true;
    return result_.relative;
  }

  void forget_time() {
    time_count_ = 0;
    fields_ = {fields_.year, fields_.month, fields_.day};
  }

  bool claim_time() {
    if (time_count_ > 0) return fail("Double time specification");
    forget_time();
    time_count_ = 1;
    return true;
  }

  // A second zone is ignored with a warning, and a third is an error.
  bool claim_zone() {
    result_.mentions_zone = true;
    if (++zone_count_ == 2) warn("Double timezone specification");
    if (zone_count_ > 2) fail("Double timezone specification");
    return zone_count_ == 1;
  }

  bool read_zone() {
    result_.mentions_zone = true;
    result_.zone = Zone::read(cursor_);
    return result_.zone || fail("The timezone could not be found in the database");
  }

  void read_short_year() {
    fields_.year = kUnset;
    if (!seek_digit()) return;
    size_t start = cursor_.position();
    fields_.year = cursor_.take_digits(4);
    if (cursor_.position() - start < 4) fields_.year = expand_year(fields_.year);
  }

  bool read_signed(Int& target) {
    std::optional<Int> number = take_signed_number(cursor_, 24);
    target = number.value_or(0);
    if (!number) fail("Number out of range");
    return true;
  }

  void read_clock_part(Int& field) {
    if (cursor_.skip(':') || cursor_.skip('.') || is_digit(cursor_.peek())) field = cursor_.take_digits(2);
  }

  void read_iso_week() {
    Int week = number(2);
    Int weekday = seek_digit() ? cursor_.take_digits(1) : 1;
    fields_.month = fields_.day = 1;
    relative().amount.day = iso_week_day_offset(fields_.year, week, weekday);
  }

  bool read_time_or_year() {
    if (time_count_ > 1) return fail("Double time specification");
    if (time_count_ == 0) {
      fields_.second = 0;
      fields_.hour = number(2);
      fields_.minute = number(2);
    } else {
      fields_.year = number(4);
    }
    ++time_count_;
    return true;
  }

  bool read_timestamp() {
    Fields& amount = relative().amount;
    result_.has_date = false;
    fields_.year = fields_.month = fields_.day = 0;
    forget_time();
    if (!claim_zone()) return false;
    fields_ = {1970, 1, 1};
    result_.zone = Zone::of_offset(0);
    Int sign = cursor_.peek(1) == '-' ? -1 : 1;
    Int seconds = 0;
    read_signed(seconds);
    advance(amount.second, seconds);
    if (cursor_.skip('.')) amount.microsecond = sign * take_fraction(cursor_);
    return true;
  }

  void add_unit(StringView name, Int count, Relative::Search search, bool keeps_time) {
    Relative& move = relative();
    if (std::optional<Unit> unit = unit_of_word(name))
      return advance(move.amount.*unit->field, Wide(count) * unit->factor);
    if (!keeps_time) forget_time();
    if (std::optional<Int> weekday = weekday_of_word(name)) {
      advance(move.amount.day, Wide(count > 0 ? count - 1 : count) * 7);
      move.weekday = weekday;
      move.search = search;
    } else {
      move.special = Relative::Special::BusinessDays;
      move.business_days = count;
    }
  }

  void read_counted_unit() {
    Int count = 0;
    read_signed(count);
    add_unit(unit_word(), count, Relative::Search::FromToday, true);
  }

  void read_ordinal_unit() {
    Int count = count_of_word(word());
    add_unit(unit_word(), count, count == 0 ? Relative::Search::FromToday : Relative::Search::AfterToday,
             false);
  }

  void read_week() {
    read_ordinal_unit();
    relative().search = Relative::Search::InThisWeek;
    if (!relative().weekday) relative().weekday = 1;
  }

  void read_day_name() {
    forget_time();
    // A bare "weekday" is Monday.
    relative().weekday = weekday_of_word(word()).value_or(1);
    if (relative().search != Relative::Search::InThisWeek) relative().search = Relative::Search::FromToday;
  }

  void read_weekday_of_month() {
    Int count = count_of_word(word());
    add_unit(unit_word(), count, count >= 0 ? Relative::Search::FromToday : Relative::Search::AfterToday,
             false);
    relative().special = count > 0 ? Relative::Special::FromMonthStart : Relative::Special::FromMonthEnd;
  }

  void reverse() {
    Relative& move = result_.relative;
    // PHP leaves the microseconds as they are.
    for (Int Fields::* field : std::span(kAllFields).first(6))
      move.amount.*field = Int(-Wide(move.amount.*field));
    if (move.weekday) move.weekday = *move.weekday == 0 ? -7 : -*move.weekday;
    move.business_days = -move.business_days;
  }

  void check_ranges() {
    if (time_count_ > 0 && (fields_.hour < 0 || fields_.hour > 23 || fields_.second > 59))
      warn("The parsed time was invalid");
    if (result_.has_date && !is_valid_date(fields_.year, fields_.month, fields_.day))
      warn("The parsed date was invalid");
  }

  ParsedTime result_;
  Fields& fields_ = result_.fields;
  Cursor cursor_{""};  // Over the current phrase.
  size_t position_ = 0;
  char character_ = '\0';
  int time_count_ = 0;
  int zone_count_ = 0;
};

}  // namespace

ParsedTime parse_text(StringView text) {
  return TextParser().parse(text);
}

}  // namespace phorc::date
