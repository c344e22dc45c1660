--TEST--
array_sum() and array_product() warn of what arithmetic refuses
--INI--
phorc.language=8.3
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
foreach (['array_sum', 'array_product'] as $fold) {
    show_calls($fold, [[2, [3], new stdClass()]], [[2, '3 apples', 'pears']], [[2, null, true, '1.5']]);
}
--EXPECT--
Warning: array_sum(): Addition is not supported on type array
Warning: array_sum(): Addition is not supported on type stdClass
2
Warning: A non-numeric value encountered
Warning: array_sum(): Addition is not supported on type string
5
4.5
Warning: array_product(): Multiplication is not supported on type array
Warning: array_product(): Multiplication is not supported on type stdClass
2
Warning: A non-numeric value encountered
Warning: array_product(): Multiplication is not supported on type string
0
0.0
