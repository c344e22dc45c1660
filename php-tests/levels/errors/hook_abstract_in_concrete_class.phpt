--TEST--
Refused: hook abstract in concrete class
--INI--
phorc.language=8.4
--FILE--
<?php
class A { abstract public $a { get; } }
?>
--EXPECTF--
Fatal error: Class A contains 1 abstract method and must therefore be declared abstract or implement the remaining methods (A::$a::get) in %s on line 2
