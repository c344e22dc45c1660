--TEST--
Refused: final private property
--INI--
phorc.language=8.4
--FILE--
<?php
class A { final private $a; }
?>
--EXPECTF--
Fatal error: Property cannot be both final and private in %s on line 2
