--TEST--
Refused: set visibility narrowed
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public int $a; }
class B extends A { protected(set) int $a; }
?>
--EXPECTF--
Fatal error: Set access level of B::$a must be omitted (as in class A) in %s on line 3
