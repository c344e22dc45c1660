--TEST--
Refused: override property
--INI--
phorc.language=8.5
--FILE--
<?php
class A { #[Override] public $a; }
?>
--EXPECTF--
Fatal error: A::$a has #[\Override] attribute, but no matching parent property exists in %s on line 2
Stack trace:
#0 {main}
