--TEST--
Refused: final property redeclared
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private(set) int $a; }
class B extends A { public int $a; }
?>
--EXPECTF--
Fatal error: Cannot override final property A::$a in %s on line 3
