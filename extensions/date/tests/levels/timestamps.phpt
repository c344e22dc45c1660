--TEST--
Dates from timestamps, and their microseconds
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
class Instant extends DateTimeImmutable {}
show_calls(DateTime::createFromTimestamp(...), [86400], [1.25], [-1.25], [0.9999999], [NAN], [1e30]);
$instant = Instant::createFromTimestamp(0.5);
show(fn () => [$instant::class, $instant->setMicrosecond(7)->getMicrosecond(), $instant->getMicrosecond()]);
show_calls(DateTime::createFromTimestamp(0)->setMicrosecond(...), [999999], [1000000], [-1]);
show(fn () => $instant->setMicrosecond(-1), fn () => SUNFUNCS_RET_STRING,
    fn () => (new DatePeriod('R2/2020-01-01T00:00:00Z/P1D'))->recurrences);
--EXPECT--
{"date":"1970-01-02 00:00:00.000000","timezone_type":1,"timezone":"+00:00"}
{"date":"1970-01-01 00:00:01.250000","timezone_type":1,"timezone":"+00:00"}
{"date":"1969-12-31 23:59:58.750000","timezone_type":1,"timezone":"+00:00"}
{"date":"1970-01-01 00:00:01.000000","timezone_type":1,"timezone":"+00:00"}
DateRangeError: DateTime::createFromTimestamp(): Argument #1 ($timestamp) must be a finite number between -9223372036854775808 and 9223372036854775807.999999, NAN given
DateRangeError: DateTime::createFromTimestamp(): Argument #1 ($timestamp) must be a finite number between -9223372036854775808 and 9223372036854775807.999999, 1.0e+30 given
["Instant",7,500000]
{"date":"1970-01-01 00:00:00.999999","timezone_type":1,"timezone":"+00:00"}
DateRangeError: DateTime::setMicrosecond(): Argument #1 ($microsecond) must be between 0 and 999999, 1000000 given
DateRangeError: DateTime::setMicrosecond(): Argument #1 ($microsecond) must be between 0 and 999999, -1 given
DateRangeError: DateTimeImmutable::setMicrosecond(): Argument #1 ($microsecond) must be between 0 and 999999, -1 given
Deprecated: Constant SUNFUNCS_RET_STRING is deprecated
1
Deprecated: Calling DatePeriod::__construct(string $isostr, int $options = 0) is deprecated, use DatePeriod::createFromISO8601String() instead
3
