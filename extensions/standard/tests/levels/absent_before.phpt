--TEST--
Level 8.2 has none of the later library
--INI--
phorc.language=8.2
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show(fn () => array_filter(['json_validate', 'mb_str_pad', 'array_find', 'bcround', 'array_first'], 'function_exists'),
    fn () => array_filter(['DateError', 'RoundingMode', 'BcMath\Number', 'Pdo\Sqlite'], 'class_exists'),
    fn () => [method_exists(PDO::class, 'connect'), property_exists(DOMElement::class, 'id'), PDO::FETCH_GROUP],
    fn () => str_getcsv('a,b'), fn () => range(1, 2, 1.0), fn () => chr(321), fn () => number_format(1250.0, -2));
--EXPECT--
[]
[]
[false,false,65536]
["a","b"]
[1.0,2.0]
"A"
"1,250"
