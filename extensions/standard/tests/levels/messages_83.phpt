--TEST--
The diagnostics of unpack(), printf(), strtok() and unserialize() from 8.3
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show(fn () => unpack('N', 'x'), fn () => unpack('N', ''), fn () => sprintf('%*d', -1, 1),
    fn () => sprintf('%.9999999999d', 1), fn () => unserialize('a:1:{i:0;}'));
show(fn () => strtok('a'), fn () => [strtok('a b', ' '), strtok(' '), strtok(' '), strtok(' ')],
    fn () => [strtok('a  ', ' '), strtok(' '), strtok(' ')]);
--EXPECT--
Warning: unpack(): Type N: not enough input values, need 4 values but only 1 was provided
false
Warning: unpack(): Type N: not enough input values, need 4 values but only 0 were provided
false
ValueError: Width must be between 0 and 2147483647
ValueError: Precision must be between 0 and 2147483647
Warning: unserialize(): Unexpected end of serialized data
Warning: unserialize(): Error at offset 9 of 10 bytes
false
Warning: strtok(): Both arguments must be provided when starting tokenization
false
["a","b",false,false]
Warning: strtok(): Both arguments must be provided when starting tokenization
["a",false,false]
