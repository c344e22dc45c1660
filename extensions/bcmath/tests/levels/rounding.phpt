--TEST--
bcround(), bcfloor(), bcceil() and bcdivmod()
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
foreach (RoundingMode::cases() as $mode) {
    show(fn () => [bcround('2.5', 0, $mode), bcround('-0.35', 1, $mode), bcround('-0.001', 2, $mode),
    bcround('1250', -2, $mode), bcround('12', -5, $mode), bcround('1.5', 3, $mode)]);
}
show(fn () => array_map('bcfloor', ['1.9', '-1.1', '-0.0', '3']), fn () => array_map('bcceil',
    ['1.1', '-0.9', '3.00']), fn () => bcround('x'), fn () => bcround('1', PHP_INT_MAX));
show_calls('bcdivmod', ['7', '2'], ['-7.5', '2', 2], ['1', '0']);
show(fn () => bcpow('0', '-1'), fn () => bcpow('2', '2.0'), fn () => bcpowmod('2.0', '2', '3'));
--EXPECT--
["3","-0.4","0.00","1300","0","1.500"]
["2","-0.3","0.00","1200","0","1.500"]
["2","-0.4","0.00","1200","0","1.500"]
["3","-0.3","0.00","1300","0","1.500"]
["2","-0.3","0.00","1200","0","1.500"]
["3","-0.4","-0.01","1300","100000","1.500"]
["2","-0.4","-0.01","1200","0","1.500"]
["3","-0.3","0.00","1300","100000","1.500"]
["1","-2","0","3"]
["2","0","3"]
ValueError: bcround(): Argument #1 ($num) is not well-formed
ValueError: bcround(): Argument #2 ($precision) must be between -9223372036854775808 and 2147483647
["3","1"]
["-3","-1.50"]
DivisionByZeroError: Division by zero
DivisionByZeroError: Negative power of zero
"4"
"1"
