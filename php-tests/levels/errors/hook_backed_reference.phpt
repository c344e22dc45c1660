--TEST--
Refused: hook backed reference
--INI--
phorc.language=8.4
--FILE--
<?php
class A { public $a { &get => $this->a; set => 1; } }
?>
--EXPECTF--
Fatal error: Get hook of backed property A::a with set hook may not return by reference in %s on line 2
