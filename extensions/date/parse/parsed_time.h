#pragma once

#include "extensions/date/moment.h"
#include "runtime/value/array.h"

namespace phorc::date {

struct Problem {
  Int position;
  char character;
  const char* message;
};

struct Problems {
  Vector<Problem> warnings;
  Vector<Problem> errors;

  // Adds the counts and the messages by position, as date_parse() shows them.
  void describe_in(Array& report) const;
};

// The value of a field that the text does not give.
constexpr Int kUnset = INT64_MIN;

// What a text says about a time.
struct ParsedTime {
  Fields fields{kUnset, kUnset, kUnset, kUnset, kUnset, kUnset, kUnset};
  Relative relative;
  Zone zone;
  bool has_date = false;
  bool has_time = false;
  bool has_relative = false;
  bool mentions_zone = false;  // Even one that does not exist.
  Problems problems;

  bool failed() const { return !problems.errors.empty(); }
  // Takes what the text leaves out from `base`, whose zone is replaced by the text's.
  Moment resolve(const Moment& base) const;
  // As DateTime::modify().
  void modify(Moment& moment) const;
  // As date_parse().
  Array describe() const;
};

// As strtotime().
ParsedTime parse_text(StringView text);
// As DateTime::createFromFormat().
ParsedTime parse_with_format(StringView format, StringView text);

// ISO 8601's recurrences, start, duration and end, separated by slashes. Each is optional.
struct IsoInterval {
  std::optional<Moment> start;
  std::optional<Moment> end;
  std::optional<Interval> duration;
  Int recurrences = 0;
};
std::optional<IsoInterval> parse_iso_interval(StringView text);

}  // namespace phorc::date
