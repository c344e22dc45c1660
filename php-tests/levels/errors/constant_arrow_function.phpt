--TEST--
Refused: constant arrow function
--INI--
phorc.language=8.5
--FILE--
<?php
const X = static fn() => 1;
?>
--EXPECTF--
Fatal error: Constant expression contains invalid operations in %s on line 2
Stack trace:
#0 {main}
