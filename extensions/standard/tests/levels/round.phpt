--TEST--
round() has eight modes and does not round twice
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
foreach (RoundingMode::cases() as $mode) {
    echo $mode->name, ' ';
    show(fn () => [...array_map(fn ($number) => round($number, 0, $mode), [2.5, -2.5, 3.5, 0.2, -0.7, 4.0]),
        round(1.45, 1, $mode), round(0.285, 2, $mode), round(1.1, 2, $mode), round(1250, -2, $mode), round(-8.2,
    1, $mode)]);
}
show_calls('round', [0.49999999999999994], [1.4999999999999998], [4503599627370495.5], [1.955, 2], [5.055, 2],
    [1.5e-30, 30], [1e25, -24], [3.5, 400], [3.5, -400],
    [0.1 + 0.2, 16], [2.5, 0, PHP_ROUND_HALF_EVEN], [2.1, 0, 5], [2.9, 0, 6], [2.9, 0, 7], [2.1, 0, 8], [1.5, 0,
    9], [1, 0, 0], [1.5, 0, 'up']);
show(fn () => number_format(1.4999999999999998), fn () => fpow(2, 0.5), fn () => (string) fpow(0, -1));
--EXPECT--
HalfAwayFromZero [3.0,-3.0,4.0,0.0,-1.0,4.0,1.5,0.29,1.1,1300.0,-8.2]
HalfTowardsZero [2.0,-2.0,3.0,0.0,-1.0,4.0,1.4,0.28,1.1,1200.0,-8.2]
HalfEven [2.0,-2.0,4.0,0.0,-1.0,4.0,1.4,0.28,1.1,1200.0,-8.2]
HalfOdd [3.0,-3.0,3.0,0.0,-1.0,4.0,1.5,0.29,1.1,1300.0,-8.2]
TowardsZero [2.0,-2.0,3.0,0.0,-0.0,4.0,1.4,0.28,1.1,1200.0,-8.2]
AwayFromZero [3.0,-3.0,4.0,1.0,-1.0,4.0,1.5,0.29,1.1,1300.0,-8.2]
NegativeInfinity [2.0,-3.0,3.0,0.0,-1.0,4.0,1.4,0.28,1.1,1200.0,-8.2]
PositiveInfinity [3.0,-2.0,4.0,1.0,-0.0,4.0,1.5,0.29,1.1,1300.0,-8.2]
0.0
1.0
4503599627370496.0
1.96
5.06
2.0e-30
1.0e+25
3.5
0.0
0.3000000000000001
2.0
3.0
2.0
2.0
3.0
ValueError: round(): Argument #3 ($mode) must be a valid rounding mode (RoundingMode::*)
ValueError: round(): Argument #3 ($mode) must be a valid rounding mode (RoundingMode::*)
TypeError: round(): Argument #3 ($mode) must be of type RoundingMode|int, string given
"1"
1.4142135623730951
"INF"
