// The formats of strtotime(), after the manual's "Supported Date and Time Formats". Of two that match
// equally far, the earlier wins. Single quotes ignore case.
#include "extensions/date/parse/phrases.h"

namespace phorc::date {

Phrase match_phrase(const char* text) {
  const auto* start = reinterpret_cast<const unsigned char*>(text);
  const unsigned char* cursor = start;
  const unsigned char* marker = start;
  auto phrase = [&](const char* steps) { return Phrase{size_t(cursor - start), steps}; };
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:yyfill:enable = 0;

    // Plain, no-break and narrow no-break spaces.
    space = [ \t]+ | "\xc2\xa0"+ | "\xe2\x80\xaf"+;
    gap = [ \t.-]*;

    // Names in capitals have a fixed width.
    hh = "0"? [1-9] | "1" [0-2];
    h24 = [01]? [0-9] | "2" [0-4];
    HH = [01] [0-9] | "2" [0-4];
    ii = [0-5]? [0-9];
    II = [0-5] [0-9];
    ss = ii | "60";
    SS = II | "60";
    fraction = "." [0-9]+;
    meridian = [AaPp] "."? [Mm] "."? [\x00\t ];
    zone_name = "("? [A-Za-z]{1,6} ")"? | [A-Z] [a-z]+ ([_/-] [A-Za-z_]+)+;
    zone_offset = "GMT"? [+-] (h24 (":"? ii)? | HH II SS | HH ":" II ":" SS);
    zone = zone_name | zone_offset;

    dd = ([0-2]? [0-9] | "3" [01]) ("st" | "nd" | "rd" | "th")?;
    DD = [0-2] [0-9] | "3" [01];
    mm = "0"? [0-9] | "1" [0-2];
    MM = "0" [0-9] | "1" [0-2];
    year = [0-9]{1,4};
    YY = [0-9]{2};
    YYYY = [0-9]{4};
    day_of_year = "00" [1-9] | "0" [1-9] [0-9] | [12] [0-9] [0-9] | "3" [0-5] [0-9] | "36" [0-6];
    week = "0" [1-9] | [1-4] [0-9] | "5" [0-3];

    short_month = 'jan' | 'feb' | 'mar' | 'apr' | 'may' | 'jun' | 'jul' | 'aug' | 'sep' | 'sept' | 'oct'
                | 'nov' | 'dec';
    month_word = short_month | 'january' | 'february' | 'march' | 'april' | 'june' | 'july' | 'august'
               | 'september' | 'october' | 'november' | 'december';
    month = month_word | "I"{1,3} | "IV" | "V" "I"{0,3} | "IX" | "X" "I"{0,2};
    day_name = ('sun' | 'mon' | 'tues' | 'wednes' | 'thurs' | 'fri' | 'satur') 'day' 's'?
             | 'sun' | 'mon' | 'tue' | 'tues' | 'wed' | 'wednes' | 'thu' | 'thur' | 'thurs' | 'fri' | 'sat';
    day_word = day_name | 'weekday' 's'?;
    direction = 'next' | 'last' | 'previous' | 'this';
    ordinal = direction | 'first' | 'second' | 'third' | 'fourth' | 'fifth' | 'sixth' | 'seventh' | 'eight'
            | 'eighth' | 'ninth' | 'tenth' | 'eleventh' | 'twelfth';
    unit = ('msec' | 'millisecond' | "\xc2\xb5" 'sec' | 'microsecond' | 'usec' | 'sec' | 'second' | 'min'
            | 'minute' | 'hour' | 'day' | 'fortnight' | 'forthnight' | 'month' | 'year') 's'?
         | 'ms' | "\xc2\xb5" 's' | 'weeks' | day_word;

    time12 = hh ([:.] II | [:.] ii [:.] SS) space? meridian;
    time24 = 't'? h24 [:.] ii ([:.] ss)?;
    month_and_day = month gap dd [,.stndrh\t ]+;

    'yesterday'                                       { return phrase("0<"); }
    'now'                                             { return phrase(""); }
    'noon'                                            { return phrase("0TN"); }
    'midnight' | 'today'                              { return phrase("0"); }
    'tomorrow'                                        { return phrase("0>"); }
    "@" "-"? [0-9]+ ("." [0-9]{0,6})?                 { return phrase("@"); }
    'first day of'                                    { return phrase("["); }
    'last day of'                                     { return phrase("]"); }
    'back of ' h24 (space? meridian)?                 { return phrase("0Thab"); }
    'front of ' h24 (space? meridian)?                { return phrase("0ThBa"); }
    ordinal space day_name space 'of'                 { return phrase("o"); }

    hh space? meridian | time12                       { return phrase("Thisa"); }
    hh ":" II ":" SS [:.] [0-9]+ meridian             { return phrase("Thisfa"); }
    't' h24 | time24 | 't'? h24 [:.] ii [:.] ss fraction
                                                      { return phrase("Thisf"); }
    't'? HH II                                        { return phrase("n"); }
    't'? HH II SS                                     { return phrase("This"); }

    mm "/" dd ("/" year)?                             { return phrase("Dmdy"); }
    [+-]? YYYY "-" MM "-" DD | YYYY "/" (MM "/" DD "/" | mm "/" dd)
                                                      { return phrase("D+md"); }
    YY "-" MM "-" DD                                  { return phrase("Dymd"); }
    [+-] [0-9]{5,19} "-" MM "-" DD                    { return phrase("D+md"); }
    YYYY "-" mm                                       { return phrase("DYm1"); }
    year "-" mm "-" dd                                { return phrase("Dymd"); }
    dd gap month [ .-]* year                          { return phrase("DdMy"); }
    dd [.\t-] mm [.-] YYYY | dd [.\t] mm "." YY       { return phrase("Ddmy"); }
    month gap YYYY                                    { return phrase("DMY1"); }
    YYYY gap month                                    { return phrase("DYM1"); }
    month_and_day year? | month gap dd "\x00"          { return phrase("DMdy"); }
    dd gap month                                      { return phrase("DdM"); }
    YYYY MM DD                                        { return phrase("DYmd"); }

    // XML-RPC, SOAP, WDDX and EXIF
    YYYY MM DD ("T" h24 ":" II ":" SS | 't' h24 II SS)
      | YYYY "-" MM "-" DD "T" HH ":" II ":" SS fraction zone_offset?
      | YYYY "-" mm "-" dd "T" h24 ":" ii ":" ss
      | YYYY ":" MM ":" DD " " HH ":" II ":" SS       { return phrase("TDYmdhisfZ"); }
    // PostgreSQL
    YYYY [.-]? day_of_year                            { return phrase("DYj"); }
    YYYY "-"? "W" week ("-"? [0-7])?                  { return phrase("DYW"); }
    short_month "-" DD "-" year                       { return phrase("DMdy"); }
    year "-" short_month "-" DD                       { return phrase("DyMd"); }
    // Common Log Format
    dd "/" short_month "/" YYYY ":" HH ":" II ":" SS space zone_offset
                                                      { return phrase("TDdMYhisZ"); }
    YYYY                                              { return phrase("Y"); }

    'ago'                                             { return phrase("g"); }
    day_word                                          { return phrase("w"); }
    direction space 'week'                            { return phrase("k"); }
    ordinal space unit                                { return phrase("R"); }
    month_word                                        { return phrase("DM"); }
    zone                                              { return phrase("z"); }
    month_and_day time12                              { return phrase("DMdThisa"); }
    month_and_day (time24 | 't'? h24 [:.] ii [:.] SS space? zone)
                                                      { return phrase("DMdThisZ"); }
    [+-]* [ \t]* [0-9]{1,13} space? (unit | 'week')   { return phrase("r"); }

    [.,\n\x00] | space                                { return phrase(""); }
    *                                                 { return phrase("!"); }
  */
}

}  // namespace phorc::date
