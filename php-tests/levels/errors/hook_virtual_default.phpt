--TEST--
Refused: hook virtual default
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a = 1 { get => 1; } }
?>
--EXPECTF--
Fatal error: Cannot specify default value for virtual hooked property A::$a in %s on line 2
