--TEST--
Refused: override without parent
--INI--
phorc.language=8.3
--FILE--
<?php
class A { private function f() {} }
class B extends A { #[Override] public function f() {} }
?>
--EXPECTF--
Fatal error: B::f() has #[\Override] attribute, but no matching parent method exists in %s on line 3
