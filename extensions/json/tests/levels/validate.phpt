--TEST--
json_validate()
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
foreach ([['{"a": [1]}'], ['{"a": }'], [''], ['[[1]]', 1], ["\"\xff\""],
    ["\"\xff\"", 1, JSON_INVALID_UTF8_IGNORE], ['{"\u0000a": 1}'], ['1', 0], ['1', PHP_INT_MAX],
    ['1', 1, 2]] as $arguments) {
    show(fn () => [json_validate(...$arguments), json_last_error_msg()]);
}
--EXPECT--
[true,"No error"]
[false,"Syntax error"]
[false,"Syntax error"]
[false,"Maximum stack depth exceeded"]
[false,"Malformed UTF-8 characters, possibly incorrectly encoded"]
[true,"No error"]
[true,"No error"]
ValueError: json_validate(): Argument #2 ($depth) must be greater than 0
ValueError: json_validate(): Argument #2 ($depth) must be less than 2147483647
ValueError: json_validate(): Argument #3 ($flags) must be a valid flag (allowed flags: JSON_INVALID_UTF8_IGNORE)
