--TEST--
Refused: final promotion before 85
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public function __construct(final public $a) {} }
?>
--EXPECTF--
Fatal error: Cannot use the final modifier on a parameter in %s on line 2
