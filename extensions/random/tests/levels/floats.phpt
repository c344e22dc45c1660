--TEST--
Randomizer's floats and bytes from a string
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
use Random\IntervalBoundary;
$random = new Random\Randomizer(new Random\Engine\Xoshiro256StarStar(7));
show($random->nextFloat(...), (new Random\Randomizer(new Random\Engine\Mt19937(7)))->nextFloat(...));
foreach (IntervalBoundary::cases() as $boundary) {
    show_calls($random->getFloat(...), [0, 1, $boundary], [-7.5, 2.1, $boundary], [-PHP_FLOAT_MAX, PHP_FLOAT_MAX,
    $boundary], [1, 1, $boundary], [2, 1, $boundary], [1, 1 + PHP_FLOAT_EPSILON, $boundary]);
}
show_calls($random->getFloat(...), [INF, 1], [0, NAN], [0.1, 1e6]);
show_calls($random->getBytesFromString(...), ['abcde', 20], ['a', 3], [str_repeat('abc', 100), 9], ['', 1], ['a', 0]);
show(fn () => mt_srand(null), fn () => mt_srand(1, 1), fn () => MT_RAND_PHP,
    fn () => new Random\Engine\Mt19937(1, 1));
--EXPECT--
0.7005764821796896
0.22733907496470684
0.11748203768965981
1.756335383261428
-5.179887930203881e+307
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
1.0
0.5589734499697754
-0.9379295897005058
-1.590053050862122e+308
1.0
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than or equal to argument #1 ($min)
1.0
0.2791581933897308
-7.135135764662818
-2.779538394856538e+305
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
1.0000000000000002
0.4925512059577858
-5.256575752521032
-1.2898100152787623e+308
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be greater than argument #1 ($min)
ValueError: The given interval is empty, there are no floats between argument #1 ($min) and argument #2 ($max).
ValueError: Random\Randomizer::getFloat(): Argument #1 ($min) must be finite
ValueError: Random\Randomizer::getFloat(): Argument #2 ($max) must be finite
718109.377660631
"dcaaadecccbdacbccdec"
"aaa"
"acabcaccb"
ValueError: Random\Randomizer::getBytesFromString(): Argument #1 ($string) cannot be empty
ValueError: Random\Randomizer::getBytesFromString(): Argument #2 ($length) must be greater than 0
null
Deprecated: The MT_RAND_PHP variant of Mt19937 is deprecated
null
Deprecated: Constant MT_RAND_PHP is deprecated
1
Deprecated: The MT_RAND_PHP variant of Mt19937 is deprecated
{}
