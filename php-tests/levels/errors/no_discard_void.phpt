--TEST--
Refused: no discard void
--INI--
phorc.language=8.5
--FILE--
<?php
#[NoDiscard] function f(): void {}
?>
--EXPECTF--
Fatal error: A void function does not return a value, but #[\NoDiscard] requires a return value in %s on line 2
Stack trace:
#0 {main}
