--TEST--
Refused: set visibility wider
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private protected(set) int $a; }
?>
--EXPECTF--
Fatal error: Visibility of property A::$a must not be weaker than set visibility in %s on line 2
