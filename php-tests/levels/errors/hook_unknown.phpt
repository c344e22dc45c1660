--TEST--
Refused: hook unknown
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { isset => 1; } }
?>
--EXPECTF--
Parse error: syntax error, unexpected token "isset", expecting identifier in %s on line 2
