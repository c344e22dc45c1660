--TEST--
Refused: hook readonly
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public readonly int $a { get => 1; } }
?>
--EXPECTF--
Fatal error: Hooked properties cannot be readonly in %s on line 2
