--TEST--
Refused: hook visibility
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { private get => 1; } }
?>
--EXPECTF--
Fatal error: Cannot use the private modifier on a property hook in %s on line 2
