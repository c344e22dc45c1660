--TEST--
Refused: constant untyped child
--INI--
phorc.language=8.3
--FILE--
<?php
interface I { const int X = 1; }
class B implements I { const X = 1; }
?>
--EXPECTF--
Fatal error: Type of B::X must be compatible with I::X of type int in %s on line 3
