#include "extensions/date/moment.h"
#include "extensions/date/zone/rules.h"

namespace phorc::date {
namespace {

// As "%0*d": a minus sign counts towards the width.
void write_padded(StringBuilder& out, Int number, size_t width) {
  IntText text(number);
  StringView digits = text.view();
  if (number < 0) out << '-';
  if (digits.size() < width) out.repeat('0', width - digits.size());
  out << digits.substr(number < 0 ? 1 : 0);
}

void write_year(StringBuilder& out, Int year, bool shows_plus) {
  if (year >= 0 && shows_plus) out << '+';
  write_padded(out, year, year < 0 ? 5 : 4);
}

StringView ordinal_suffix(Int day) {
  constexpr StringView kSuffixes[] = {"th", "st", "nd", "rd"};
  return kSuffixes[day / 10 == 1 || day % 10 > 3 ? 0 : day % 10];
}

Int twelve_hour(Int hour) {
  return (hour + 11) % 12 + 1;
}

class MomentWriter {
 public:
  explicit MomentWriter(const Moment& moment) : moment_(moment), local_(moment.local()) {}

  void write(StringView pattern) {
    for (size_t i = 0; i < pattern.size(); ++i) {
      if (pattern[i] != '\\') {
        write_letter(pattern[i]);
      } else {
        out_ << (++i < pattern.size() ? pattern[i] : '\0');
      }
    }
  }
  String take() { return out_.take(); }

 private:
  void write_letter(char letter) {
    switch (letter) {
      case 'd':
      case 'm':
      case 'h':
      case 'H':
      case 'i':
      case 's':
      case 'W':
      case 'y': return write_padded(out_, *numeric_field(letter, moment_, local_), 2);
      case 'B': return write_padded(out_, *numeric_field(letter, moment_, local_), 3);
      case 'u': return write_padded(out_, local_.microsecond, 6);
      case 'v': return write_padded(out_, local_.microsecond / 1000, 3);
      case 'Y': return write_year(out_, local_.year, false);
      case 'x': return write_year(out_, local_.year, local_.year >= 10000);
      case 'X': return write_year(out_, local_.year, true);
      case 'c': write_padded(out_, local_.year, 4); return write("-m-d\\TH:i:sP");
      case 'r':
        write("D, d M ");
        write_padded(out_, local_.year, 4);
        return write(" H:i:s O");
      case 'D': out_ << weekday_name(local_.weekday()).substr(0, 3); break;
      case 'l': out_ << weekday_name(local_.weekday()); break;
      case 'M': out_ << month_name(local_.month).substr(0, 3); break;
      case 'F': out_ << month_name(local_.month); break;
      case 'S': out_ << ordinal_suffix(local_.day); break;
      case 'a': out_ << (local_.hour < 12 ? "am" : "pm"); break;
      case 'A': out_ << (local_.hour < 12 ? "AM" : "PM"); break;
      case 'e': out_ << (moment_.zone.kind == Zone::Offset ? offset(":") : moment_.zone.label); break;
      case 'T': out_ << zone_abbreviation(moment_); break;
      case 'O': out_ << offset(""); break;
      case 'P': out_ << offset(":"); break;
      case 'p': out_ << (is_utc() ? "Z" : offset(":")); break;
      default:
        std::optional<Int> number = numeric_field(letter, moment_, local_);
        number ? out_ << *number : out_ << letter;
    }
  }

  String offset(StringView separator) const {
    return format_offset(moment_.offset().seconds_east, separator);
  }
  bool is_utc() const {
    String name = zone_abbreviation(moment_);
    return !moment_.zone || name == "UTC" || name == "Z" || name == "GMT+0000" || name == "GMT-0000";
  }

  const Moment& moment_;
  Fields local_;
  StringBuilder out_;
};

}  // namespace

String zone_abbreviation(const Moment& moment) {
  const Zone& zone = moment.zone;
  if (zone.rules) return zone.rules->type_at(moment.timestamp).abbreviation;
  if (zone.kind == Zone::Offset) return String::concat("GMT", format_offset(zone.fixed.seconds_east, ""));
  return zone ? zone.label : "GMT";
}

std::optional<Int> numeric_field(char letter, const Moment& moment, const Fields& local) {
  switch (letter) {
    case 'B': return (floor_mod(moment.timestamp, kSecondsPerDay) + kSecondsPerHour) * 10 / 864 % 1000;
    case 'd':
    case 'j': return local.day;
    case 'g':
    case 'h': return twelve_hour(local.hour);
    case 'G':
    case 'H': return local.hour;
    case 'i': return local.minute;
    case 'I': return moment.offset().is_daylight_saving;
    case 'L': return is_leap_year(local.year);
    case 'm':
    case 'n': return local.month;
    case 'N': return local.iso_weekday();
    case 'o': return iso_week_of(local).year;
    case 's': return local.second;
    case 't': return days_in_month(local.year, local.month);
    case 'U': return moment.timestamp;
    case 'w': return local.weekday();
    case 'W': return iso_week_of(local).week;
    case 'y': return local.year % 100;
    case 'Y': return local.year;
    case 'z': return local.day_of_year();
    case 'Z': return moment.offset().seconds_east;
    default: return std::nullopt;
  }
}

String format_moment(StringView pattern, const Moment& moment) {
  MomentWriter writer(moment);
  writer.write(pattern);
  return writer.take();
}

String format_interval(StringView pattern, const Interval& interval) {
  StringBuilder out;
  for (size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '%') {
      out << pattern[i];
      continue;
    }
    if (++i == pattern.size()) break;
    char letter = pattern[i];
    if (size_t unit = StringView("ymdhisf").find(to_lower(letter)); unit != StringView::npos) {
      Int number = interval.amount.*kAllFields[unit];
      write_padded(out, unit < 5 ? int32_t(number) : number, letter >= 'a' ? 0 : letter == 'F' ? 6 : 2);
    } else if (letter == 'a') {
      interval.days ? out << int32_t(*interval.days) : out << "(unknown)";
    } else if (letter == 'r' || letter == 'R') {
      out << (interval.invert ? "-" : letter == 'R' ? "+" : "");
    } else {
      out << (letter == '%' ? "" : "%") << letter;
    }
  }
  return out.take();
}

}  // namespace phorc::date
