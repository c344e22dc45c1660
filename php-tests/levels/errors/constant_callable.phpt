--TEST--
Refused: constant callable
--INI--
phorc.language=8.3
--FILE--
<?php
class A { const callable X = "a"; }
?>
--EXPECTF--
Fatal error: Class constant A::X cannot have type callable in %s on line 2
