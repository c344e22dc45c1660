--TEST--
Refused: hook none abstract
--INI--
phorc.language=8.4
--FILE--
<?php
abstract class A { abstract public $a { get => 1; } }
?>
--EXPECTF--
Fatal error: Abstract property A::$a must specify at least one abstract hook in %s on line 2
