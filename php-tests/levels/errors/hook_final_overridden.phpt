--TEST--
Refused: hook final overridden
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { final get => 1; } }
class B extends A { public $a { get => 2; } }
?>
--EXPECTF--
Fatal error: Cannot override final property hook A::$a::get() in %s on line 3
