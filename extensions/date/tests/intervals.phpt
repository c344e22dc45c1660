--TEST--
Intervals count days by the wall clock and hours as elapsed time
--FILE--
<?php
$before = new DateTimeImmutable('2021-03-27 12:00 Europe/Oslo');
foreach (['P1D', 'PT24H', 'P1M2DT3H'] as $duration) {
    $after = $before->add(new DateInterval($duration));
    echo $after->format('c '), $before->diff($after)->format('%R %m %d %h %a'), "\n";
}
$step = DateInterval::createFromDateString('last day of next month');
echo $before->add($step)->format('c'), "\n";
foreach (new DatePeriod($before, $step, 2) as $date) echo $date->format('c'), "\n";
try {
    new DatePeriod($before, 1, 2);
} catch (TypeError $error) {
    echo $error->getMessage(), "\n";
}
?>
--EXPECT--
2021-03-28T12:00:00+02:00 + 0 1 0 1
2021-03-28T13:00:00+02:00 + 0 1 1 1
2021-04-29T15:00:00+02:00 + 1 2 3 33
2021-04-27T12:00:00+02:00
2021-03-27T12:00:00+01:00
2021-04-30T12:00:00+02:00
2021-05-31T12:00:00+02:00
DatePeriod::__construct() accepts (DateTimeInterface, DateInterval, int [, int]), or (DateTimeInterface, DateInterval, DateTime [, int]), or (string [, int]) as arguments
