--TEST--
Refused: set visibility twice
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private(set) protected(set) int $a; }
?>
--EXPECTF--
Fatal error: Multiple access type modifiers are not allowed in %s on line 2
