--TEST--
Refused: constant widened
--INI--
phorc.language=8.3
--FILE--
<?php
class A { const int X = 1; }
class B extends A { const int|string X = 1; }
?>
--EXPECTF--
Fatal error: Type of B::X must be compatible with A::X of type int in %s on line 3
