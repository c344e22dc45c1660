--TEST--
Refused: set visibility static before 85
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private(set) static int $a; }
?>
--EXPECTF--
Fatal error: Static property may not have asymmetric visibility in %s on line 2
