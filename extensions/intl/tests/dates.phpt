--TEST--
IntlDateFormatter and IntlDatePatternGenerator
--EXTENSIONS--
intl
--FILE--
<?php
require __DIR__ . '/../../../php-tests/attempt.inc';
$moment = new DateTimeImmutable('2021-03-04 05:06:07.250 Europe/Paris');
foreach ([IntlDateFormatter::FULL, IntlDateFormatter::MEDIUM, IntlDateFormatter::SHORT, IntlDateFormatter::NONE] as $style) {
    attempt("style $style", fn() => [(new IntlDateFormatter('en_US', $style, $style))->format($moment), datefmt_format(datefmt_create('de', $style, IntlDateFormatter::NONE, 'Asia/Tokyo'), 0)]);
}
$formatter = new IntlDateFormatter('fr_FR', IntlDateFormatter::LONG, IntlDateFormatter::SHORT, new DateTimeZone('+05:30'), IntlDateFormatter::GREGORIAN, 'd MMMM y HH:mm:ss.SSS');
attempt('facts', fn() => [$formatter->getDateType(), $formatter->getTimeType(), $formatter->getCalendar(), $formatter->getTimeZoneId(), $formatter->getPattern(), $formatter->getLocale(), $formatter->isLenient()]);
attempt('values', fn() => [$formatter->format($moment), $formatter->format(1.5), $formatter->format('60'), substr($formatter->format(['tm_year' => 100, 'tm_mon' => 1, 'tm_mday' => 2, 'tm_hour' => 3]), 0, -4)]);
attempt('bad value', fn() => [$formatter->format('soon'), $formatter->getErrorMessage(), $formatter->format(new stdClass), $formatter->getErrorMessage(), $formatter->format(null), $formatter->getErrorMessage()]);
$offset = 2;
attempt('parse', fn() => [$formatter->setPattern('d MMMM y'), $formatter->setTimeZone('UTC'), $formatter->parse('2 janvier 1970'), $formatter->parse('x 3 janvier 1970!', $offset), $offset, array_slice($formatter->localtime('4 mars 2021'), 3)]);
attempt('strict', fn() => [(clone $formatter)->parse('32 janvier 1970'), $formatter->setLenient(false), $formatter->parse('32 janvier 1970'), $formatter->getErrorCode(), $formatter->getErrorMessage()]);
attempt('calendar', fn() => [(new IntlDateFormatter('th@calendar=buddhist', calendar: IntlDateFormatter::TRADITIONAL, pattern: 'y'))->format(0), (new IntlDateFormatter('th@calendar=buddhist', pattern: 'y'))->format(0), $formatter->setCalendar(IntlDateFormatter::TRADITIONAL), $formatter->getCalendar(), $formatter->setCalendar(7), intl_get_error_message()]);
attempt('object', fn() => [IntlDateFormatter::formatObject($moment, 'y-MM-dd HH:mm VV'), IntlDateFormatter::formatObject($moment, [IntlDateFormatter::LONG, IntlDateFormatter::NONE], 'es'), IntlDateFormatter::formatObject($moment, IntlDateFormatter::SHORT, 'de'), IntlDateFormatter::formatObject($moment, null, 'de')]);
attempt('zone', fn() => new IntlDateFormatter('en', timezone: 'No/Where'));
attempt('zone', fn() => [$formatter->setTimeZone('No/Where'), intl_get_error_message()]);
attempt('style', fn() => new IntlDateFormatter('en', 9));
attempt('style', fn() => new IntlDateFormatter('en', 0, 9));
attempt('calendar', fn() => new IntlDateFormatter('en', calendar: 9));
attempt('language', fn() => (new IntlDateFormatter('zz', pattern: 'y'))->format(0));
attempt('skeleton', fn() => [(new IntlDatePatternGenerator('de'))->getBestPattern('yMMMd'), IntlDatePatternGenerator::create('en_US')->getBestPattern('MMdd')]);
?>
--EXPECT--
style 0: ["Thursday, March 4, 2021 at 4:06:07 AM Coordinated Universal Time","Donnerstag, 1. Januar 1970"]
style 2: ["Mar 4, 2021, 4:06:07 AM","01.01.1970"]
style 3: ["3/4/21, 4:06 AM","01.01.70"]
style -1: ["20210304 04:06 AM","19700101 09:00 AM"]
facts: [1,3,1,"GMT+05:30","d MMMM y HH:mm:ss.SSS","fr",true]
values: ["4 mars 2021 09:36:07.250","1 janvier 1970 05:30:01.500","1 janvier 1970 05:31:00.000","2 février 2000 03:00:00"]
bad value: [false,"datefmt_format: string 'soon' is not numeric, which would be required for it to be a valid date: U_ILLEGAL_ARGUMENT_ERROR",false,"datefmt_format: invalid object type for date/time (only IntlCalendar and DateTimeInterface permitted): U_ILLEGAL_ARGUMENT_ERROR",false,"datefmt_format: invalid PHP type for date: U_ILLEGAL_ARGUMENT_ERROR"]
parse: [true,null,86400,172800,16,{"tm_year":121,"tm_mday":4,"tm_wday":4,"tm_yday":63,"tm_mon":2,"tm_isdst":0}]
strict: [2678400,null,false,9,"Date parsing failed: U_PARSE_ERROR"]
calendar: ["2513","1970",true,0,false,"datefmt_set_calendar: Invalid value for calendar type; it must be one of IntlDateFormatter::TRADITIONAL (locale's default calendar) or IntlDateFormatter::GREGORIAN. Alternatively, it can be an IntlCalendar object: U_ILLEGAL_ARGUMENT_ERROR"]
object: ["2021-03-04 05:06 Europe/Paris","4 de marzo de 2021","04.03.21, 05:06","04.03.2021, 05:06:07"]
zone: IntlException: datefmt_create: No such time zone: 'No/Where': U_ILLEGAL_ARGUMENT_ERROR
zone: [false,"datefmt_set_timezone: No such time zone: 'No/Where': U_ILLEGAL_ARGUMENT_ERROR"]
style: IntlException: datefmt_create: invalid date format style: U_ILLEGAL_ARGUMENT_ERROR
style: IntlException: datefmt_create: invalid time format style: U_ILLEGAL_ARGUMENT_ERROR
calendar: IntlException: datefmt_create: Invalid value for calendar type; it must be one of IntlDateFormatter::TRADITIONAL (locale's default calendar) or IntlDateFormatter::GREGORIAN. Alternatively, it can be an IntlCalendar object: U_ILLEGAL_ARGUMENT_ERROR
language: Error: Found unconstructed IntlDateFormatter
skeleton: ["d. MMM y","MM/dd"]
