--TEST--
Refused: set visibility untyped
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private(set) $a; }
?>
--EXPECTF--
Fatal error: Property with asymmetric visibility A::$a must have type in %s on line 2
