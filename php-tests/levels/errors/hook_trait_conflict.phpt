--TEST--
Refused: hook trait conflict
--INI--
phorc.language=8.4
--FILE--
<?php
trait T { public $a { get => 1; } }
class A { use T; public $a { get => 2; } }
?>
--EXPECTF--
Fatal error: A and T define the same hooked property ($a) in the composition of A. Conflict resolution between hooked properties is currently not supported. Class was composed in %s on line 3
