--TEST--
Refused: hook get parameters
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { get() => 1; } }
?>
--EXPECTF--
Fatal error: get hook of property A::$a must not have a parameter list in %s on line 2
