--TEST--
Refused: hook missing
--INI--
phorc.language=8.4
--FILE--
<?php
interface I { public int $a { get; set; } }
class A implements I { public readonly int $a; }
?>
--EXPECTF--
Fatal error: Set access level of A::$a must be omitted (as in class I) in %s on line 3
