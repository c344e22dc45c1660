--TEST--
Each use of an undefined variable warns once, in PHP's order
--FILE--
<?php
$alone;
echo match ($subject) { 1, 'a' => 'matched', default => 'default' }, "\n";
$object = new stdClass;
$object->$name = $value;
foreach ($list as &$element);
unset($GLOBALS['absent']['key']);
?>
--EXPECTF--
Warning: Undefined variable $subject in %s on line 3
default

Warning: Undefined variable $value in %s on line 5

Warning: Undefined variable $name in %s on line 5

Warning: Undefined variable $list in %s on line 6

Warning: foreach() argument must be of type array|object, null given in %s on line 6
