--TEST--
array_find() and its kin
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
$words = ['a' => 'ant', 'b' => 'bee', 7 => 'bat'];
foreach (['array_find', 'array_find_key', 'array_any', 'array_all'] as $search) {
    show_calls($search, [$words, fn ($word) => $word[0] === 'b'], [$words, fn ($word, $key) => $key === 7],
        [$words, fn ($word) => $word], [[], fn () => true], [$words, fn () => throw new Exception('stop')],
        [$words, 'strlen'], [$words, 'absent'], [[1], fn (string $one) => $one === '1']);
}
show(fn () => function_exists('array_first'));
--EXPECT--
"bee"
"bat"
"ant"
null
Exception: stop
ArgumentCountError: strlen() expects exactly 1 argument, 2 given
TypeError: array_find(): Argument #2 ($callback) must be a valid callback, function "absent" not found or invalid function name
1
"b"
7
"a"
null
Exception: stop
ArgumentCountError: strlen() expects exactly 1 argument, 2 given
TypeError: array_find_key(): Argument #2 ($callback) must be a valid callback, function "absent" not found or invalid function name
0
true
true
true
false
Exception: stop
ArgumentCountError: strlen() expects exactly 1 argument, 2 given
TypeError: array_any(): Argument #2 ($callback) must be a valid callback, function "absent" not found or invalid function name
true
false
false
true
true
Exception: stop
ArgumentCountError: strlen() expects exactly 1 argument, 2 given
TypeError: array_all(): Argument #2 ($callback) must be a valid callback, function "absent" not found or invalid function name
true
false
