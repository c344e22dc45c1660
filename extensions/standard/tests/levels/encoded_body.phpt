--TEST--
request_parse_body() reads the form of a PUT request
--INI--
phorc.language=8.4
--PUT--
Content-Type: application/x-www-form-urlencoded
a=1&b[]=2
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('request_parse_body', [], [['max_input_vars' => 1]], [['post_max_size' => '4']]);
show(fn () => [$_POST, ini_get('max_input_vars')]);
--EXPECT--
[{"a":"1","b":["2"]},[]]
RequestParseBodyException: Input variables exceeded 1. To increase the limit change max_input_vars in php.ini.
RequestParseBodyException: POST Content-Length of 9 bytes exceeds the limit of 4 bytes
[[],"1000"]
