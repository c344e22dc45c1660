--TEST--
Relative phrases move a date
--FILE--
<?php
$base = new DateTimeImmutable('2021-01-31 10:20:30 Europe/Oslo');
foreach (['+1 month', 'last day of next month', 'second friday of march noon', 'monday next week', '3 weekdays ago',
    'tomorrow 4pm', '@86400.5', '2021W101', 'never'] as $text) {
    echo $text, ': ', (@$base->modify($text) ?: null)?->format('Y-m-d H:i:s.v P'), "\n";
}
?>
--EXPECT--
+1 month: 2021-03-03 10:20:30.000 +01:00
last day of next month: 2021-02-28 10:20:30.000 +01:00
second friday of march noon: 2021-03-12 12:00:00.000 +01:00
monday next week: 2021-02-01 00:00:00.000 +01:00
3 weekdays ago: 2021-01-27 10:20:30.000 +01:00
tomorrow 4pm: 2021-02-01 16:00:00.000 +01:00
@86400.5: 1970-01-02 00:00:00.500 +00:00
2021W101: 2021-03-08 10:20:30.000 +01:00
never:
