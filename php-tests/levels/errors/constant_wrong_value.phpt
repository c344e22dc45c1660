--TEST--
Refused: constant wrong value
--INI--
phorc.language=8.3
--FILE--
<?php
class A { const int X = "a"; }
?>
--EXPECTF--
Fatal error: Cannot use string as value for class constant A::X of type int in %s on line 2
