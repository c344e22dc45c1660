--TEST--
Refused: hook property missing
--INI--
phorc.language=8.4
--FILE--
<?php
interface I { public $a { get; } }
class A implements I {}
?>
--EXPECTF--
Fatal error: Class A contains 1 abstract method and must therefore be declared abstract or implement the remaining methods (I::$a::get) in %s on line 3
