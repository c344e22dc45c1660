--TEST--
Refused: set visibility virtual
--INI--
phorc.language=8.5
--FILE--
<?php
class A { private(set) int $a { get => 1; } }
?>
--EXPECTF--
Fatal error: Read-only virtual property A::$a must not specify asymmetric visibility in %s on line 2
Stack trace:
#0 {main}
