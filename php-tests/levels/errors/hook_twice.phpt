--TEST--
Refused: hook twice
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { get => 1; get => 2; } }
?>
--EXPECTF--
Fatal error: Cannot redeclare property hook "get" in %s on line 2
