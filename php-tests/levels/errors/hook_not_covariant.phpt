--TEST--
Refused: hook not covariant
--INI--
phorc.language=8.4
--FILE--
<?php
interface I { public int $a { get; } }
class A implements I { public ?int $a; }
?>
--EXPECTF--
Fatal error: Type of A::$a must be subtype of int (as in class I) in %s on line 3
