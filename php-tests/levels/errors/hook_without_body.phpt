--TEST--
Refused: hook without body
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { get; } }
?>
--EXPECTF--
Fatal error: Non-abstract property hook must have a body in %s on line 2
