#pragma once

#include <cstddef>

namespace phorc::date {

// The longest of strtotime()'s formats at some place in a text, as the steps that read it. Each step is a
// letter:
//
//   D T      claim the date or the time, which a text may give only once
//   Y y +    a year: as written, expanded if it is short, or with a sign
//   m M d    a month's number or name, and a day. 1 is the month's first day
//   j W      a day of the year, and an ISO week with its day if any
//   h i s f  hour, minute, second and fraction. Those that the text leaves out stay zero
//   a        "am" or "pm" if there is one
//   z Z      a zone, which a text may give only once; and one that replaces any other, if anything is left
//   n        four digits: a time, or a year if there is a time already
//   0 N      midnight and noon
//   < >      yesterday and tomorrow
//   b B      a quarter past, or to, the hour
//   [ ]      the first or last day of the month
//   @        a timestamp
//   r R      a unit after a number, or after a word
//   k        "this week", "next week" or "last week"
//   w o      a day's name, and "second friday of"
//   g        "ago"
//   !        an unexpected character
struct Phrase {
  size_t length;
  const char* steps;
};

// The text must be followed by a NUL.
Phrase match_phrase(const char* text);

}  // namespace phorc::date
