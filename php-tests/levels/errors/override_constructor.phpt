--TEST--
Refused: override constructor
--INI--
phorc.language=8.3
--FILE--
<?php
class A { public function __construct() {} }
class B extends A { #[Override] public function __construct() {} }
?>
--EXPECTF--
Fatal error: B::__construct() has #[\Override] attribute, but no matching parent method exists in %s on line 3
