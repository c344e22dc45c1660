--TEST--
array_first() and array_last()
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$text = 'x';
foreach (['array_first', 'array_last'] as $end) {
    show_calls($end, [[]], [[1, 2, 3]], [[5 => 1.5, 'a' => &$text]], [array_filter([0, 1, 2, 0])], ['a']);
}
--EXPECT--
null
1
1.5
1
TypeError: array_first(): Argument #1 ($array) must be of type array, string given
null
3
"x"
2
TypeError: array_last(): Argument #1 ($array) must be of type array, string given
