--TEST--
Refused: deprecated class
--INI--
phorc.language=8.5
--FILE--
<?php
#[Deprecated] class A {}
?>
--EXPECTF--
Fatal error: Cannot apply #[\Deprecated] to class A in %s on line 2
Stack trace:
#0 {main}
