--TEST--
Refused: hook static
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public static $a { get => 1; } }
?>
--EXPECTF--
Fatal error: Cannot declare hooks for static property in %s on line 2
