--TEST--
Refused: hook set narrower
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public int|string $a { set(int $v) {} } }
?>
--EXPECTF--
Fatal error: Type of parameter $v of hook A::$a::set must be compatible with property type in %s on line 2
