--TEST--
Refused: hook list empty
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a {} }
?>
--EXPECTF--
Fatal error: Property hook list must not be empty in %s on line 2
