--TEST--
Refused: hook parent elsewhere
--INI--
phorc.language=8.4
--FILE--
<?php
class A extends B { public $a { get => parent::$b::get(); } }
?>
--EXPECTF--
Fatal error: Must not use parent::$b::get() in a different property ($a) in %s on line 2
