--TEST--
str_increment() and str_decrement()
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('str_increment', ['a'], ['Az'], ['zZ9'], ['Zz'], ['99'], ['5e6'], [''], ['a-']);
show_calls('str_decrement', ['b'], ['Ba'], ['aa'], ['Aa'], ['10'], ['A0'], ['1a'], ['1'], ['100'], ['a'], ['A'],
    ['0'], ['01'], [''], ['é']);
--EXPECT--
"b"
"Ba"
"aaA0"
"AAa"
"100"
"5e7"
ValueError: str_increment(): Argument #1 ($string) cannot be empty
ValueError: str_increment(): Argument #1 ($string) must be composed only of alphanumeric ASCII characters
"a"
"Az"
"z"
"z"
"9"
"9"
"z"
"0"
"99"
ValueError: str_decrement(): Argument #1 ($string) "a" is out of decrement range
ValueError: str_decrement(): Argument #1 ($string) "A" is out of decrement range
ValueError: str_decrement(): Argument #1 ($string) "0" is out of decrement range
ValueError: str_decrement(): Argument #1 ($string) "01" is out of decrement range
ValueError: str_decrement(): Argument #1 ($string) cannot be empty
ValueError: str_decrement(): Argument #1 ($string) must be composed only of alphanumeric ASCII characters
