--TEST--
Refused: abstract plain property
--INI--
phorc.language=8.4
--FILE--
<?php
abstract class A { abstract public $a; }
?>
--EXPECTF--
Fatal error: Only hooked properties may be declared abstract in %s on line 2
