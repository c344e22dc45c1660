--TEST--
Refused: override hook
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { get => 1; } }
class B extends A { public $a { #[Override] set {} } }
?>
--EXPECTF--
Fatal error: B::$a::set() has #[\Override] attribute, but no matching parent method exists in %s on line 3
