--TEST--
Refused: hook parent outside
--INI--
phorc.language=8.4
--FILE--
<?php
class A extends B { public function f() { parent::$b::get(); } }
?>
--EXPECTF--
Fatal error: Must not use parent::$b::get() outside a property hook in %s on line 2
