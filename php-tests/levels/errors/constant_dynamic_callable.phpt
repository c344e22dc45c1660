--TEST--
Refused: constant dynamic callable
--INI--
phorc.language=8.5
--FILE--
<?php
const X = $f(...);
?>
--EXPECTF--
Fatal error: Cannot use dynamic function name in constant expression in %s on line 2
Stack trace:
#0 {main}
