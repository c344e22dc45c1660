--TEST--
Disabled functions and classes
--INI--
disable_functions=strlen,md5
disable_classes=ArrayObject
--FILE--
<?php
function strlen($text) { return 'own'; }
var_dump(strlen('text'), function_exists('md5'));
new ArrayObject;
?>
--EXPECTF--
string(3) "own"
bool(false)

Warning: ArrayObject() has been disabled for security reasons in %s on line 4
