--TEST--
Refused: interface plain property
--INI--
phorc.language=8.4
--FILE--
<?php
interface I { public $a; }
?>
--EXPECTF--
Fatal error: Interfaces may only include hooked properties in %s on line 2
