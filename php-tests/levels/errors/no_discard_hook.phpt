--TEST--
Refused: no discard hook
--INI--
phorc.language=8.5
--FILE--
<?php
class A { public $a { #[NoDiscard] get => 1; } }
?>
--EXPECTF--
Fatal error: #[\NoDiscard] is not supported for property hooks in %s on line 2
Stack trace:
#0 {main}
