--TEST--
The date classes throw their own exceptions
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
class Unbuilt extends DateTime { public function __construct() {} }
class UnbuiltZone extends DateTimeZone { public function __construct() {} }
class UnbuiltPeriod extends DatePeriod { public function __construct() {} }
$day = new DateTime('2020-01-01');
$weekdays = DateInterval::createFromDateString('2 weekdays');
show(fn () => new DateTime('never'), fn () => $day->modify('never'), fn () => $day->modify(''),
    fn () => date_modify($day, 'never'), fn () => (new DateTimeImmutable())->modify('never'),
    fn () => $day->sub($weekdays), fn () => date_sub($day, $weekdays),
    fn () => (new DateTimeImmutable())->sub($weekdays), fn () => new DateTimeZone('Nowhere'),
    fn () => new DateInterval('x'), fn () => new DateInterval('2020-01-01T00:00:00Z'),
    fn () => DateInterval::createFromDateString('never'), fn () => DateInterval::createFromDateString('12:00'),
    fn () => date_interval_create_from_date_string('never'),
    fn () => new DatePeriod('x'), fn () => new DatePeriod('R2/P1D'), fn () => new DatePeriod($day, $weekdays, 0),
    fn () => new DatePeriod(1, 2, 3),
    fn () => (new Unbuilt())->format('Y'), fn () => (new UnbuiltZone())->getName(),
    fn () => $day->diff(new Unbuilt()), fn () => new UnbuiltZone() == new UnbuiltZone(),
    fn () => (new ReflectionClass(DateTime::class))->newInstanceWithoutConstructor()->format('Y'),
    fn () => iterator_to_array(new UnbuiltPeriod()), fn () => DateTimeZone::__set_state([]),
    fn () => DateTime::__set_state([]));
$period = UnbuiltPeriod::createFromISO8601String('R2/2020-01-01T00:00:00Z/P1D', DatePeriod::EXCLUDE_START_DATE);
show(fn () => [$period::class, $period->recurrences, iterator_to_array($period, false)]);
show_calls(DatePeriod::createFromISO8601String(...), ['x'], ['R2/P1D']);
--EXPECT--
DateMalformedStringException: Failed to parse time string (never) at position 0 (n): The timezone could not be found in the database
DateMalformedStringException: DateTime::modify(): Failed to parse time string (never) at position 0 (n): The timezone could not be found in the database
DateMalformedStringException: DateTime::modify(): Failed to parse time string () at position 0 ( ): Empty string
Warning: date_modify(): Failed to parse time string (never) at position 0 (n): The timezone could not be found in the database
false
DateMalformedStringException: DateTimeImmutable::modify(): Failed to parse time string (never) at position 0 (n): The timezone could not be found in the database
DateInvalidOperationException: DateTime::sub(): Only non-special relative time specifications are supported for subtraction
Warning: date_sub(): Only non-special relative time specifications are supported for subtraction
{"date":"2020-01-01 00:00:00.000000","timezone_type":3,"timezone":"UTC"}
DateInvalidOperationException: DateTimeImmutable::sub(): Only non-special relative time specifications are supported for subtraction
DateInvalidTimeZoneException: DateTimeZone::__construct(): Unknown or bad timezone (Nowhere)
DateMalformedIntervalStringException: Unknown or bad format (x)
DateMalformedIntervalStringException: Failed to parse interval (2020-01-01T00:00:00Z)
DateMalformedIntervalStringException: Unknown or bad format (never) at position 0 (n): The timezone could not be found in the database
DateMalformedIntervalStringException: String '12:00' contains non-relative elements
Warning: date_interval_create_from_date_string(): Unknown or bad format (never) at position 0 (n): The timezone could not be found in the database
false
DateMalformedPeriodStringException: Unknown or bad format (x)
DateMalformedPeriodStringException: DatePeriod::__construct(): ISO interval must contain a start date, "R2/P1D" given
DateMalformedPeriodStringException: DatePeriod::__construct(): Recurrence count must be greater or equal to 1 and lower than 2147483640
TypeError: DatePeriod::__construct() accepts (DateTimeInterface, DateInterval, int [, int]), or (DateTimeInterface, DateInterval, DateTime [, int]), or (string [, int]) as arguments
DateObjectError: Object of type Unbuilt (inheriting DateTime) has not been correctly initialized by calling parent::__construct() in its constructor
DateObjectError: Object of type UnbuiltZone (inheriting DateTimeZone) has not been correctly initialized by calling parent::__construct() in its constructor
DateObjectError: Object of type Unbuilt (inheriting DateTime) has not been correctly initialized by calling parent::__construct() in its constructor
DateObjectError: Trying to compare uninitialized DateTimeZone objects
DateObjectError: Object of type DateTime has not been correctly initialized by calling parent::__construct() in its constructor
DateObjectError: Object of type DatePeriod has not been correctly initialized by calling parent::__construct() in its constructor
Error: Invalid serialization data for DateTimeZone object
Error: Invalid serialization data for DateTime object
["UnbuiltPeriod",2,[{"date":"2020-01-02 00:00:00.000000","timezone_type":1,"timezone":"+00:00"},{"date":"2020-01-03 00:00:00.000000","timezone_type":1,"timezone":"+00:00"}]]
DateMalformedPeriodStringException: Unknown or bad format (x)
DateMalformedPeriodStringException: DatePeriod::createFromISO8601String(): ISO interval must contain a start date, "R2/P1D" given
