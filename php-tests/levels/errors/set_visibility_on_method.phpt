--TEST--
Refused: set visibility on method
--INI--
phorc.language=8.4
--FILE--
<?php
class A { private(set) function f() {} }
?>
--EXPECTF--
Fatal error: Cannot use the private(set) modifier on a method in %s on line 2
