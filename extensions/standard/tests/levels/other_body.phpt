--TEST--
request_parse_body() refuses a body that is no form
--INI--
phorc.language=8.4
--PUT--
Content-Type: application/json
{}
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show(request_parse_body(...));
--EXPECT--
RequestParseBodyException: Content-Type "application/json" is not supported
