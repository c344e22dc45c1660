--TEST--
number_format() rounds an int to tens and hundreds
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('number_format', [1250, -2], [-5, -1], [-4, -1]);
--EXPECT--
"1,300"
"-10"
"0"
