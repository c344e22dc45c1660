--TEST--
range() checks its arguments and keeps ints and digits
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('range', [1, 3, 1.0], [1, 2, 0.5], [1.0, 3], [3, 1, -1], [1, 3, -1], [1, 1, -1], [1, 3, 0], [1, 1, 0.0],
    [1, 3, 5], [1, 3, NAN], [1, 3, INF], [INF, 3], [1, NAN], [1, 3, PHP_INT_MIN], ['1', '3'], ['9', '<'], ['8', '11'],
    ['1', 3], ['1', '2', 0.5], ['a', 'c', 1.0], ['a', 'c', 0.5], ['a', 2], [2, 'a'], ['', 2], ['a', ''], ['ab', 'cd'],
    ['a', 'c', -1], ['c', 'a', -2], ['a', 'c', 5], ['1.5', '3'], ['a', '1.5'], [null, 2], [[], 2], [0,
    PHP_INT_MAX], [0.0, 1e18], [2.5, 1.0, 5], [1.5, 2.5, -1]);
--EXPECT--
[1,2,3]
[1.0,1.5,2.0]
[1.0,2.0,3.0]
[3,2,1]
ValueError: range(): Argument #3 ($step) must be greater than 0 for increasing ranges
[1]
ValueError: range(): Argument #3 ($step) cannot be 0
ValueError: range(): Argument #3 ($step) cannot be 0
ValueError: range(): Argument #3 ($step) must be less than the range spanned by argument #1 ($start) and argument #2 ($end)
ValueError: range(): Argument #3 ($step) must be a finite number, NAN provided
ValueError: range(): Argument #3 ($step) must be a finite number, INF provided
ValueError: range(): Argument #1 ($start) must be a finite number, INF provided
ValueError: range(): Argument #2 ($end) must be a finite number, NAN provided
ValueError: range(): Argument #3 ($step) must be greater than -9223372036854775808
["1","2","3"]
["9",":",";","<"]
[8,9,10,11]
[1,2,3]
[1.0,1.5,2.0]
["a","b","c"]
Warning: range(): Argument #3 ($step) must be of type int when generating an array of characters, inputs converted to 0
[0.0]
Warning: range(): Argument #2 ($end) must be a single byte string if argument #1 ($start) is a single byte string, argument #1 ($start) converted to 0
[0,1,2]
Warning: range(): Argument #1 ($start) must be a single byte string if argument #2 ($end) is a single byte string, argument #2 ($end) converted to 0
[2,1,0]
Warning: range(): Argument #1 ($start) must not be empty, casted to 0
[0,1,2]
Warning: range(): Argument #2 ($end) must not be empty, casted to 0
Warning: range(): Argument #2 ($end) must be a single byte string if argument #1 ($start) is a single byte string, argument #1 ($start) converted to 0
[0]
Warning: range(): Argument #1 ($start) must be a single byte, subsequent bytes are ignored
Warning: range(): Argument #2 ($end) must be a single byte, subsequent bytes are ignored
["a","b","c"]
ValueError: range(): Argument #3 ($step) must be greater than 0 for increasing ranges
["c","a"]
ValueError: range(): Argument #3 ($step) must be less than the range spanned by argument #1 ($start) and argument #2 ($end)
[1.5,2.5]
Warning: range(): Argument #2 ($end) must be a single byte string if argument #1 ($start) is a single byte string, argument #1 ($start) converted to 0
[0.0,1.0]
Deprecated: range(): Passing null to parameter #1 ($start) of type string|int|float is deprecated
[0,1,2]
TypeError: range(): Argument #1 ($start) must be of type string|int|float, array given
ValueError: The supplied range exceeds the maximum array size: start=0 end=9223372036854775807 step=1
ValueError: The supplied range exceeds the maximum array size: start=0.0 end=1000000000000000000.0 step=1.0
ValueError: range(): Argument #3 ($step) must be less than the range spanned by argument #1 ($start) and argument #2 ($end)
ValueError: range(): Argument #3 ($step) must be greater than 0 for increasing ranges
