#include "extensions/date/parse/parsed_time.h"
#include "extensions/date/parse/words.h"

namespace phorc::date {
namespace {

constexpr Fields kEpoch{1970, 1, 1};
constexpr StringView kSeparators = ";:/.,-()";

class FormatParser {
 public:
  FormatParser(StringView format, StringView text) : format_(format), text_(text) {}

  ParsedTime parse() {
    while (!format_.at_end() && !text_.at_end()) {
      mark();
      read(format_.take());
    }
    mark();
    if (!text_.at_end()) allows_trailing_data_ ? warn("Trailing data") : fail("Trailing data");
    finish_format();
    if (std::ranges::any_of(std::span(kAllFields).subspan(3),
                            [&](Int Fields::* field) { return fields_.*field != kUnset; }))
      reset_unset_fields(3);
    check_ranges();
    return std::move(result_);
  }

 private:
  void read(char letter) {
    switch (letter) {
      case 'D':
      case 'l': return read_day_name();
      case 'd':
      case 'j': return store(fields_.day, number(1, 2, "A two digit day could not be found"));
      case 'S': return skip_ordinal_suffix(text_);
      case 'z': return read_day_of_year();
      case 'm':
      case 'n': return store(fields_.month, number(1, 2, "A two digit month could not be found"));
      case 'M':
      case 'F':
        return store(fields_.month, expect(month_of_word(text_.take_while(is_letter)),
                                           "A textual month could not be found"));
      case 'y':
        return store(fields_.year,
                     number(1, 2, "A two digit year could not be found").transform(expand_year));
      case 'Y': return store(fields_.year, number(1, 4, "A four digit year could not be found"));
      case 'x':
      case 'X': return store(fields_.year, signed_number(19));
      case 'g':
      case 'h':
        store(fields_.hour, number(1, 2, "A two digit hour could not be found"));
        if (fields_.hour > 12) fail("Hour cannot be higher than 12");
        return;
      case 'G':
      case 'H': return store(fields_.hour, number(1, 2, "A two digit hour could not be found"));
      case 'a':
      case 'A': return read_meridian();
      case 'i': return store(fields_.minute, number(2, 2, "A two digit minute could not be found"));
      case 's': return store(fields_.second, number(2, 2, "A two digit second could not be found"));
      case 'u': return read_fraction(6, "A six digit microsecond could not be found");
      case 'v': return read_fraction(3, "A three digit millisecond could not be found");
      case 'U': return read_timestamp();
      case 'e':
      case 'O':
      case 'P':
      case 'p':
      case 'T': return read_zone();
      default: return read_symbol(letter);
    }
  }

  void read_symbol(char symbol) {
    switch (symbol) {
      case ' ': return skip_spaces();
      case '#':
        return match(kSeparators.contains(text_.peek()),
                     "The separation symbol ([;:/.,-]) could not be found");
      case '!': return reset_all();
      case '|': return reset_unset_fields(0);
      case '?': return text_.advance(1);
      case '+': allows_trailing_data_ = true; return;
      case '*':
        text_.take();
        text_.take_while([](char c) { return !is_digit(c) && !StringView(" \t.,:;/-").contains(c); });
        return;
      case '\\':
        if (format_.at_end()) return fail("Escaped character expected");
        return match(format_.take() == text_.peek(), "The escaped character could not be found");
      default:
        if (kSeparators.contains(symbol))
          return match(symbol == text_.peek(), "The separation symbol could not be found");
        if (text_.take() != symbol) fail("The format separator does not match");
    }
  }

  // With the text used up, only letters that need none of it may be left.
  void finish_format() {
    while (!format_.at_end()) {
      char symbol = format_.take();
      if (!StringView("!|+").contains(symbol)) return fail("Not enough data available to satisfy format");
      read_symbol(symbol);
    }
  }

  // Problems are reported at the last mark.
  void mark() { mark_ = {Int(text_.position()), text_.peek(), nullptr}; }
  void fail(const char* message) {
    result_.problems.errors.push_back({mark_.position, mark_.character, message});
  }
  void warn(const char* message) {
    result_.problems.warnings.push_back({mark_.position, mark_.character, message});
  }

  void match(bool matches, const char* message) { matches ? text_.advance(1) : fail(message); }
  std::optional<Int> expect(std::optional<Int> number, const char* message) {
    if (!number) fail(message);
    return number;
  }
  static void store(Int& field, std::optional<Int> number) { field = number.value_or(field); }

  std::optional<Int> number(size_t fewest_digits, size_t most_digits, const char* message) {
    if (!is_digit(text_.peek())) fail("Unexpected data found.");
    text_.take_while([](char c) { return !is_digit(c); });
    size_t start = text_.position();
    Int value = text_.take_digits(most_digits);
    return expect(text_.position() - start >= fewest_digits ? std::optional(value) : std::nullopt, message);
  }

  Int signed_number(size_t most_digits) {
    if (!is_digit(text_.peek()) && text_.peek() != '-' && text_.peek() != '+') fail("Unexpected data found.");
    bool has_digits = std::ranges::any_of(text_.rest(), is_digit);
    std::optional<Int> value = take_signed_number(text_, most_digits);
    if (!value)
      result_.problems.errors.push_back(
          {0, '\0', has_digits ? "Number out of range" : "Found unexpected data"});
    return value.value_or(0);
  }

  void skip_spaces() {
    for (size_t start = SIZE_MAX; start != text_.position();) {
      start = text_.position();
      for (StringView space : {" ", "\t", "\u00a0", "\u202f"}) {
        if (text_.rest().starts_with(space)) text_.advance(space.size());
      }
    }
  }

  void read_day_name() {
    StringView word = text_.take_while([](char c) { return !StringView(" ,\t;:/.-()").contains(c); });
    // Unlike strtotime(), this does not know "tues" and its kin.
    bool is_usual_form = word.size() == 3 || to_lower(word).view().contains("day");
    std::optional<Int> weekday =
        expect(is_usual_form ? weekday_of_word(word) : std::nullopt, "A textual day could not be found");
    if (!weekday) return;
    result_.has_relative = true;
    result_.relative.weekday = weekday;
    result_.relative.search = Relative::Search::FromToday;
  }

  void read_day_of_year() {
    std::optional<Int> day = number(1, 3, "A three digit day-of-year could not be found");
    if (!day) return;
    if (fields_.year == kUnset) return fail("A 'day of year' can only come after a year has been found");
    fields_.set_day_number(Fields{fields_.year, 1, *day + 1}.day_number());
  }

  void read_meridian() {
    text_.take_while([](char c) { return to_lower(c) != 'a' && to_lower(c) != 'p'; });
    char first = text_.take();
    bool is_dotted = text_.skip('.');
    if (!(text_.skip('m') || text_.skip('M')) || (is_dotted && !text_.skip('.')))
      return fail("A meridian could not be found");
    if (fields_.hour == kUnset) return fail("Meridian can only come after an hour has been found");
    fields_.hour = hour_with_meridian(fields_.hour, first);
  }

  void read_fraction(size_t most_digits, const char* message) {
    size_t start = text_.position();
    std::optional<Int> value = number(1, most_digits, message);
    for (size_t digits = text_.position() - start; value && digits < 6; ++digits) *value *= 10;
    store(fields_.microsecond, value);
  }

  void read_timestamp() {
    Int microsecond = fields_.microsecond;
    fields_ = Fields::of_seconds(signed_number(24));
    fields_.microsecond = microsecond;
    result_.mentions_zone = true;
    result_.zone = Zone::of_offset(0);
  }

  void read_zone() {
    result_.mentions_zone = true;
    result_.zone = Zone::read(text_);
    if (!result_.zone) fail("The timezone could not be found in the database");
  }

  void reset_all() {
    fields_ = kEpoch;
    if (result_.zone.rules) result_.zone = Zone();
  }

  void reset_unset_fields(size_t first) {
    for (Int Fields::* field : std::span(kAllFields).subspan(first)) {
      if (fields_.*field == kUnset) fields_.*field = kEpoch.*field;
    }
  }

  void check_ranges() {
    if (fields_.hour > 23 || fields_.minute > 59 || fields_.second > 59) warn("The parsed time was invalid");
    bool has_date = fields_.year != kUnset && fields_.month != kUnset && fields_.day != kUnset;
    if (has_date && !is_valid_date(fields_.year, fields_.month, fields_.day))
      warn("The parsed date was invalid");
  }

  Cursor format_;
  Cursor text_;
  ParsedTime result_;
  Fields& fields_ = result_.fields;
  Problem mark_{};
  bool allows_trailing_data_ = false;
};

}  // namespace

ParsedTime parse_with_format(StringView format, StringView text) {
  return FormatParser(format, text).parse();
}

}  // namespace phorc::date
