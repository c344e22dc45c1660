--TEST--
filter_input sees the request as it came
--ENV--
COLOUR=red
--FILE--
<?php
$_SERVER['SCRIPT_NAME'] = 'changed';
$_GET['a'] = '1';
var_dump(filter_input(INPUT_SERVER, 'SCRIPT_NAME') === $argv[0], filter_input(INPUT_ENV, 'COLOUR'), filter_has_var(INPUT_GET, 'a'), filter_input_array(INPUT_GET));
var_dump(filter_input(INPUT_GET, 'a', FILTER_VALIDATE_INT, FILTER_NULL_ON_FAILURE));
?>
--EXPECT--
bool(true)
string(3) "red"
bool(false)
NULL
bool(false)
