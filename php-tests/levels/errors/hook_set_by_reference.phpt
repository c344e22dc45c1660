--TEST--
Refused: hook set by reference
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { set(&$v) {} } }
?>
--EXPECTF--
Fatal error: Parameter $v of set hook A::$a must not be pass-by-reference in %s on line 2
